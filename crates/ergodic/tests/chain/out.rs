//! The files that `--out` writes, and names that try to be more than text.

use std::fs;
use std::path::Path;

use crate::{WEATHER, assert_says, json, reference, run, text};

const FILES: [&str; 3] = ["distance.svg", "state-diagram.svg", "states.csv"];

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

/// The report, and the contents of `FILES`, which must be all that was written.
fn written(matrix: &str, options: &[&str]) -> (String, [String; 3]) {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("my résultats");
    let report = text(
        matrix,
        &[options, &["--out", folder.to_str().unwrap()]].concat(),
    );
    assert_eq!(names_in(parent.path()).len(), 1);
    assert_eq!(names_in(&folder), FILES);
    (
        report,
        FILES.map(|name| fs::read_to_string(folder.join(name)).unwrap()),
    )
}

#[test]
fn the_figures_and_the_table_show_the_chain() {
    let (_, [distance, diagram, table]) = written(
        WEATHER,
        &["--hit", "rain", "--start", "sun", "--steps", "1"],
    );
    assert_says(&distance, &["from sun", "from rain", "ε = 0.25"]);
    assert_says(&diagram, &[">sun<", ">rain<", ">0.9<", ">0.1<"]);
    let mut lines = table.lines();
    let header = "state,class,recurrent,period,stationary,distribution,hitting_probability,mean_hitting_time";
    assert_eq!(lines.next(), Some(header));
    let sun = lines.next().unwrap().strip_prefix("sun,1,true,1,").unwrap();
    let numbers: Vec<f64> = sun.split(',').map(|cell| cell.parse().unwrap()).collect();
    approx::assert_relative_eq!(
        numbers[..],
        [5.0 / 6.0, 0.9, 1.0, 10.0],
        max_relative = 1e-14
    );
}

#[test]
fn awkward_chains_are_drawn_with_the_reason_in_the_caption() {
    for (matrix, words) in [
        (reference("flip.csv"), "period 2"),
        (reference("ruin.csv"), "recurrent"),
        (reference("nearly-split.csv"), "within ε"),
        ("1,1e-30\n1e-30,1".to_owned(), "cannot resolve"),
        ("1".to_owned(), "0 steps"),
    ] {
        let (_, [distance, diagram, _]) = written(&matrix, &[]);
        assert_says(&distance, &[words]);
        assert!(!(distance + &diagram).contains("NaN"));
    }
}

#[test]
fn a_name_stays_text_everywhere() {
    let names = ["<script>x</script>", "=1+1", "../../up", "a\u{1b}[2Jb"];
    let matrix = format!("{}\n{}", names.join(","), "0.25,0.25,0.25,0.25\n".repeat(4));
    let (report, [distance, diagram, table]) =
        written(&matrix, &["--hit", names[3], "--start", names[2]]);
    assert!(report.contains(r"a\u{1b}[2Jb"));
    assert!(table.contains("\n'=1+1,"));
    for svg in [&distance, &diagram] {
        assert!(svg.contains("&lt;script") && !svg.contains("<script"));
    }
    let error = run(&matrix, &["--hit", "none"]).2;
    assert!(
        ![report, distance, diagram, table, error]
            .concat()
            .contains('\u{1b}')
    );
    assert_eq!(json(&matrix, &[])["states"], serde_json::json!(names));
}
