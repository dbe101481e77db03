//! The marks as tables for the terminal, and as CSV for a spreadsheet.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io;

use ergodic_gallery::{Align, Cell, Table, Tone};
use ergodic_grader::{Exercise, Status};

use super::Marks;
use crate::names;

const COLUMNS: [(Status, Tone); 5] = [
    (Status::Passed, Tone::Good),
    (Status::Failed, Tone::Bad),
    (Status::CompileError, Tone::Bad),
    (Status::Timeout, Tone::Bad),
    (Status::Unstarted, Tone::Plain),
];

/// How many of each student's exercises have each status.
pub(super) fn table(class: &[Marks]) -> Table {
    let table = Table::new("").column("student", Align::Left);
    let table = COLUMNS.iter().fold(table, |table, (status, _)| {
        table.column(status.to_string(), Align::Right)
    });
    table.rows(class.iter().map(|marks| {
        let counts = COLUMNS.map(|(status, tone)| {
            match marks
                .exercises
                .iter()
                .filter(|report| report.status == status)
                .count()
            {
                0 => Cell::new("0", Tone::Quiet),
                count => Cell::new(count.to_string(), tone),
            }
        });
        std::iter::once(Cell::from(names::plain(marks.name))).chain(counts)
    }))
}

/// The diagnoses that several students got, which the next lecture might take up.
pub(super) fn shared_mistakes(exercises: &[&Exercise], class: &[Marks]) -> Option<Table> {
    let mut counts = BTreeMap::new();
    for (index, report) in class
        .iter()
        .flat_map(|marks| marks.exercises.iter().enumerate())
    {
        if let (Status::Failed, Some(diagnosis)) = (report.status, report.diagnosis)
            && diagnosis != "unexplained"
        {
            *counts.entry((index, diagnosis)).or_insert(0_usize) += 1;
        }
    }
    let mut shared: Vec<_> = counts.into_iter().filter(|(_, count)| *count > 1).collect();
    shared.sort_by_key(|(_, count)| Reverse(*count));
    let rows = shared.iter().take(10).map(|((index, diagnosis), count)| {
        [
            exercises[*index].name.clone(),
            names::plain(diagnosis),
            count.to_string(),
        ]
    });
    let table = Table::new("Commonest mistakes")
        .column("exercise", Align::Left)
        .column("diagnosis", Align::Left)
        .column("students", Align::Right);
    (!shared.is_empty()).then(|| table.rows(rows))
}

/// A row for each student, with a column for each exercise's status.
pub(super) fn csv(exercises: &[&Exercise], class: &[Marks]) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    // Without this mark, Excel reads accents in a legacy code page.
    if class.iter().any(|marks| !marks.name.is_ascii()) {
        bytes.extend("\u{feff}".bytes());
    }
    // Quotes keep a name whole where a spreadsheet splits at semicolons too.
    let mut writer = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer(bytes);
    let headings = exercises.iter().map(|exercise| exercise.name.as_str());
    writer.write_record(["student", "passed", "total"].into_iter().chain(headings))?;
    for marks in class {
        let counts = [
            name_as_text(marks.name),
            marks.passed.to_string(),
            marks.total.to_string(),
        ];
        let statuses = marks
            .exercises
            .iter()
            .map(|report| report.status.to_string().replace(' ', "_"));
        writer.write_record(counts.into_iter().chain(statuses))?;
    }
    writer.into_inner().map_err(|error| error.into_error())
}

/// Besides formulas, a spreadsheet would change `007`, `1e5`, `3-4` and a number of over 15 digits.
fn name_as_text(name: &str) -> String {
    let is_numeric = name.starts_with(|c: char| c.is_ascii_digit())
        && name
            .chars()
            .all(|c| c.is_ascii_digit() || "eE+-/.,:% ".contains(c));
    let survives = name.len() <= 15 && name.parse::<u64>().is_ok_and(|n| n.to_string() == name);
    match is_numeric && !survives {
        true => format!("'{name}"),
        false => names::csv_text(name),
    }
}

#[cfg(test)]
mod tests {
    use super::name_as_text;

    #[test]
    fn only_names_that_a_spreadsheet_would_change_get_an_apostrophe() {
        for name in ["007", "1e5", "3-4", "1234567890123456", "=1+1", "@x"] {
            assert_eq!(name_as_text(name), format!("'{name}"));
        }
        for name in ["20261234", "12 Ana", "Łucja"] {
            assert_eq!(name_as_text(name), name);
        }
    }
}
