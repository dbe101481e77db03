//! `ergodic reproduce`, end to end.

use std::fs;

use assert_cmd::Command;
use ergodic_gallery::{Example, Settings};
use serde_json::Value;

fn reproduce(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ergodic"));
    command.arg("reproduce").args(arguments.split_whitespace());
    command.env_remove("CLICOLOR_FORCE");
    command
}

fn text(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

fn json(arguments: &str) -> Value {
    serde_json::from_str(&text(reproduce(arguments).arg("--json"))).unwrap()
}

fn quantity<'a>(document: &'a Value, name: &str) -> &'a Value {
    let quantities = document["examples"][0]["quantities"].as_array().unwrap();
    quantities.iter().find(|q| q["name"] == name).unwrap()
}

/// What the command says on standard error when it refuses.
fn refusal(command: &mut Command) -> String {
    let assert = command.assert().code(2).stdout("");
    String::from_utf8(assert.get_output().stderr.clone()).unwrap()
}

#[test]
fn the_overview_has_every_example_in_80_plain_columns() {
    let overview = text(&mut reproduce(""));
    for example in Example::all() {
        assert!(overview.contains(&format!("\n{}: ", example.name)));
    }
    assert!(overview.lines().nth(1).unwrap().contains("estimates agree"));
    assert!(overview.lines().all(|line| line.chars().count() <= 80));
    assert!(!overview.contains('\u{1b}'));
    let row = overview.lines().find(|l| l.starts_with("mean_v3")).unwrap();
    let cells: Vec<&str> = row.split_whitespace().collect();
    assert_eq!(
        [cells[1], cells[2], cells[4], cells[6]],
        ["108.97", "109.032", "±", "agrees"]
    );
}

#[test]
fn a_named_example_is_shown_with_its_credit_tables_plots_and_answer() {
    let page = text(&mut reproduce("poisson-50"));
    for part in [
        "Ricardo Ehlers",
        "spectral_gap",
        "P(X = k)",
        "└",
        "Why is λ = 50",
        "agrees*",
    ] {
        assert!(page.contains(part), "{part}");
    }
    assert!(page.lines().all(|line| line.chars().count() <= 80));
}

#[test]
fn json_sets_the_three_figures_side_by_side() {
    let document = json("bimodal-mh");
    assert_eq!(document["examples"][0]["name"], "bimodal-mh");
    assert_eq!(document["examples"][0]["draws"], 100_000);
    let mean = quantity(&document, "mean_x1");
    let number = |key: &str| mean[key].as_f64().unwrap();
    assert_eq!(number("lecture"), 1.85997);
    approx::assert_abs_diff_eq!(number("exact"), 1.859966, epsilon = 1e-6);
    assert!((number("estimate") - number("exact")).abs() < 5.0 * number("standard_error"));
    assert_eq!(mean["agrees"], true);

    let correlation = quantity(&document, "correlation");
    for key in [
        "estimate",
        "standard_error",
        "lecture",
        "agrees",
        "verdict",
        "effective_size",
    ] {
        assert_eq!(correlation.get(key), Some(&Value::Null), "{key}");
    }
}

#[test]
fn a_result_depends_on_neither_the_threads_nor_the_other_examples() {
    let on = |threads| text(reproduce("--draws 2000 --json").env("RAYON_NUM_THREADS", threads));
    let all = on("1");
    assert_eq!(all, on("5"));

    let all: Value = serde_json::from_str(&all).unwrap();
    let some = json("pumps wind pumps --draws 2000");
    let (all, some) = (
        all["examples"].as_array().unwrap(),
        some["examples"].as_array().unwrap(),
    );
    assert_eq!(some.len(), 2);
    assert!(some.iter().all(|example| all.contains(example)));
}

#[test]
fn the_seed_changes_the_estimate_and_not_the_exact_value() {
    let (a, b) = (
        json("ar1 --seed 0"),
        json("ar1 --seed 18446744073709551615"),
    );
    let (a, b) = (quantity(&a, "variance"), quantity(&b, "variance"));
    assert_ne!(a["estimate"], b["estimate"]);
    assert_eq!(a["exact"], b["exact"]);
}

#[test]
fn a_run_too_short_to_judge_says_so_and_does_not_fail() {
    // From its start at 1, the walk cannot settle around 50 in 100 steps.
    let document = json("poisson-50 --draws 100");
    let mean = quantity(&document, "mean");
    assert_eq!(mean["verdict"], "too_short");
    assert_eq!(mean["low_effective_size"], true);
    // The status is left open: in so few steps a bimodal chain may never leave one mode.
    let overview = String::from_utf8(reproduce("--draws 100").output().unwrap().stdout).unwrap();
    assert!(overview.contains("too short") && !overview.contains("All "));
}

#[test]
fn a_length_may_be_written_in_the_usual_ways() {
    for length in ["2000", "2_000", "2,000", "2e3", "0.2E4"] {
        let document = json(&format!("ar1 --draws {length}"));
        assert_eq!(document["examples"][0]["draws"], 2000, "{length}");
    }
}

#[test]
fn bad_arguments_are_refused_with_the_cause() {
    for (arguments, cause) in [
        ("--draws 0", "at least 100 draws"),
        ("--draws 99", "at least 100 draws"),
        ("--draws -5", "at least 100 draws"),
        ("--draws 10000001", "at most 10,000,000 draws"),
        (
            "--draws 99999999999999999999999",
            "at most 10,000,000 draws",
        ),
        ("--draws 200.000", "whole number"),
        ("--draws 150,5", "whole number"),
        ("--draws NaN", "whole number"),
        ("--seed -1", "whole number"),
        ("wind poison-5 --json", "did you mean poisson-5"),
        ("--list --out figures", "cannot be used with"),
    ] {
        let message = refusal(&mut reproduce(arguments));
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn the_list_names_every_example() {
    let (page, document) = (text(&mut reproduce("--list")), json("--list"));
    for (i, example) in Example::all().iter().enumerate() {
        assert!(page.contains(&format!("\n{} ", example.name)));
        assert_eq!(document["examples"][i]["name"], example.name);
    }
}

#[test]
fn out_writes_every_figure_and_every_draw_to_the_last_bit() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path().join("São Paulo").join("new");
    let printed =
        text(reproduce("pumps gibbs-scans --draws 500 --seed 7 --json --out").arg(&folder));
    serde_json::from_str::<Value>(&printed).unwrap();

    let name = |entry: std::io::Result<fs::DirEntry>| entry.unwrap().file_name();
    let mut files: Vec<_> = fs::read_dir(&folder).unwrap().map(name).collect();
    files.sort();
    assert_eq!(
        files,
        [
            "gibbs-scans-diagram.svg",
            "pumps-rates.svg",
            "pumps-trace.svg",
            "pumps.csv"
        ]
    );
    let svg = fs::read_to_string(folder.join("pumps-trace.svg")).unwrap();
    assert!(svg.starts_with("<svg xmlns=") && svg.ends_with("</svg>\n"));

    let mut reader = csv::Reader::from_path(folder.join("pumps.csv")).unwrap();
    let header: Vec<&str> = reader.headers().unwrap().iter().collect();
    assert_eq!(header[..4], [".chain", ".iteration", ".draw", "rate[1]"]);
    assert_eq!(header[13..], ["beta"]);
    let written: Vec<Vec<f64>> = reader.deserialize().map(Result::unwrap).collect();

    let settings = Settings::new(7).with_draws(500).unwrap();
    let report = Example::named("pumps").unwrap().run(settings).unwrap();
    let draws = report.draws().unwrap();
    let numbered = draws.rows().zip(1..).map(|(row, i)| {
        let index = [1.0, f64::from(i), f64::from(i)];
        index.into_iter().chain(row).collect::<Vec<f64>>()
    });
    assert_eq!(written, numbered.collect::<Vec<_>>());

    // They are the draws behind the estimate.
    let mean = written.iter().map(|row| row[13]).sum::<f64>() / 500.0;
    let estimate = report.quantity("mean_beta").unwrap().estimate.unwrap();
    approx::assert_relative_eq!(mean, estimate.value, max_relative = 1e-12);
}

#[test]
fn out_refuses_a_file_and_leaves_it_alone() {
    let temporary = tempfile::tempdir().unwrap();
    let file = temporary.path().join("notes.txt");
    fs::write(&file, "mine").unwrap();
    assert!(refusal(reproduce("ar1 --out").arg(&file)).contains("notes.txt is a file"));
    assert_eq!(fs::read_to_string(&file).unwrap(), "mine");
}
