//! One file's table, sorted into chains and columns.

use std::ops::Range;

use super::builder::Builder;
use super::columns::{Heading, headings};
use super::{coda, stan};
use crate::error::{Error, Result};
use crate::input::{Cell, Reader, Row};

/// The most numbers kept from all the files together: 1.6 GB of them.
pub(super) const MOST_VALUES: usize = 200_000_000;
pub(super) const MOST_CHAINS: usize = 10_000;

/// What a file turned out to be.
pub(super) enum Content {
    Table(Table),
    CodaIndex(coda::Index),
}

pub(super) struct Table {
    pub(super) file: String,
    pub(super) has_names: bool,
    /// The columns that were kept.
    pub(super) headings: Vec<Heading>,
    pub(super) chains: Vec<Chain>,
}

pub(super) struct Chain {
    /// Its entry in the chain column, if there is one.
    pub(super) label: Option<String>,
    /// One for each of the table's headings.
    pub(super) columns: Vec<Series>,
}

/// One variable's draws in one chain.
#[derive(Debug, Clone, Default)]
pub(super) struct Series {
    pub(super) values: Vec<f64>,
    /// The index of the first value that is missing or infinite, and its place in the file.
    pub(super) first_gap: Option<Box<(usize, String)>>,
}

impl Series {
    /// A copy of a stretch of the series.
    pub(super) fn part(&self, range: Range<usize>) -> Self {
        let gap = self
            .first_gap
            .as_deref()
            .filter(|gap| range.contains(&gap.0));
        let first_gap = gap.map(|(index, place)| Box::new((index - range.start, place.clone())));
        Self {
            values: self.values[range].to_vec(),
            first_gap,
        }
    }

    pub(super) fn push(&mut self, value: f64, cell: Cell) {
        if !value.is_finite() && self.first_gap.is_none() {
            self.first_gap = Some(Box::new((self.values.len(), cell.place())));
        }
        self.values.push(value);
    }
}

/// Reads the file, taking what it keeps from `room`, the number of values still allowed.
pub(super) fn read(
    reader: &mut Reader,
    room: &mut usize,
    warnings: &mut Vec<String>,
) -> Result<Content> {
    let (file, width) = (reader.name().to_owned(), reader.width());
    let (has_header, in_comment) = (reader.has_header(), reader.names_in_comment());
    let mut stan = stan::Run::new(reader.preamble());
    let most_rows = |columns: usize| (*room / columns.max(1)) as u64;
    let empty = reader.error("there are names, but no draws under them");
    let Some(first) = reader.next_row()? else {
        return Err(empty);
    };
    if !has_header && let Some(mut index) = coda::Index::begin(&file, first) {
        while let Some(row) = reader.next_row()? {
            index.push(row)?;
        }
        return Ok(Content::CodaIndex(index));
    }

    let is_header = has_header || is_numbered_header(first);
    if is_header && !has_header {
        let line = first.line();
        warnings.push(format!(
            "{file}: line {line} was taken for column names, as pandas writes them"
        ));
    }
    if !is_header && in_comment.is_some() {
        warnings.push(format!(
            "{file}: the comment above the table was taken for column names"
        ));
    }
    let names = match is_header {
        true => Some(first.cells().map(|cell| cell.text().into_owned()).collect()),
        false => in_comment,
    };
    let has_names = names.is_some();
    let all = headings(names, width, first)?;
    let mut builder = Builder::new(&all);
    let most_rows = most_rows(builder.columns());
    if !is_header {
        builder.push(first, width, room)?;
    }
    if reader.has_more_rows_than(most_rows)? {
        return Err(too_many_values(&file));
    }
    while let Some(row) = reader.next_row()? {
        builder.push(row, width, room)?;
        stan.observe(row, &all);
    }
    let mut table = builder.finish(file, has_names, warnings)?;
    if table.chains.is_empty() {
        return Err(empty);
    }
    stan.finish(&mut table, warnings)?;
    Ok(Content::Table(table))
}

/// pandas heads unnamed columns 0, 1, 2, …, after an empty cell if it writes the index too.
fn is_numbered_header(row: Row) -> bool {
    let skip = usize::from(row.cell(0).is_empty());
    let counts = row
        .cells()
        .skip(skip)
        .zip(0_usize..)
        .all(|(cell, j)| cell.text() == j.to_string());
    counts && row.len() >= if skip == 1 { 2 } else { 3 }
}

pub(super) fn too_many_values(file: &str) -> Error {
    let limit = ergodic_gallery::format::count(MOST_VALUES as u64);
    Error::Input(format!(
        "{file}: this takes the draws past the limit of {limit} values\n\
         Thin the chains, or save fewer variables in each file."
    ))
}

impl Table {
    /// Keeps the columns for which `keep` is true.
    pub(super) fn retain(&mut self, keep: &[bool]) {
        fn retain<T>(items: &mut Vec<T>, keep: &[bool]) {
            let mut keep = keep.iter();
            items.retain(|_| keep.next() == Some(&true));
        }
        retain(&mut self.headings, keep);
        self.chains
            .iter_mut()
            .for_each(|chain| retain(&mut chain.columns, keep));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Options;

    #[test]
    pub(super) fn too_many_values_are_refused_and_a_file_before_it_is_read() {
        let text = format!("x,y\n{}", "1.5,2.5\n".repeat(1000));
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &text).unwrap();
        let open = || Reader::open(file.path(), &Options::default()).unwrap();
        let stream = Reader::new("f", std::io::Cursor::new(text), &Options::default()).unwrap();
        let outcome = |mut reader: Reader, mut room: usize| {
            let refused = read(&mut reader, &mut room, &mut Vec::new()).is_err();
            (refused, room)
        };
        assert_eq!(outcome(open(), 2000), (false, 0));
        assert_eq!(outcome(open(), 1000), (true, 1000));
        assert_eq!(outcome(stream, 1999), (true, 1));
    }
}
