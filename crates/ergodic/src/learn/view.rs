//! The text of each page, for a full screen and for plain lines alike.

use ergodic_grader::Exercise;
use textwrap::core::display_width;

use super::session::{Page, Session};
use crate::course::verdicts::{self, prose};
use crate::output::{self, BOLD, CAUTION, COMMAND, DIM, GOOD, paint};

/// The exercise's title and the progress so far, and then where to edit.
pub(super) fn header(session: &Session, width: usize) -> [String; 2] {
    let exercise = session.exercise();
    let tally = verdicts::tally(session.solved(), session.statuses.len(), 10);
    let title = paint(BOLD, &exercise.title);
    let first = match width.checked_sub(display_width(&title) + display_width(&tally)) {
        Some(gap @ 2..) => format!("{title}{:gap$}{tally}", ""),
        _ => title,
    };
    // Editors' terminals open a `path:line` at a click.
    let mut lines = session.source().unwrap_or_default().lines();
    let marker = lines.position(|line| line.contains("your code starts here"));
    let line = marker.map_or(String::new(), |index| format!(":{}", index + 2));
    [
        first,
        format!(
            "Edit {}",
            paint(COMMAND, format_args!("{}{line}", exercise.path))
        ),
    ]
}

pub(super) fn body(session: &Session, width: usize) -> String {
    let exercise = session.exercise();
    let blocks = match (session.page, &session.verdict) {
        (Page::Task, _) => vec![task(exercise)],
        (Page::Verdict, None) => Vec::new(),
        (Page::Verdict, Some(verdict)) => {
            let mut blocks = verdicts::blocks(exercise, verdict, width);
            let solution = session.book.course.root().join(&exercise.solution_path);
            if session.is_solved(session.current) && solution.is_file() {
                blocks.push(format!(
                    "Compare with {}",
                    paint(COMMAND, &exercise.solution_path)
                ));
            }
            blocks
        }
        (Page::Hints, _) => (0..session.hints_seen)
            .map(|i| verdicts::hint(exercise, i, width))
            .collect(),
        (Page::List { selected }, _) => vec![list(session, selected)],
        (Page::Finished, _) => vec![
            paint(GOOD.bold(), "Every exercise is solved. Well done."),
            prose(&farewell(), width),
        ],
    };
    blocks.join("\n\n")
}

/// The starting file's opening comment, less its title and the cargo command that `learn` replaces.
fn task(exercise: &Exercise) -> String {
    let comment = exercise
        .start
        .lines()
        .map_while(|line| line.strip_prefix("//"));
    let lines: Vec<_> = comment
        .skip(1)
        .map(|line| line.strip_prefix(' ').unwrap_or(line))
        .filter(|line| !line.starts_with("Check:"))
        .collect();
    lines.join("\n").trim_matches('\n').to_owned()
}

/// One line for each exercise.
fn list(session: &Session, selected: usize) -> String {
    let exercises = session.book.exercises();
    let width = exercises.iter().map(|e| e.name.len()).max().unwrap_or(0);
    let row = |(index, exercise): (usize, &Exercise)| {
        let status = match session.statuses[index] {
            Some(status) => paint(verdicts::style(status), format_args!("{status:<13}")),
            None => paint(DIM, format_args!("{:<13}", "checking…")),
        };
        let name = format!("{:width$}", exercise.name);
        let (pointer, name) = match index == selected {
            true => ('>', paint(BOLD.invert(), name)),
            false => (' ', name),
        };
        let number = exercise.part.split('_').next().unwrap_or_default();
        format!(
            "{pointer} {name}  {status}  {number} {}",
            exercise.part_title
        )
    };
    exercises
        .iter()
        .enumerate()
        .map(row)
        .collect::<Vec<_>>()
        .join("\n")
}

fn farewell() -> String {
    let program = output::program();
    format!(
        "Now bring a problem of your own. `{program} chain` explains a transition matrix, and \
         `{program} diagnose` says whether a run can be trusted. The crates that the book \
         quotes are libraries for your own models."
    )
}

/// What is going on, or what to do next.
pub(super) fn notice(session: &Session) -> String {
    if session.is_checking() {
        paint(CAUTION, "Checking…")
    } else if let Some(other) = session.saved_elsewhere {
        paint(
            CAUTION,
            format_args!(
                "You saved {}, another exercise. Press l to go to it.",
                other.name
            ),
        )
    } else if matches!(session.page, Page::List { .. } | Page::Finished) {
        String::new()
    } else if session.is_solved(session.current) {
        paint(GOOD, "Solved. Press n to go on.")
    } else {
        "Save the file to check it.".to_owned()
    }
}

/// The keys that do something on this page.
pub(super) fn keys(session: &Session, has_arrows: bool, width: usize) -> String {
    let has_more = session.hints_seen < session.exercise().hints.len();
    let hint = (
        "h",
        if session.page == Page::Hints && has_more {
            "next hint"
        } else {
            "hint"
        },
    );
    let next = (
        "n",
        if session.is_solved(session.current) {
            "next"
        } else {
            "skip"
        },
    );
    let task = (
        "t",
        if session.page == Page::Task && session.verdict.is_some() {
            "verdict"
        } else {
            "task"
        },
    );
    let mut keys = match session.page {
        Page::List { .. } if has_arrows => vec![("↑↓", "choose"), ("Enter", "open"), ("l", "back")],
        Page::Finished => vec![("l", "list")],
        _ => vec![hint, next, ("l", "list"), task, ("c", "check")],
    };
    if session.page == Page::Hints && has_arrows {
        keys.push(("Esc", "back"));
    }
    keys.push(("q", "quit"));
    let keys = keys
        .iter()
        .map(|(key, action)| format!("{} {action}", paint(COMMAND.bold(), key)));
    let keys: Vec<_> = keys.collect();
    let is_roomy = display_width(&keys.join("   ")) <= width;
    keys.join(if is_roomy { "   " } else { " " })
}
