//! The preprocessor as mdbook uses it: a book goes in as JSON, and comes out finished or refused.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Output;

use assert_cmd::Command;
use ergodic_grader::{Course, Exercise};
use pulldown_cmark::{Event, Options, Parser, Tag, html};
use serde_json::{Value, json};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn program() -> Command {
    Command::new(env!("CARGO_BIN_EXE_mdbook-ergodic"))
}

fn run(pages: &[(&str, &str)]) -> Output {
    let chapter = |&(path, content): &(&str, &str)| json!({ "Chapter": { "name": "Title", "content": content, "path": path, "sub_items": [] } });
    let draft =
        json!({ "Chapter": { "name": "Draft", "content": "", "path": null, "sub_items": [] } });
    let items: Vec<Value> = pages
        .iter()
        .map(chapter)
        .chain([json!("Separator"), draft])
        .collect();
    let input = json!([{ "root": root(), "config": { "book": { "src": "book/src" } } }, { "items": items }]);
    program().write_stdin(input.to_string()).output().unwrap()
}

/// Each page as HTML.
fn built(pages: &[(&str, &str)]) -> Vec<String> {
    let output = run(pages);
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let book: Value = serde_json::from_slice(&output.stdout).unwrap();
    let render = |index: usize| {
        let markdown = book["items"][index]["Chapter"]["content"].as_str().unwrap();
        let mut page = String::new();
        html::push_html(
            &mut page,
            Parser::new_ext(
                markdown,
                Options::ENABLE_TABLES | Options::ENABLE_HEADING_ATTRIBUTES,
            ),
        );
        page
    };
    (0..pages.len()).map(render).collect()
}

fn refusal(pages: &[(&str, &str)]) -> String {
    let output = run(pages);
    assert_eq!(output.status.code(), Some(1), "{pages:?} was built");
    assert!(output.stdout.is_empty());
    String::from_utf8(output.stderr).unwrap()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in\n{text}");
    }
}

fn first_exercise() -> Exercise {
    Course::find(&root()).unwrap().exercises()[0].clone()
}

#[test]
fn each_kind_of_fault_stops_the_build_and_names_its_page_and_line() {
    for (text, cause) in [
        (r"$\nosuch x$", "nosuch"),
        ("$x and y", "not closed"),
        ("{{#include a.rs}}", "no directive"),
        ("{{#code crates/mh/src/gone.rs}}", "cannot read"),
        (
            "{{#code crates/mh/src/sampler.rs gone}}",
            "MetropolisHastings::new",
        ),
        (
            "{{#code exercises/0_start/01_first_draw.rs}}",
            "under crates/",
        ),
        (
            "{{#text solutions/0_start/01_first_draw.rs}}",
            "without solutions/",
        ),
        ("{{#text ../outside.txt}}", "not a path from the root"),
        ("{{#transcript gone}}", "cannot read"),
        ("{{#path crates/gone}}", "no file or folder"),
        ("```rust\nlet x = 1;\n```", "never compiled"),
        ("{{#figure gone/trace}}", "no exhibit `gone`"),
        ("{{#figure quarter-circle/gone}}", "[estimate]"),
        ("{{#table quarter-circle/estimate}}", "[errors]"),
        ("{{#interactive gone}}", "there are darts"),
        ("See {{#figure quarter-circle/estimate}}", "line of its own"),
        ("{{#number quarter-circle/gone}}", "[area]"),
        (
            "$x = {{#number quarter-circle/area.lecture}}$",
            "no .lecture",
        ),
        ("{{#exercises gone}}", "no exercise `gone`"),
        ("{{#exercise gone}}", "no exercise `gone`"),
        ("{{#ref theorem gone}}", "no page has a theorem"),
        ("$$a$$ {#twice} $$b$$ {#twice}", "already has"),
        ("[a](gone.md)", "no page 9_a/gone.md"),
        ("[a](#gone)", "no heading or label"),
        ("[a](../other.md#gone)", "no heading or label"),
        ("[a](../../README.md)", "out of the book"),
        ("[a][gone]", "no link is defined"),
        ("[a]()", "no address"),
        ("![a](gone.png)", "no file"),
        ("![a](https://example.org/a.png)", "network"),
        ("<script src='//example.org/a.js'></script>", "network"),
        ("::: lemma\n:::", "no block `lemma`"),
        ("::: note", "never closed"),
        (":::", "closes nothing"),
        ("::: answer", "inside a question"),
    ] {
        let page = format!("# Title\r\n\r\n{text}\r\n");
        let message = refusal(&[("9_a\\01_b.md", &page), ("other.md", "# Other")]);
        assert_has(&message, &["book/src/9_a/01_b.md:3: ", cause]);
        assert_eq!(message.matches("01_b.md:").count(), 1, "{message}");
    }
}

#[test]
fn all_faults_are_listed_at_once() {
    let message = refusal(&[
        ("a.md", "$$\nx\n$$\n\n$x^$\n\n[a](#b)"),
        ("b.md", "::: question\nWhy?\n:::"),
    ]);
    assert_has(
        &message,
        &["a.md:5: ", "a.md:7: ", "b.md:3: this question has no"],
    );
}

#[test]
fn links_reach_headings_as_mdbook_names_them() {
    let target = "# The $t$ law, isn't it?\n\n## Twice\n\n## Twice\n\n## Named {#own}\n";
    let links = "[a](../b.md#the-t-law-isnt-it) [b](../b.md#twice-1) [c](./../b.md#own) [d](https://example.org) $f[x](y)$ [0, 1]";
    assert_eq!(
        built(&[("9_a/01_a.md", links), ("b.md", target)])[0]
            .matches("<a ")
            .count(),
        4
    );
}

#[test]
fn each_part_numbers_its_own_and_references_cross_pages() {
    let theorem = "::: theorem #balance Of $\\pi$\nIt *holds*.\n:::\n";
    let pages = built(&[
        (
            "8_a/01_a.md",
            "# A\n\n{{#ref theorem balance}}, {{#ref equation sum}}\n\n::: theorem\nFirst.\n:::\n",
        ),
        ("9_b/01_b.md", "::: theorem\nSecond.\n:::\n"),
        ("9_b/02_c.md", &format!("{theorem}\n$$a + b$$ {{#sum}}")),
    ]);
    assert_has(
        &pages[0],
        &[
            "data-number=\"8.1\"",
            "href=\"../9_b/02_c.md#theorem-balance\">Theorem\u{a0}9.2<",
            ">(9.1)<",
        ],
    );
    assert_has(
        &pages[2],
        &[
            "id=\"theorem-balance\"",
            "<em>holds</em>",
            "id=\"equation-sum\"",
        ],
    );
}

#[test]
fn an_answer_is_folded_and_its_question_is_not() {
    let page = &built(&[(
        "a.md",
        "::: question\nWhy?\n::: answer\n**Because.**\n:::\nAfter.",
    )])[0];
    let (question, rest) = page.split_once("<details>").unwrap();
    let (answer, after) = rest.split_once("</details>").unwrap();
    assert_has(question, &["Why?"]);
    assert_has(answer, &["<strong>Because.</strong>"]);
    assert_has(after, &["<p>After.</p>"]);
}

#[test]
fn a_formula_survives_a_table_cell() {
    let page = &built(&[("a.md", "| a | b |\n| - | - |\n| $|x_1| * |x_2|$ | end |\n")])[0];
    assert_eq!(page.matches("<td>").count(), 2);
    assert_has(page, &["<msub>", "<td>end</td>"]);
}

#[test]
fn code_figures_and_numbers_come_from_the_crates() {
    let text = "{{#code crates/mh/src/sampler.rs MetropolisHastings::new}}\n\
                {{#number quarter-circle/area.exact 6}}\n\
                ::: figure quarter-circle/estimate\nMy *caption*.\n:::\n";
    let page = &built(&[("a.md", text)])[0];
    assert_has(
        page,
        &[
            ">crates/mh/src/sampler.rs<",
            "pub fn new",
            ">0.785398<",
            "<svg",
            "Figure\u{a0}1.</b>\nMy <em>caption</em>",
        ],
    );
}

#[test]
fn a_page_must_list_the_exercises_that_cite_it() {
    let Exercise {
        name, page, path, ..
    } = first_exercise();
    let page = page.strip_prefix("book/src/").unwrap();
    assert_has(&refusal(&[(page, "# Title")]), &[&name, "{{#exercises}}"]);
    let pages = built(&[
        (page, "{{#exercises}}"),
        ("b.md", &format!("{{{{#exercise {name}}}}}")),
    ]);
    assert_has(
        &pages[0].replace("&#95;", "_"),
        &[&path, &format!("cargo ergodic check {name}")],
    );
    assert_has(&pages[1], &[&format!("{page}#exercise-{name}")]);
}

#[test]
fn names_lists_directives_that_build() {
    let output = program()
        .args(["names", "quarter-circle", "darts"])
        .output()
        .unwrap();
    let listing = String::from_utf8(output.stdout).unwrap();
    let directives: Vec<&str> = listing
        .lines()
        .filter_map(|line| line.split_inclusive("}}").next())
        .collect();
    assert_eq!(directives.len(), 4, "{listing}");
    assert_eq!(
        built(&[("a.md", &directives.join("\n\n"))])[0]
            .matches("<figure")
            .count(),
        3
    );
}

#[test]
fn input_that_is_no_book_gets_a_plain_error() {
    for input in ["", "[]", "[{}, {}]", r#"[{"root": "."}, {"sections": []}]"#] {
        let output = program().write_stdin(input).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert_has(
            &String::from_utf8_lossy(&output.stderr),
            &["error: ", "mdbook"],
        );
    }
}

#[test]
fn the_real_book_builds_and_once_it_has_no_drafts_teaches_every_exercise() {
    let read = |path: &str| fs::read_to_string(root().join("book/src").join(path)).unwrap();
    let summary = read("SUMMARY.md");
    let links = Parser::new(&summary).filter_map(|event| match event {
        Event::Start(Tag::Link { dest_url, .. }) => Some(dest_url.to_string()),
        _ => None,
    });
    let (drafts, paths): (Vec<String>, Vec<String>) = links.partition(String::is_empty);
    let texts: Vec<String> = paths.iter().map(|path| read(path)).collect();
    let pages: Vec<(&str, &str)> = paths
        .iter()
        .zip(&texts)
        .map(|(path, text)| (path.as_str(), text.as_str()))
        .collect();
    let book = built(&pages).concat();

    assert_has(&book, &["<math", "<svg"]);
    for Exercise { name, page, .. } in Course::find(&root()).unwrap().exercises() {
        let is_listed = book.contains(&format!("id=\"exercise-{name}\""));
        assert!(
            is_listed || !drafts.is_empty(),
            "{name} cites {page}, which is not in the book"
        );
    }
}

#[test]
fn a_worked_example_shows_the_numbers_of_its_default_run() {
    let example = ergodic_gallery::Example::named("normal-0.5").unwrap();
    let report = example.run(Default::default()).unwrap();
    let estimate = report.quantity("acceptance").unwrap().estimate.unwrap();
    let text = "{{#number normal-0.5/acceptance}} {{#number bimodal-mh/mean_x1.lecture}}";
    assert_has(
        &built(&[("a.md", text)])[0],
        &[&format!(">{estimate}<"), ">1.85997<"],
    );
}
