//! `check`, `progress`, `hint`, `solution` and `reset`.

use std::fs;

use super::scratch::write;
use super::*;

#[test]
fn away_from_a_course_each_command_says_how_to_get_one() {
    let (course, elsewhere) = (course(), tempfile::tempdir().unwrap());
    for line in [
        "learn", "check", "progress", "hint", "solution", "reset x", "grade .",
    ] {
        let mut command = course.command(&Vec::from_iter(line.split(' ')));
        command.current_dir(&elsewhere);
        let outcome = assert_cmd::Command::from_std(command)
            .assert()
            .code(2)
            .stdout("");
        assert_has(&stderr(&outcome), &["Clone or download"]);
    }
}

#[test]
fn a_misspelt_name_gets_a_suggestion_and_a_path_is_as_good_as_a_name() {
    let course = course();
    assert_has(
        &stderr(&run(&course, &["check", "frist_draw"]).code(2)),
        &["Did you mean first_draw?"],
    );
    for name in [SECOND, "02_many_draws", "Many-Draws"] {
        assert_has(
            &stdout(&run(&course, &["hint", name]).success()),
            &["many_draws: "],
        );
    }
}

#[test]
fn check_shows_a_new_pass_and_goes_on_to_the_next_unsolved_exercise() {
    let course = course();
    write(&course.path(FIRST), answer(RIGHT));
    let text = stdout(&run(&course, &["check"]).code(1));
    assert_has(
        &text,
        &["first_draw: passed", "█", "many_draws: unstarted", SECOND],
    );
    assert_eq!(
        each(&json(&run(&course, &["check", "--json"]).code(1)), "path"),
        [SECOND]
    );
}

#[test]
fn a_broken_or_missing_exercise_blocks_no_other() {
    let course = course();
    write(&course.path(FIRST), answer(RIGHT));
    write(&course.path(SECOND), "pub fn (");
    fs::remove_file(course.path(&exercise("repair_wind").path)).unwrap();
    let report = json(&run(&course, &["check", "--all", "--json"]).code(1));
    assert_eq!(
        each(&report, "status"),
        ["passed", "compile_error", "unstarted"]
    );
}

#[test]
fn progress_follows_from_the_files_and_its_cache_goes_stale_with_the_checks() {
    let course = course();
    let statuses = || {
        each(
            &json(&run(&course, &["progress", "--json"]).success()),
            "status",
        )
        .join(" ")
    };
    // Without cargo nothing can be checked, so this succeeds only where all is remembered.
    let is_remembered = || {
        let mut command = course.command(&["progress"]);
        command
            .env("CARGO", "no-such-cargo")
            .output()
            .unwrap()
            .status
            .success()
    };
    assert!(is_remembered());
    write(&course.path(FIRST), answer(RIGHT));
    assert!(!is_remembered());
    assert_eq!(statuses(), "passed unstarted unstarted");
    assert!(is_remembered());

    write(&course.path("crates/ergodic-grader/src/stricter.rs"), "");
    assert!(!is_remembered());
    fs::remove_dir_all(course.path("target")).unwrap();
    assert_eq!(statuses(), "passed unstarted unstarted");
    write(&course.path(FIRST), answer(WRONG));
    assert_eq!(statuses(), "failed unstarted unstarted");
}

#[test]
fn hints_come_one_more_at_a_time() {
    let course = course();
    let count = |arguments: &[&str]| {
        stdout(&run(&course, arguments).success())
            .matches(" of 3: ")
            .count()
    };
    assert_eq!([(); 4].map(|()| count(&["hint"])), [1, 2, 3, 3]);
    assert_eq!(count(&["hint", "--step", "1"]), 1);
    assert_eq!(count(&["hint", "many_draws"]), 1);
}

#[test]
fn a_solution_is_shown_unasked_only_once_the_exercise_is_solved() {
    let course = course();
    assert_has(
        &stderr(&run(&course, &["solution"]).code(2)),
        &["comes without solutions/"],
    );
    write(
        &course.path(&exercise("first_draw").solution_path),
        "// the secret\n",
    );
    run(&course, &["solution"]).code(2).stdout("");
    run_with_input(&course, &["solution"], "n\n")
        .success()
        .stdout("");
    run_with_input(&course, &["solution"], "y\n")
        .success()
        .stdout("// the secret\n");
    run(&course, &["solution", "--yes"])
        .success()
        .stdout("// the secret\n");
    write(&course.path(FIRST), answer(RIGHT));
    run(&course, &["solution", "first_draw"])
        .success()
        .stdout("// the secret\n");
}

#[test]
fn reset_keeps_every_version_however_often_it_runs() {
    let course = course();
    let versions: [&[u8]; 2] = [b"an hour's work", b"// S\xe3o Paulo"];
    for version in versions {
        write(&course.path(FIRST), version);
        run(&course, &["reset", "first_draw"]).success();
        run(&course, &["reset", "first_draw"]).success();
        assert_eq!(
            fs::read_to_string(course.path(FIRST)).unwrap(),
            exercise("first_draw").start
        );
    }
    let backup = |number| fs::read(course.path(&format!("{FIRST}.{number}.bak"))).ok();
    assert_eq!(
        [1, 2, 3].map(backup),
        [Some(versions[0].into()), Some(versions[1].into()), None]
    );

    fs::remove_dir_all(course.path("exercises")).unwrap();
    run(&course, &["reset", "first_draw"]).success();
    assert!(course.path(FIRST).is_file());
}
