//! The course as a whole. These need `solutions/` and untouched exercises, so `cargo test` leaves
//! them out, and `.ci/exercises` runs them.

use std::fs;

use answers::kept::{self, Answer, Role};
use course::{Course, Exercise, Kind, Runner, Settings, Status};

/// The ids of the classic mistakes. Each must be the diagnosis of some kept answer.
const CLASSIC_MISTAKES: [&str; 20] = [
    "variance_for_sd",
    "rate_for_scale",
    "accepted_only",
    "redraw_until_accepted",
    "redraw_until_inside",
    "missing_hastings",
    "inverted_hastings",
    "u_against_log",
    "underflow",
    "never_moves",
    "always_moves",
    "bound_too_small",
    "uniform_reused",
    "stale_value",
    "wrong_conditional",
    "wrong_scan",
    "transposed_product",
    "missing_half",
    "n_for_sqrt_n",
    "off_by_one",
];

fn course() -> Course {
    Course::find(&kept::root()).unwrap()
}

fn exercises() -> Vec<(Exercise, Vec<Answer>)> {
    let (course, solutions) = (course(), kept::solutions());
    let names: Vec<_> = course
        .exercises()
        .iter()
        .map(|exercise| &exercise.name)
        .collect();
    assert_eq!(
        solutions
            .iter()
            .map(kept::Solution::name)
            .collect::<Vec<_>>(),
        names
    );
    let answers = solutions.iter().map(|solution| solution.answers().unwrap());
    course.exercises().iter().cloned().zip(answers).collect()
}

fn with_role(answers: &[Answer], role: Role) -> Vec<&Answer> {
    answers
        .iter()
        .filter(|answer| answer.role == role)
        .collect()
}

fn read(path: &str) -> String {
    fs::read_to_string(kept::root().join(path)).unwrap()
}

#[test]
#[ignore = "for authors"]
fn each_starting_file_is_its_solution_outside_the_edited_region() {
    for (exercise, answers) in exercises() {
        let [start] = with_role(&answers, Role::Start)[..] else {
            panic!("{} needs one `=== start` block", exercise.name);
        };
        let remedy = format!("{}: run `cargo run -p answers`", exercise.name);
        assert_eq!(exercise.start, start.source, "{remedy}");
        assert!(exercise.is_untouched(&read(&exercise.path)), "{remedy}");
    }
}

#[test]
#[ignore = "for authors"]
fn each_header_gives_its_title_page_and_cargo_command() {
    let manifest = read("exercises/Cargo.toml");
    for (
        Exercise {
            name,
            title,
            page,
            path,
            start,
            kind,
            hints,
            ..
        },
        _,
    ) in exercises()
    {
        assert!(start.starts_with(&format!("// {title}\n")), "{name}");
        assert!(start.contains(&format!("// Read:  {page}\n")), "{name}");
        assert!(
            start.contains(&format!("// Check: cargo run -p exercises --bin {name}\n")),
            "{name}"
        );
        let path = path.strip_prefix("exercises/").unwrap();
        assert!(
            manifest.contains(&format!("name = {name:?}, path = {path:?}, test = false")),
            "{name}"
        );
        assert!(
            start.contains("todo!(") || matches!(kind, Kind::Repair | Kind::Tune),
            "{name}"
        );
        assert!(hints.iter().all(|hint| !hint.is_empty()), "{name}");
    }
}

#[test]
#[ignore = "for authors"]
fn each_exercise_keeps_two_wrong_answers_and_if_random_a_second_right_one() {
    for (Exercise { name, start, .. }, answers) in exercises() {
        assert!(with_role(&answers, Role::Wrong).len() >= 2, "{name}");
        assert!(
            !start.contains("Generator") || !with_role(&answers, Role::Right).is_empty(),
            "{name}"
        );
        let is_the_graders = |answer: &Answer| answer.diagnosis.as_deref() == Some("grader_fault");
        assert!(!answers.iter().any(is_the_graders), "{name}");
    }
}

#[test]
#[ignore = "for authors"]
fn the_runner_passes_every_solution_and_no_starting_file() {
    let runner = Runner::new(&course()).unwrap();
    for (exercise, answers) in exercises() {
        let check =
            |path: &str| runner.check(&exercise, &kept::root().join(path), &Settings::default());
        let solved = check(&exercise.solution_path).unwrap();
        assert_eq!(solved.status, Status::Passed, "{}: {solved}", exercise.name);
        let start = check(&exercise.path).unwrap();
        assert_eq!(
            start.status,
            Status::Unstarted,
            "{}: {start}",
            exercise.name
        );
        assert_eq!(
            start.diagnosis,
            with_role(&answers, Role::Start)[0].diagnosis
        );
    }
}

#[test]
#[ignore = "for authors"]
fn the_whole_course_has_53_exercises_and_130_wrong_answers_with_every_classic_mistake() {
    let exercises = exercises();
    let wrong: Vec<_> = exercises
        .iter()
        .flat_map(|(_, answers)| with_role(answers, Role::Wrong))
        .collect();
    println!(
        "{} exercises, {} wrong answers",
        exercises.len(),
        wrong.len()
    );
    assert!(exercises.len() >= 53 && wrong.len() >= 130);
    assert_eq!(
        read("exercises/Cargo.toml").matches("test = false").count(),
        exercises.len()
    );
    for id in CLASSIC_MISTAKES {
        assert!(
            wrong
                .iter()
                .any(|answer| answer.diagnosis.as_deref() == Some(id)),
            "no answer shows {id}"
        );
    }
}

#[test]
#[ignore = "for authors"]
fn the_whole_course_cites_pages_that_exist() {
    for Exercise { name, page, .. } in course().exercises() {
        assert!(kept::root().join(page).is_file(), "{name} cites {page}");
    }
}
