//! Rows and cells that know their place in the file, so that a message can name it.

use std::borrow::Cow;
use std::fmt::Display;

use super::lines::Line;
use super::number::{self, Decimal, Fault};
use super::split::Span;
use crate::error::{Error, Result};

pub(super) const GROUPED: &str = "could have a thousands separator or a decimal mark\n\
    Say which mark is the decimal one with --decimal point or --decimal comma.";

/// One row of the table.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Row<'a> {
    file: &'a str,
    line: &'a Line,
    spans: &'a [Span],
    /// The number of empty columns to the left of the table.
    indent: usize,
    decimal: Decimal,
}

impl<'a> Row<'a> {
    pub(super) fn new(
        file: &'a str,
        line: &'a Line,
        spans: &'a [Span],
        indent: usize,
        decimal: Decimal,
    ) -> Self {
        Self {
            file,
            line,
            spans,
            indent,
            decimal,
        }
    }

    /// Its line in the file, counted from 1.
    pub(crate) fn line(&self) -> u64 {
        self.line.number
    }

    /// The comments between the row before and this one, without their `#`.
    pub(crate) fn comments(&self) -> &'a [String] {
        &self.line.comments
    }

    pub(crate) fn len(&self) -> usize {
        self.spans.len()
    }

    /// The cell at `index`, counted from 0. Past the end of the row it is empty.
    pub(crate) fn cell(&self, index: usize) -> Cell<'_> {
        let empty = Span {
            start: 0,
            end: 0,
            quoted: false,
        };
        Cell {
            row: self,
            index,
            span: self.spans.get(index).copied().unwrap_or(empty),
        }
    }

    pub(crate) fn cells(&self) -> impl ExactSizeIterator<Item = Cell<'_>> {
        (0..self.len()).map(|index| self.cell(index))
    }

    /// Refuses a row that does not have `width` cells.
    pub(crate) fn require_width(&self, width: usize) -> Result<()> {
        if self.len() == width {
            return Ok(());
        }
        let found = plural(self.len(), "cell");
        let cell = self.cell(self.len().min(width));
        Err(cell.error(format!(
            "this row has {found}, but the table has {}",
            plural(width, "column")
        )))
    }

    /// An error that names the file and the line.
    pub(crate) fn error(&self, cause: impl Display) -> Error {
        line_error(self.file, self.line(), cause)
    }
}

/// One cell of a [`Row`].
#[derive(Debug, Clone, Copy)]
pub(crate) struct Cell<'a> {
    row: &'a Row<'a>,
    index: usize,
    span: Span,
}

impl<'a> Cell<'a> {
    /// Its text, without quotes or surrounding spaces.
    pub(crate) fn text(&self) -> Cow<'a, str> {
        self.span.unquoted(&self.row.line.text)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.span.is_empty()
    }

    /// Whether it is written as a number, or as a missing one such as `NA`. An empty cell is not.
    pub(crate) fn is_number(&self) -> bool {
        number::is_value(self.span.of(&self.row.line.text))
    }

    /// Its value, from a decimal, a fraction or a percentage. An empty or missing value is NaN.
    pub(crate) fn number(&self) -> Result<f64> {
        let text = self.span.of(&self.row.line.text);
        number::parse(text, self.row.decimal).map_err(|fault| {
            let cause = match fault {
                Fault::NotANumber => "is not a number",
                Fault::Grouped => GROUPED,
                Fault::ZeroDenominator => "divides by zero",
            };
            self.error(format!("`{}` {cause}", shortened(text)))
        })
    }

    /// Its file, line and column, counted from 1 as a spreadsheet does.
    pub(crate) fn place(&self) -> String {
        let column = self.row.indent + self.index + 1;
        format!(
            "{}, line {}, column {column}",
            self.row.file,
            self.row.line()
        )
    }

    /// An error that names the cell's place.
    pub(crate) fn error(&self, cause: impl Display) -> Error {
        Error::Input(format!("{}: {cause}", self.place()))
    }
}

pub(super) fn line_error(file: &str, line: u64, cause: impl Display) -> Error {
    Error::Input(format!("{file}, line {line}: {cause}"))
}

/// The text, cut to a length that suits a message.
pub(super) fn shortened(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// `1 cell`, `2 cells`.
pub(crate) fn plural(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!(
        "{} {noun}{ending}",
        ergodic_gallery::format::count(count as u64)
    )
}
