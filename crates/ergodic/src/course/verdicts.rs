//! Verdicts, statuses and hints, as text and as JSON.

use anstyle::Style;
use ergodic_grader::{Exercise, Status, Verdict};
use serde::Serialize;

use crate::output::{self, BAD, BOLD, CAUTION, DIM, GOOD, paint};

/// One exercise's entry in the JSON of `check` and `grade`.
#[derive(Debug, Serialize)]
pub(crate) struct Report<'a> {
    pub(crate) name: &'a str,
    pub(crate) path: &'a str,
    pub(crate) status: Status,
    pub(crate) diagnosis: Option<&'a str>,
    pub(crate) message: &'a str,
    pub(crate) compiler_output: &'a str,
    pub(crate) printed: &'a str,
}

impl<'a> Report<'a> {
    pub(crate) fn new(exercise: &'a Exercise, verdict: &'a Verdict) -> Self {
        Self {
            name: &exercise.name,
            path: &exercise.path,
            status: verdict.status,
            diagnosis: verdict.diagnosis.as_deref(),
            message: &verdict.message,
            compiler_output: &verdict.compiler_output,
            printed: &verdict.printed,
        }
    }
}

pub(crate) fn style(status: Status) -> Style {
    match status {
        Status::Passed => GOOD,
        Status::Unstarted => DIM,
        _ => BAD,
    }
}

/// The status and then the evidence, most telling first, as blocks of text.
pub(crate) fn blocks(exercise: &Exercise, verdict: &Verdict, width: usize) -> Vec<String> {
    let style = match verdict.status {
        Status::Unstarted => CAUTION,
        status => style(status),
    };
    let mut finding = paint(
        style.bold(),
        format_args!("{}: {}", exercise.name, verdict.status),
    );
    let is_missing = verdict.diagnosis.as_deref() == Some("missing_file");
    // The compiler's own words would follow at once.
    if !verdict.message.starts_with("The file does not compile") {
        finding += &format!("\n{}", prose(&verdict.message, width));
    }
    if is_missing {
        finding += &format!(
            "\n`{} reset {}` restores it.",
            output::program(),
            exercise.name
        );
    }
    let printed = match verdict.printed.as_str() {
        "" => String::new(),
        text => format!("{}\n{text}", paint(BOLD, "Your code printed:")),
    };
    let compiler = without_library_notes(&verdict.compiler_output);
    let evidence = match verdict.status {
        Status::Passed => [&finding, &verdict.plot, &printed, &compiler],
        _ => [&finding, &printed, &verdict.plot, &compiler],
    };
    evidence
        .into_iter()
        .map(|block| block.trim_end().to_owned())
        .filter(|block| !block.is_empty())
        .collect()
}

/// Leaves out notes that only quote Rust's own library: thirty lines of them follow `x + 1`.
fn without_library_notes(compiler_output: &str) -> String {
    let plain = |text: &str| {
        anstream::adapter::strip_str(text)
            .to_string()
            .replace('\\', "/")
    };
    let lines: Vec<_> = compiler_output.lines().collect();
    // Each message and note begins in the first column, with a word.
    let continues = |line: &str| !line.is_empty() && !plain(line).starts_with(char::is_alphabetic);
    let sections = lines
        .chunk_by(|_, line| continues(line))
        .map(|lines| lines.join("\n") + "\n");
    let is_noise = |text: &str| {
        (text.starts_with("help:") || text.starts_with("note:"))
            && text.contains("/library/")
            && !text.contains("exercises/")
    };
    sections
        .filter(|section| !is_noise(&plain(section)))
        .collect()
}

/// The hint with this index, under a heading.
pub(crate) fn hint(exercise: &Exercise, index: usize, width: usize) -> String {
    let kind = ["a nudge", "the mathematics", "nearly the code"][index];
    let heading = format!("Hint {} of {}: {kind}", index + 1, exercise.hints.len());
    format!(
        "{}\n{}",
        paint(BOLD, heading),
        prose(&exercise.hints[index], width)
    )
}

/// Wraps paragraphs. Indented lines are code or rows of a table, which wrapping would break.
pub(crate) fn prose(text: &str, width: usize) -> String {
    let lines = text.lines().map(|line| match line.starts_with(' ') {
        true => line.to_owned(),
        false => output::wrap("", line, width),
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// A bar of so many columns, and the count.
pub(crate) fn tally(passed: usize, total: usize, columns: usize) -> String {
    let mut filled = columns * passed / total.max(1);
    if passed > 0 {
        filled = filled.max(1);
    }
    let (done, left) = ("█".repeat(filled), "░".repeat(columns - filled));
    format!(
        "{}{} {passed} of {total} solved",
        paint(GOOD, done),
        paint(DIM, left)
    )
}
