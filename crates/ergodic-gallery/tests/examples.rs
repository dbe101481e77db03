//! The gallery's entries: their exact values, their names, and how they look.

use std::collections::HashSet;
use std::sync::LazyLock;

use approx::{abs_diff_eq, relative_eq};
use ergodic_gallery::{
    Details, Error, Example, Item, Quantity, Settings, Summary, Terminal, overview,
};
use serde_json::Value;

/// Every example at its default settings, run once for all the tests.
static GALLERY: LazyLock<Vec<(Summary, Details)>> = LazyLock::new(|| in_full(Settings::default()));

fn in_full(settings: Settings) -> Vec<(Summary, Details)> {
    let run = |example: &'static Example| {
        let report = example.run(settings).unwrap();
        (report.summary().clone(), report.details().unwrap())
    };
    Example::all().iter().map(run).collect()
}

fn entry(name: &str) -> &'static (Summary, Details) {
    let found = GALLERY.iter().find(|entry| entry.0.example.name == name);
    found.unwrap_or_else(|| panic!("no example {name}"))
}

fn number(example: &str, name: &str) -> &'static Quantity {
    let (summary, details) = entry(example);
    let found = summary
        .quantities
        .iter()
        .chain(&details.numbers)
        .find(|q| q.name == name);
    found.unwrap_or_else(|| panic!("no number {example}/{name}"))
}

/// `known-values.json` was worked out independently, in Python.
#[test]
fn every_known_value_is_an_exact_value_of_the_same_name() {
    let known: Value = serde_json::from_str(include_str!("known-values.json")).unwrap();
    let mut checked = 0;
    for (example, values) in known.as_object().unwrap() {
        for (name, value) in values.as_object().unwrap() {
            let entries: Vec<(String, &Value)> = match value.as_array() {
                Some(list) => (1..).map(|i| format!("{name}_{i}")).zip(list).collect(),
                None => vec![(name.clone(), value)],
            };
            for (name, value) in entries {
                let (ours, theirs) = (
                    number(example, &name).exact.unwrap(),
                    value.as_f64().unwrap(),
                );
                // These come from a grid, and are good to the decimals that the file prints.
                let on_a_grid = example.starts_with("normal") || example == "bimodal-gibbs";
                let matches = match name.as_str() {
                    "lag1" if on_a_grid => abs_diff_eq!(ours, theirs, epsilon = 0.5e-4),
                    "autocorrelation_time" if on_a_grid => {
                        abs_diff_eq!(ours, theirs, epsilon = 0.5e-2)
                    }
                    _ => relative_eq!(ours, theirs, max_relative = 1e-9),
                };
                assert!(matches, "{example}/{name} is {ours}, not {theirs}");
                checked += 1;
            }
        }
    }
    assert_eq!(checked, 116);
}

#[test]
fn the_quantities_that_the_course_simulates_have_estimates() {
    let (poisson, normal) = ("mean variance move_rate", "mean variance acceptance lag1");
    for (example, names) in [
        ("wind", "mean_v3 p_v3_above_100 v3_q025 v3_q975"),
        ("conditional", "mean_given_y0"),
        ("beta", "mean variance box_acceptance beta_2_6_acceptance"),
        ("connected-graphs", "count_6"),
        ("two-state", "stationary_1 p_x10_is_1"),
        ("ar1", "variance lag1"),
        ("poisson-5", poisson),
        ("poisson-50", poisson),
        ("normal-0.1", normal),
        ("normal-0.5", normal),
        ("normal-10", normal),
        ("bimodal-mh", "mean_x1"),
        ("torus-10", "mean_x acceptance"),
        ("graph-walk", "mean_edges"),
        ("intractable", "posterior_mean"),
        ("bimodal-gibbs", "mean_x1"),
        ("pumps", "mean_beta mean_rate_1 mean_rate_10"),
    ] {
        for name in names.split(' ') {
            assert!(
                number(example, name).comparison().is_some(),
                "{example}/{name}"
            );
        }
    }
}

/// Each comparison raises a false alarm about once in a million runs.
#[test]
fn every_estimate_agrees_with_its_exact_value() {
    for (summary, details) in GALLERY.iter() {
        for quantity in summary.quantities.iter().chain(&details.numbers) {
            let agrees = quantity.comparison().is_none_or(|c| c.agrees());
            assert!(agrees, "{}: {quantity:?}", summary.example.name);
        }
    }
}

#[test]
fn our_exact_poisson_column_is_the_one_that_the_lecture_prints() {
    let table = entry("poisson-5").1.table("probabilities").unwrap();
    let column = |heading: &str| -> Vec<&str> {
        let j = table
            .columns
            .iter()
            .position(|c| c.heading == heading)
            .unwrap();
        table.rows.iter().map(|row| row[j].text.as_str()).collect()
    };
    assert_eq!(column("our exact").len(), 16);
    assert_eq!(column("our exact"), column("lecture's exact"));
}

#[test]
fn each_open_question_and_no_other_has_an_answer() {
    let mut answered = Vec::new();
    for (Summary { example, .. }, details) in GALLERY.iter() {
        let has_answer = details
            .items
            .iter()
            .any(|item| matches!(item, Item::Answer(_)));
        assert_eq!(has_answer, example.question.is_some(), "{}", example.name);
        answered.extend(has_answer.then_some(example.name));
    }
    assert_eq!(
        answered,
        ["poisson-50", "normal-10", "intractable", "gibbs-scans"]
    );
}

#[test]
fn even_the_shortest_runs_are_shown_in_full_within_80_columns() {
    let shortest = in_full(Settings::new(2).with_draws(Settings::MIN_DRAWS).unwrap());
    let terminal = Terminal::new(80);
    for (summary, details) in GALLERY.iter().chain(&shortest) {
        for (name, figure) in details.figures() {
            let words = [&figure.title, &figure.caption, &figure.alt];
            assert!(words.iter().all(|text| !text.is_empty()), "{name}");
            assert!(figure.to_svg().len() < 60_000, "{name}");
            let text = figure.to_terminal(terminal);
            assert!(
                text.lines().all(|line| line.chars().count() <= 80),
                "{text}"
            );
        }
        let tables = details.tables().map(|(_, table)| table.clone());
        for table in tables
            .chain(summary.estimates())
            .chain(summary.exact_values())
        {
            // A table that is too wide is printed in parts, with an empty line between them.
            let text = table.to_terminal(terminal);
            assert!(!text.contains("\n\n") && !text.contains("NaN"), "{text}");
        }
    }
}

/// The book and users' scripts fetch things by these names. Add to them, but change none.
#[test]
fn names_are_distinct_and_permanent() {
    let mut text = String::new();
    for (summary, details) in GALLERY.iter() {
        let numbers = summary.quantities.iter().chain(&details.numbers);
        let kinds: [(&str, Vec<&str>); 3] = [
            ("figure", details.figures().map(|(name, _)| name).collect()),
            ("table", details.tables().map(|(name, _)| name).collect()),
            ("number", numbers.map(|q| q.name.as_str()).collect()),
        ];
        for (kind, names) in kinds {
            assert_eq!(names.iter().collect::<HashSet<_>>().len(), names.len());
            text += &format!("{} {kind}s: {}\n", summary.example.name, names.join(" "));
        }
    }
    insta::assert_snapshot!("names", text);
}

#[test]
fn the_tables_and_notes_read_as_they_did() {
    let terminal = Terminal::new(80);
    let all = overview(GALLERY.iter().map(|entry| &entry.0));
    insta::assert_snapshot!("overview", all.to_terminal(terminal));
    for (summary, details) in GALLERY.iter() {
        let tables = summary
            .estimates()
            .into_iter()
            .chain(summary.exact_values());
        let mut blocks: Vec<String> = tables.map(|table| table.to_terminal(terminal)).collect();
        blocks.extend(details.items.iter().filter_map(|item| match item {
            Item::Table(_, table) => Some(table.to_terminal(terminal)),
            Item::Answer(paragraphs) => Some(paragraphs.join("\n")),
            Item::Note(note) => Some(note.clone()),
            _ => None,
        }));
        insta::assert_snapshot!(summary.example.name, blocks.join("\n\n"));
    }
}

#[test]
fn a_terminal_plot_looks_as_it_did() {
    let figure = entry("poisson-5").1.figure("histogram").unwrap();
    insta::assert_snapshot!("plot", figure.to_terminal(Terminal::new(80)));
}

#[test]
fn an_unknown_name_suggests_the_nearest() {
    let nearest = |name| match Example::named(name) {
        Err(Error::UnknownExample { nearest, .. }) => nearest,
        other => panic!("{other:?}"),
    };
    assert_eq!(nearest("poisson"), ["poisson-5", "poisson-50"]);
    assert_eq!(nearest("Bimodal_MH"), ["bimodal-mh"]);
    assert_eq!(nearest("pmups"), ["pumps"]);
    assert_eq!(nearest("rejection"), ["beta", "connected-graphs"]);
    assert!(nearest("zzz").is_empty());
}

#[test]
fn a_length_outside_the_limits_is_a_typed_error() {
    let with = |draws| Settings::default().with_draws(draws);
    assert!(matches!(with(0), Err(Error::TooFewDraws)));
    assert!(matches!(
        with(Settings::MIN_DRAWS - 1),
        Err(Error::TooFewDraws)
    ));
    assert!(matches!(
        with(Settings::MAX_DRAWS + 1),
        Err(Error::TooManyDraws)
    ));
    assert!(with(Settings::MIN_DRAWS).is_ok() && with(Settings::MAX_DRAWS).is_ok());
}
