//! Tables: cells of text, which a terminal or the book lays out.

use anstyle::{AnsiColor, Style};

use crate::text::{self, Terminal, spaces};

/// The spaces between columns.
const GAP: usize = 2;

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

impl Tone {
    fn style(self) -> Style {
        match self {
            Self::Plain => Style::new(),
            Self::Strong => Style::new().bold(),
            Self::Quiet => Style::new().dimmed(),
            Self::Good => AnsiColor::Green.on_default(),
            Self::Caution => AnsiColor::Yellow.on_default(),
            Self::Bad => AnsiColor::Red.on_default().bold(),
        }
    }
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
}

impl Table {
    /// A table with no columns yet.
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: text::clean(title),
            caption: String::new(),
            columns: Vec::new(),
            rows: Vec::new(),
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

    /// The table as lines of text, with no line end after the last.
    ///
    /// Where it is too wide, text wraps. If that is not enough, it is printed in parts, each
    /// repeating the first column. Numbers are never cut.
    pub fn to_terminal(&self, terminal: Terminal) -> String {
        let mut columns: Vec<Laid> = (0..self.columns.len()).map(|j| self.lay(j)).collect();
        narrow(&mut columns, terminal.width);

        let mut lines = terminal.paragraph(Tone::Strong.style(), &self.title);
        for (index, part) in parts(&columns, terminal.width).iter().enumerate() {
            if index > 0 {
                lines.push(String::new());
            }
            lines.extend(row_lines(part, 0, terminal));
            let rule = "─".repeat(total_width(part.iter().copied()));
            lines.push(terminal.paint(Tone::Quiet.style(), &rule));
            lines.extend((1..=self.rows.len()).flat_map(|i| row_lines(part, i, terminal)));
        }
        lines.extend(terminal.paragraph(Tone::Quiet.style(), &self.caption));
        text::join(&lines)
    }

    fn lay(&self, j: usize) -> Laid {
        let Column { heading, align } = &self.columns[j];
        let cell = |row: &Vec<Cell>| row.get(j).cloned().unwrap_or_default();
        let mut cells: Vec<Cell> = self.rows.iter().map(cell).collect();
        if *align == Align::Decimal {
            align_points(&mut cells);
        }
        cells.insert(0, Cell::new(heading, Tone::Plain));
        let width = cells.iter().map(|cell| text::width(&cell.text)).max();
        Laid {
            cells,
            width: width.unwrap_or(0),
            align: *align,
        }
    }
}

/// A column with its width settled. The first cell is the heading.
struct Laid {
    cells: Vec<Cell>,
    width: usize,
    align: Align,
}

impl Laid {
    /// The least width that breaks no number, and no word of ordinary length.
    fn narrowest(&self) -> usize {
        const LONG_WORD: usize = 24;
        let unbroken = |(i, cell): (usize, &Cell)| {
            if i == 0 || self.align == Align::Left {
                let longest = cell.text.split(' ').map(text::width).max();
                longest.unwrap_or(0).min(LONG_WORD)
            } else {
                text::width(&cell.text)
            }
        };
        let widths = self.cells.iter().enumerate().map(unbroken);
        widths.max().unwrap_or(0)
    }
}

/// Pads the cells to one width, with their decimal points in line.
fn align_points(cells: &mut [Cell]) {
    let split = |cell: &Cell| {
        let whole_part = |c: &char| c.is_ascii_digit() || matches!(c, ',' | '-' | '−' | '+');
        let before = cell.text.chars().take_while(whole_part).count();
        (before, text::width(&cell.text).saturating_sub(before))
    };
    let left = cells.iter().map(|cell| split(cell).0).max().unwrap_or(0);
    let right = cells.iter().map(|cell| split(cell).1).max().unwrap_or(0);
    for cell in cells {
        let (before, after) = split(cell);
        cell.text = spaces(left - before) + &cell.text + &spaces(right - after);
    }
}

fn total_width<'a>(columns: impl Iterator<Item = &'a Laid>) -> usize {
    let with_gaps: usize = columns.map(|column| column.width + GAP).sum();
    with_gaps.saturating_sub(GAP)
}

/// Takes room from the columns with most to spare, until the table fits or none has any.
fn narrow(columns: &mut [Laid], width: usize) {
    let floors: Vec<usize> = columns.iter().map(Laid::narrowest).collect();
    for _ in width..total_width(columns.iter()) {
        let spare = |&j: &usize| columns[j].width - floors[j];
        match (0..columns.len()).max_by_key(spare) {
            Some(j) if spare(&j) > 0 => columns[j].width -= 1,
            _ => break,
        }
    }
}

/// Groups of columns that fit side by side, each led by the first column.
fn parts(columns: &[Laid], width: usize) -> Vec<Vec<&Laid>> {
    let Some((first, others)) = columns.split_first() else {
        return Vec::new();
    };
    let (mut parts, mut part) = (Vec::new(), vec![first]);
    for column in others {
        if part.len() > 1 && total_width(part.iter().copied()) + GAP + column.width > width {
            parts.push(std::mem::replace(&mut part, vec![first]));
        }
        part.push(column);
    }
    parts.push(part);
    parts
}

/// Row `i`, which takes several lines where a cell wraps.
fn row_lines(columns: &[&Laid], i: usize, terminal: Terminal) -> Vec<String> {
    let wrap = |column: &&Laid| match &column.cells[i].text {
        short if text::width(short) <= column.width => vec![short.clone()],
        long => text::wrap(long, column.width),
    };
    let wrapped: Vec<Vec<String>> = columns.iter().map(wrap).collect();
    let height = wrapped.iter().map(Vec::len).max().unwrap_or(0);
    let line = |k: usize| {
        let pieces = columns.iter().zip(&wrapped).map(|(column, lines)| {
            let piece = lines.get(k).map_or("", String::as_str);
            let padding = spaces(column.width.saturating_sub(text::width(piece)));
            let piece = terminal.paint(column.cells[i].tone.style(), piece);
            match column.align {
                Align::Left => piece + &padding,
                Align::Right | Align::Decimal => padding + &piece,
            }
        });
        pieces.collect::<Vec<_>>().join(&spaces(GAP))
    };
    (0..height).map(line).collect()
}
