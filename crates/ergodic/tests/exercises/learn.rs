//! `learn`, without a terminal. `.ci/learn` drives it in one.

use std::fs;

use super::scratch::write;
use super::*;

#[test]
fn with_no_input_it_shows_the_task_and_where_to_edit_and_ends() {
    let text = stdout(&run(&course(), &["learn"]).success());
    assert_has(
        &text,
        &[
            "A first draw",
            "rng.uniform()",
            &format!("Edit {FIRST}:"),
            "0 of 3 solved",
        ],
    );
    assert!(!text.contains('\u{1b}') && text.lines().all(|line| line.chars().count() <= 80));
}

#[test]
fn every_kind_of_save_gets_a_verdict_and_the_next_run_resumes() {
    let course = course();
    let (file, draft) = (course.path(FIRST), course.path("draft"));
    let mut learn = course.learn(&[]);
    learn.page();

    // Of one length, so that only the text tells them apart.
    let padded = |code: &str| answer(&format!("{code:40}"));
    write(&file, padded("a + 1"));
    let page = learn.page();
    assert_has(&page, &["compile error", "error[E0277]", "f64 + {integer}"]);
    assert!(!page.contains("arith.rs"), "{page}");
    write(&draft, padded(WRONG));
    let modified = fs::metadata(&file).unwrap().modified().unwrap();
    fs::File::options()
        .write(true)
        .open(&draft)
        .unwrap()
        .set_modified(modified)
        .unwrap();
    fs::rename(&draft, &file).unwrap();
    assert_has(&learn.page(), &["first_draw: failed"]);
    learn.press('h');
    assert_has(&learn.page(), &["Hint 1 of 3"]);

    write(&file, answer(RIGHT));
    assert_has(
        &learn.page(),
        &["first_draw: passed", "█ yours", "1 of 3 solved"],
    );
    learn.press('n');
    assert_has(&learn.page(), &[SECOND]);
    learn.press('n');
    assert_has(&learn.page(), &["repair_wind.rs"]);
    learn.quit();

    assert_has(&stdout(&run(&course, &["learn"])), &["repair_wind.rs"]);
    fs::remove_dir_all(course.path("target")).unwrap();
    assert_has(
        &stdout(&run(&course, &["learn"])),
        &[SECOND, "1 of 3 solved"],
    );
}

#[test]
fn a_save_cancels_the_check_of_an_endless_loop() {
    let course = course();
    let sign = course.path("looping");
    let mut learn = course.learn(&[]);
    learn.page();
    write(
        &course.path(FIRST),
        answer(&format!(
            "std::fs::write({sign:?}, \"\").unwrap(); loop {{}}"
        )),
    );
    for _ in 0..6000 {
        if !sign.exists() {
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
    }
    assert!(sign.exists());
    write(&course.path(FIRST), answer(RIGHT));
    assert_has(&learn.page(), &["first_draw: passed"]);
    learn.quit();
}
