//! Tables: cells of text, which a terminal or the book lays out.

mod terminal;

use crate::text;

/// How a column lines up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// Text, which wraps where the table is too wide.
    Left,
    /// Whole numbers, or numbers with equal decimals.
    Right,
    /// Numbers, on the decimal point of the first number in each cell.
    Decimal,
    /// Estimates, on the ± sign.
    Estimate,
}

/// What a cell's colour should say. Its text must say the same, for readers without colour.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tone {
    /// Nothing.
    #[default]
    Plain,
    /// This matters more than its neighbours.
    Strong,
    /// This matters less than its neighbours.
    Quiet,
    /// All is well.
    Good,
    /// Take care.
    Caution,
    /// Something is wrong.
    Bad,
}

/// One cell. Any string converts into a plain one.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// Plain text, with no markup.
    pub text: String,
    /// What its colour should say.
    pub tone: Tone,
}

impl Cell {
    /// A cell with a tone.
    pub fn new(text: impl Into<String>, tone: Tone) -> Self {
        let text = text::clean(text);
        Self { text, tone }
    }
}

impl<T: Into<String>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self::new(text, Tone::Plain)
    }
}

/// The head of a column.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// Plain text, with no markup.
    pub heading: String,
    /// How its cells line up.
    pub align: Align,
}

/// A line across a terminal table, before the row with this index.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Section {
    row: usize,
    name: String,
    about: String,
}

/// A table with a title and a caption, either of which may be empty.
///
/// ```
/// use ergodic_gallery::{Align, Table, Terminal};
///
/// let table = Table::new("Stationary law")
///     .column("state", Align::Left)
///     .column("π", Align::Decimal)
///     .row(["sun", "0.75"])
///     .row(["rain", "0.25"]);
/// assert!(table.to_terminal(Terminal::new(80)).ends_with("rain   0.25"));
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[must_use]
#[non_exhaustive]
pub struct Table {
    /// A few words above the table.
    pub title: String,
    /// What the reader should see in it.
    pub caption: String,
    /// The columns, from left to right.
    pub columns: Vec<Column>,
    /// The rows, each with a cell for every column.
    pub rows: Vec<Vec<Cell>>,
    sections: Vec<Section>,
}

impl Table {
    /// A table with no columns yet.
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: text::clean(title),
            caption: String::new(),
            columns: Vec::new(),
            rows: Vec::new(),
            sections: Vec::new(),
        }
    }

    /// Sets the caption.
    pub fn caption(mut self, caption: impl Into<String>) -> Self {
        self.caption = text::clean(caption);
        self
    }

    /// Adds a column.
    pub fn column(mut self, heading: impl Into<String>, align: Align) -> Self {
        let heading = text::clean(heading);
        self.columns.push(Column { heading, align });
        self
    }

    /// Adds a row. A short one is filled with empty cells.
    pub fn row(mut self, cells: impl IntoIterator<Item: Into<Cell>>) -> Self {
        let mut row: Vec<Cell> = cells.into_iter().map(Into::into).collect();
        row.resize(row.len().max(self.columns.len()), Cell::default());
        self.rows.push(row);
        self
    }

    /// Adds several rows.
    pub fn rows(self, rows: impl IntoIterator<Item: IntoIterator<Item: Into<Cell>>>) -> Self {
        rows.into_iter().fold(self, Self::row)
    }

    /// Heads the rows that follow.
    pub(crate) fn section(mut self, name: &str, about: String) -> Self {
        let (row, name) = (self.rows.len(), name.to_owned());
        self.sections.push(Section { row, name, about });
        self
    }
}
