//! The report, the figures and the CSV, and that a user's names stay text in all of them.

use std::fs;

use crate::{Folder, assert_says, names, table};

fn files_in(folder: &Folder, name: &str) -> Vec<String> {
    let entries = fs::read_dir(folder.0.path().join(name)).unwrap();
    let mut names: Vec<String> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn the_report_fits_a_terminal() {
    let report = Folder::new().run("four-chains.csv", 0).0;
    assert!(report.lines().all(|line| line.chars().count() <= 80));
    insta::assert_snapshot!(report);
}

#[test]
fn a_variable_selects_its_elements_and_an_unknown_one_is_refused() {
    let folder = Folder::new().with("f", "b,beta[1],beta.2,beta.sd,c\n1,2,3,4,5\n");
    assert_eq!(
        names(&folder.json("f --variable beta --variable c")),
        ["beta[1]", "beta.2", "c"]
    );
    assert_says(
        folder.refusal("f --variable be"),
        "no variable `be`, only b, beta[1]",
    );
}

#[test]
fn out_writes_four_figures_for_a_variable_and_the_table() {
    let folder = Folder::new();
    let document = folder.json("four-chains.csv --variable Sigma --out new/figures");
    let figures = ["autocorrelation", "ranks", "running-mean", "trace"]
        .map(|kind| format!("Sigma_1_2-{kind}.svg"));
    assert_eq!(
        files_in(&folder, "new/figures"),
        [&figures[..], &["diagnostics.csv".into()]].concat()
    );
    for figure in figures {
        let svg = folder.read(&format!("new/figures/{figure}"));
        assert!(svg.contains("Sigma[1,2]") && svg.contains("chain 4") && !svg.contains("NaN"));
    }
    let text = folder.read("new/figures/diagnostics.csv");
    let mut csv = csv::Reader::from_reader(text.as_bytes());
    assert_eq!(&csv.headers().unwrap()[3], "rhat");
    let row = csv.records().next().unwrap().unwrap();
    assert_eq!(
        row[3].parse().ok(),
        document["variables"][0]["rhat"].as_f64()
    );
}

#[test]
fn awkward_draws_can_still_be_drawn() {
    for length in [1, 2, 5, 6, 50] {
        let cells = |_, t, z: f64| {
            format!(
                "2,NA,{},{:e},{:e}",
                if t == 0 { f64::INFINITY } else { z },
                z * 1e307,
                z * 1e-320
            )
        };
        let folder =
            Folder::new().with("f", table("fixed,absent,once,huge,tiny", 7, length, cells));
        folder.run("f --out o", 0);
        let files = files_in(&folder, "o");
        assert_eq!(
            files
                .iter()
                .filter(|name| name.ends_with("-trace.svg"))
                .count(),
            5
        );
        for name in files.iter().filter(|name| name.ends_with(".svg")) {
            assert!(!folder.read(&format!("o/{name}")).contains("NaN"), "{name}");
        }
    }
}

#[test]
fn hostile_names_stay_text_and_stay_in_the_folder() {
    let hostile = [
        "../../up",
        "<script>&",
        "=1+1",
        "a\u{1b}[2Jb",
        "NUL",
        "x",
        "X",
    ];
    let text = table(&hostile.join(","), 2, 20, |_, _, z| {
        vec![z.to_string(); 7].join(",")
    });
    let folder = Folder::new().with("f", text.replace("\n2,", "\n<i>\u{1b}[31m,"));
    let before = files_in(&folder, "");
    let output = folder
        .command("f --out a/b")
        .env("CLICOLOR_FORCE", "1")
        .output()
        .unwrap();
    assert!(!String::from_utf8_lossy(&output.stdout).contains("\u{1b}[2J"));
    assert_eq!(names(&folder.json("f")), hostile);

    assert_eq!(files_in(&folder, "").len(), before.len() + 1);
    assert_eq!(files_in(&folder, "a"), ["b"]);
    let files = files_in(&folder, "a/b");
    assert_eq!(files.len(), 4 * hostile.len() + 1);
    for name in files.iter().filter(|name| name.ends_with(".svg")) {
        let svg = folder.read(&format!("a/b/{name}"));
        assert!(
            !svg.contains("<script") && !svg.contains("<i>") && !svg.contains('\u{1b}'),
            "{name}"
        );
    }
    assert_says(folder.read("a/b/diagnostics.csv"), "\n'=1+1,");
}

#[test]
fn out_never_overwrites_the_draws() {
    let folder = Folder::new().with("diagnostics.csv", "x\n1\n");
    assert_says(folder.refusal("diagnostics.csv --out ."), "would overwrite");
    assert_eq!(folder.read("diagnostics.csv"), "x\n1\n");
}
