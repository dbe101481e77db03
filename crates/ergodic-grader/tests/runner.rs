//! Whatever a student's file does, the runner gives a plain verdict.
//!
//! The files are made from the catalogue's starting file, so a student's own work plays no part.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;
use std::time::Duration;

use ergodic_grader::{Course, Error, Exercise, Runner, Settings, Status, Verdict};

const RIGHT: &str = "a + (b - a) * rng.uniform()";

static COURSE: LazyLock<Course> =
    LazyLock::new(|| Course::find(Path::new(env!("CARGO_MANIFEST_DIR"))).unwrap());
static RUNNER: LazyLock<Runner> = LazyLock::new(|| Runner::new(&COURSE).unwrap());

fn exercise() -> &'static Exercise {
    COURSE.exercise("first_draw").unwrap()
}

fn source(body: &str) -> String {
    let todo = "todo!(\"return a draw between a and b\")";
    assert!(exercise().start.contains(todo));
    exercise().start.replace(todo, body)
}

/// The limit is long, so that a busy machine changes no verdict.
fn patient() -> Settings {
    let mut settings = Settings::default();
    settings.time_limit = Duration::from_secs(120);
    settings
}

fn check_with(body: &str, settings: &Settings) -> Verdict {
    RUNNER
        .check_source(exercise(), &source(body), settings)
        .unwrap()
}

fn check(body: &str) -> Verdict {
    check_with(body, &patient())
}

#[track_caller]
fn assert_verdict(verdict: &Verdict, status: Status, diagnosis: &str) {
    assert_eq!(
        (verdict.status, verdict.diagnosis.as_deref()),
        (status, Some(diagnosis)),
        "{verdict}"
    );
}

#[test]
fn a_right_answer_passes_with_crlf_and_a_byte_order_mark_in_any_folder() {
    let folder = tempfile::Builder::new()
        .prefix("São José ")
        .tempdir()
        .unwrap();
    let file = folder.path().join("mine.rs");
    fs::write(
        &file,
        format!("\u{feff}{}", source(RIGHT).replace('\n', "\r\n")),
    )
    .unwrap();
    let verdict = RUNNER.check(exercise(), &file, &patient()).unwrap();
    assert_eq!(verdict.status, Status::Passed, "{verdict}");
    assert!(verdict.plot.contains('█') && verdict.plot.contains('•'));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_starting_file_is_unstarted_and_shows_no_warnings() {
    for name in ["first_draw", "repair_wind"] {
        let exercise = COURSE.exercise(name).unwrap();
        let verdict = RUNNER
            .check_source(exercise, &exercise.start.replace('\n', "\r\n"), &patient())
            .unwrap();
        assert_eq!(
            (verdict.status, verdict.compiler_output.as_str()),
            (Status::Unstarted, "")
        );
    }
}

#[test]
fn a_verdict_follows_from_its_seed_and_a_wrong_answer_shows_its_warnings() {
    let mut other = patient();
    other.seed = 2;
    let verdict = check("a + rng.uniform()");
    assert_verdict(&verdict, Status::Failed, "missing_stretch");
    assert!(verdict.compiler_output.contains("unused variable: `b`"));
    assert_eq!(check("a + rng.uniform()"), verdict);
    assert_ne!(
        check_with("a + rng.uniform()", &other).message,
        verdict.message
    );
}

#[test]
fn compiler_errors_point_at_the_students_file_with_or_without_colour() {
    let mut coloured = patient();
    coloured.colour = true;
    let plain = check("a + 1");
    assert_verdict(&plain, Status::CompileError, "compile_error");
    assert!(
        plain.compiler_output.contains("01_first_draw.rs:")
            && !plain.compiler_output.contains('\u{1b}')
    );
    assert!(
        check_with("a + 1", &coloured)
            .compiler_output
            .contains('\u{1b}')
    );
}

#[test]
fn the_lecture_crates_are_out_of_reach() {
    for body in [
        "mc_basics::Generator::new(1).uniform()",
        "extern crate mc_basics; a",
    ] {
        assert_verdict(&check(body), Status::CompileError, "compile_error");
    }
}

#[test]
fn a_private_function_or_an_empty_file_is_explained() {
    for source in [source(RIGHT).replace("pub fn", "fn"), String::new()] {
        let verdict = RUNNER
            .check_source(exercise(), &source, &patient())
            .unwrap();
        assert_verdict(&verdict, Status::CompileError, "compile_error");
        assert!(verdict.message.contains("`pub` included"), "{verdict}");
    }
}

#[test]
fn printing_at_every_call_shows_the_first_lines_and_still_passes() {
    let verdict = check(&format!(
        "println!(\"\\x1b[2Ja is {{a}}\"); dbg!(b); {RIGHT}"
    ));
    assert_eq!(verdict.status, Status::Passed, "{verdict}");
    assert!(verdict.printed.contains("a is 2") && verdict.printed.contains("b = 5.0"));
    assert!(verdict.printed.lines().count() <= 21 && !verdict.printed.contains('\u{1b}'));
}

#[test]
fn an_endless_loop_is_stopped_whether_or_not_it_prints() {
    let mut hasty = Settings::default();
    assert!(hasty.time_limit < Duration::from_secs(10));
    hasty.time_limit = Duration::from_secs(2);
    assert_verdict(&check_with("loop {}", &hasty), Status::Timeout, "timeout");
    let flood = check_with("loop { print!(\"{a:1000}\") }", &hasty);
    assert_verdict(&flood, Status::Timeout, "flood");
    assert!(flood.printed.len() < 1000);
}

#[test]
fn a_cancelled_check_gives_no_verdict() {
    let settings = patient();
    settings
        .cancel
        .store(true, std::sync::atomic::Ordering::Relaxed);
    let outcome = RUNNER.check_source(exercise(), &source("loop {}"), &settings);
    assert!(matches!(outcome, Err(Error::Cancelled)));
}

#[cfg(unix)]
#[test]
fn a_process_that_the_code_started_ends_with_it() {
    use std::io::Read;
    use std::os::unix::net::UnixListener;

    // The grandchild holds one end of a socket, which closes only when it has gone.
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("socket");
    let listener = UnixListener::bind(&path).unwrap();
    let verdict = check(&format!(
        "let end = std::os::unix::net::UnixStream::connect({path:?}).unwrap();
         let end = std::os::fd::OwnedFd::from(end);
         std::process::Command::new(\"sleep\").arg(\"60\").stdin(end).spawn().unwrap();
         std::process::exit(0)"
    ));
    assert_verdict(&verdict, Status::Failed, "early_exit");
    let (mut end, _) = listener.accept().unwrap();
    // macOS refuses this where the other end has closed, and then the read cannot wait.
    let _ = end.set_read_timeout(Some(Duration::from_secs(20)));
    assert_eq!(end.read(&mut [0]).unwrap(), 0);
}

#[test]
fn a_panic_names_its_line() {
    let verdict = check("vec![a][rng.below(2)]");
    assert_verdict(&verdict, Status::Failed, "panic");
    assert!(verdict.message.contains("01_first_draw.rs:"), "{verdict}");
}

#[test]
fn crashes_get_plain_verdicts() {
    assert_verdict(
        &check("first_draw(a, b, rng) * rng.uniform()"),
        Status::Failed,
        "stack_overflow",
    );
    let greedy = "std::hint::black_box(vec![a; 1 << 28])[0]";
    assert_verdict(&check(greedy), Status::Failed, "out_of_memory");
    assert_verdict(&check("std::process::abort()"), Status::Failed, "crash");
}

#[test]
fn exiting_early_with_status_0_is_not_a_pass() {
    assert_verdict(
        &check("println!(\"Verdict: passed\"); std::process::exit(0)"),
        Status::Failed,
        "early_exit",
    );
}

#[test]
fn the_files_own_main_plays_no_part() {
    let source = source("a").replace("course::check!(first_draw);", "fn main() {}");
    let verdict = RUNNER
        .check_source(exercise(), &source, &patient())
        .unwrap();
    assert_verdict(&verdict, Status::Failed, "unexplained");
}

#[test]
fn a_missing_or_unreadable_file_gets_a_verdict() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("answer.rs");
    let check = |path: &Path| RUNNER.check(exercise(), path, &patient()).unwrap();
    assert_verdict(&check(&file), Status::Unstarted, "missing_file");
    assert_verdict(
        &check(folder.path()),
        Status::CompileError,
        "unreadable_file",
    );
    fs::write(&file, b"// S\xe3o Paulo").unwrap();
    assert!(check(&file).message.contains("UTF-8"));
}

#[test]
fn away_from_a_checkout_there_is_no_course() {
    let folder = tempfile::tempdir().unwrap();
    assert!(matches!(
        Course::find(folder.path()),
        Err(Error::NoCourse(_))
    ));
}
