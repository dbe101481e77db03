//! `grade`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::scratch::write;
use super::*;

/// Everything under a folder.
fn contents(path: &Path) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
    let inner = fs::read_dir(path).into_iter().flatten();
    let inner = inner.flat_map(|entry| contents(&entry.unwrap().path()));
    inner
        .chain([(path.to_owned(), fs::read(path).ok())])
        .collect()
}

/// Each student's name, and the diagnosis of their first exercise.
fn diagnoses(report: &Value) -> Vec<(&str, &str)> {
    let students = report["students"].as_array().unwrap().iter();
    students
        .map(|s| (s["name"].as_str().unwrap(), each(s, "diagnosis")[0]))
        .collect()
}

#[test]
fn a_whole_class_is_graded_from_its_exercise_files_alone_and_left_as_it_was() {
    let course = course();
    let hand_in = |path: &str, text: &[u8]| write(&course.path(&format!("class/{path}")), text);
    let right = answer(RIGHT);
    hand_in(&format!("=Ana & Zoë/{FIRST}"), right.as_bytes());
    hand_in("=Ana & Zoë/Cargo.toml", b"broken");
    hand_in("=Ana & Zoë/.cargo/config.toml", b"broken");
    hand_in(&format!("broken/{FIRST}"), b"compile_error!(\"<\\x01>\");");
    hand_in("empty/solutions/0_start/01_first_draw.rs", right.as_bytes());
    hand_in("loose/01_first_draw.rs", answer(WRONG).as_bytes());
    hand_in("notes.txt", b"");
    hand_in(
        &format!("unzipped/course/{FIRST}"),
        answer(WRONG).as_bytes(),
    );
    hand_in(
        &format!("utf16/{FIRST}"),
        &Vec::from_iter(right.encode_utf16().flat_map(u16::to_le_bytes)),
    );
    let before = contents(&course.path("class"));

    let options = "--only first_draw --time-limit 120 --json --csv marks.csv --junit marks.xml";
    let line = format!("grade class/* {options}");
    let report = json(&run(&course, &Vec::from_iter(line.split(' '))).code(1));
    assert_eq!(
        diagnoses(&report),
        [
            ("=Ana & Zoë", "null"),
            ("broken", "compile_error"),
            ("empty", "missing_file"),
            ("loose", "missing_stretch"),
            ("unzipped", "missing_stretch"),
            ("utf16", "unreadable_file"),
        ]
    );
    assert_eq!(contents(&course.path("class")), before);

    let csv = fs::read_to_string(course.path("marks.csv")).unwrap();
    assert_has(
        &csv,
        &[
            "\"'=Ana & Zoë\",1,1,\"passed\"\n",
            "\"broken\",0,1,\"compile_error\"\n",
        ],
    );
    let xml = fs::read_to_string(course.path("marks.xml")).unwrap();
    assert_has(
        &xml,
        &[
            "tests=\"6\" failures=\"3\" errors=\"2\"",
            "name=\"=Ana &amp; Zoë\"",
            "&lt;",
        ],
    );
    assert!(!xml.contains('\u{1}'));
}

#[test]
fn a_loop_is_stopped_and_the_table_still_comes() {
    let course = course();
    write(
        &course.path(&format!("Bo/{FIRST}")),
        answer("loop { println!(\"{a}\") }"),
    );
    let text = stdout(&run(&course, &["grade", "Bo", "--time-limit", "1"]).code(1));
    let row = Vec::from_iter(text.lines().last().unwrap().split_whitespace());
    assert_eq!(row, ["Bo", "0", "0", "0", "1", "2"], "{text}");
}

#[test]
fn the_seed_decides_the_draws_but_is_in_no_argument_variable_or_report() {
    const SEED: &str = "8675309123";
    let course = course();
    let look = r#"static ONCE: std::sync::Once = std::sync::Once::new();
        ONCE.call_once(|| println!("{:?} {:?}", std::env::args(), std::env::var("COURSE_SEED")));"#;
    write(
        &course.path(&format!("Bo/{FIRST}")),
        answer(&format!("{look} {WRONG}")),
    );
    let grade = |seed: &str| {
        let mut command = course.command(&["grade", "Bo", "--json", "--seed", seed]);
        command.env("COURSE_SEED", SEED);
        let outcome = assert_cmd::Command::from_std(command)
            .write_stdin(SEED)
            .assert()
            .code(1);
        assert!(stdout(&outcome).contains("--worker") && !stdout(&outcome).contains(SEED));
        (
            each(&json(&outcome)["students"][0], "message")[0].to_owned(),
            stderr(&outcome),
        )
    };
    let (piped, secret) = (grade("-"), grade("secret"));
    assert_eq!(piped.0, grade(SEED).0);
    assert_ne!(piped.0, secret.0);
    assert_has(&secret.1, &["The seed was "]);
}

#[test]
fn a_wrong_folder_or_report_path_is_refused_before_any_work() {
    let course = course();
    assert_has(
        &stderr(&run(&course, &["grade", "nobody"]).code(2)),
        &["nobody"],
    );
    assert_has(
        &stderr(&run(&course, &["grade", ".", "--csv", "no/marks.csv"]).code(2)),
        &["marks.csv"],
    );
}

#[cfg(unix)]
#[test]
fn a_link_to_someone_elses_answer_counts_as_missing() {
    let course = course();
    write(&course.path(FIRST), answer(RIGHT));
    fs::create_dir(course.path("Bo")).unwrap();
    std::os::unix::fs::symlink("../exercises", course.path("Bo/exercises")).unwrap();
    let report = json(&run(&course, &["grade", "Bo", "--json"]).code(1));
    assert_eq!(diagnoses(&report), [("Bo", "missing_file")]);
}
