//! The marks as JUnit XML: a suite for each student, and a case for each exercise.

use ergodic_grader::Status;

use super::Marks;
use crate::course::verdicts::Report;

pub(super) fn xml(class: &[Marks]) -> String {
    let all: Vec<_> = class.iter().flat_map(|marks| &marks.exercises).collect();
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += &format!("<testsuites name=\"ergodic\" {}>\n", counts(&all));
    for marks in class {
        let (student, reports) = (escaped(marks.name), Vec::from_iter(&marks.exercises));
        xml += &format!("  <testsuite name=\"{student}\" {}>\n", counts(&reports));
        for report in reports {
            let (name, file) = (escaped(report.name), escaped(report.path));
            xml +=
                &format!("    <testcase classname=\"{student}\" name=\"{name}\" file=\"{file}\"");
            xml += &match element(report) {
                None => "/>\n".to_owned(),
                Some(element) => format!(">\n      {}\n    </testcase>\n", fault(element, report)),
            };
        }
        xml += "  </testsuite>\n";
    }
    xml + "</testsuites>\n"
}

/// An unstarted exercise is a failure, since graders count a skipped case as no fault.
fn element(report: &Report) -> Option<&'static str> {
    match report.status {
        Status::Passed => None,
        Status::Failed | Status::Unstarted => Some("failure"),
        _ => Some("error"),
    }
}

fn counts(reports: &[&Report]) -> String {
    let count = |name| {
        reports
            .iter()
            .filter(|report| element(report) == Some(name))
            .count()
    };
    format!(
        "tests=\"{}\" failures=\"{}\" errors=\"{}\"",
        reports.len(),
        count("failure"),
        count("error")
    )
}

fn fault(element: &str, report: &Report) -> String {
    let kind = escaped(report.diagnosis.unwrap_or_default());
    let summary = escaped(report.message.lines().next().unwrap_or_default());
    let details = escaped(format!("{}\n\n{}", report.message, report.compiler_output).trim_end());
    format!("<{element} type=\"{kind}\" message=\"{summary}\">{details}</{element}>")
}

fn escaped(text: &str) -> String {
    let mut xml = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => xml += "&amp;",
            '<' => xml += "&lt;",
            '>' => xml += "&gt;",
            '"' => xml += "&quot;",
            '\n' => xml += "&#10;",
            // XML has no way to write these.
            _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => {
                xml.extend(c.escape_default())
            }
            _ => xml.push(c),
        }
    }
    xml
}
