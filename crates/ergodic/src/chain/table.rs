//! From a file's cells to a square of numbers, and the names above it and beside it.
//!
//! Names may be numbers, so the table's shape has a say in what is a name: a square matrix with
//! one row too many may have a header, and one with a column too many may have named rows.

use ergodic_gallery::format::count;

use super::MOST_STATES;
use super::line::{Edge, Line, settle_last_words};
use super::states::Name;
use crate::error::{Error, Result};
use crate::input::{Reader, plural};

/// A square of numbers, none negative.
pub(super) struct Table {
    pub(super) header: Option<Vec<Name>>,
    pub(super) row_names: Option<Vec<Name>>,
    pub(super) rows: Vec<Vec<f64>>,
    /// Each row's line in the file.
    pub(super) lines: Vec<u64>,
    /// The place of the first empty cell. Empty cells are read as 0.
    pub(super) blank: Option<String>,
    pub(super) notes: Vec<String>,
}

impl Table {
    pub(super) fn read(reader: &mut Reader) -> Result<Self> {
        let mut lines = read_lines(reader)?;
        let is_header = lines.len() > 1 && (reader.has_header() || starts_with_names(&lines));
        let mut header = is_header.then(|| lines.remove(0));
        let mut notes = Vec::new();
        if settle_last_words(&mut lines, header.as_mut())? {
            notes.push("the last column was taken for remarks".to_owned());
        }
        let n = lines.len();
        let width = common_width(reader, &lines)?;

        let has_totals = has_totals(&lines, width);
        if has_totals {
            notes.push("the last column was taken for the rows' totals".to_owned());
        }
        let width = width - usize::from(has_totals);
        let named = has_row_names(&lines, header.as_ref(), width);
        let columns = width - usize::from(named);
        if n.max(columns) > MOST_STATES {
            return Err(reader.error(too_large()));
        } else if columns != n {
            return Err(reader.error(not_square(&lines, header.as_ref(), columns, named)));
        }

        let header = match header {
            Some(line) => Some(column_names(reader, line, n, has_totals, named)?),
            None => reader
                .names_in_comment()
                .and_then(|names| Name::from_comment(reader, names, n)),
        };
        let mut table = Self {
            header,
            row_names: named.then(Vec::new),
            rows: Vec::with_capacity(n),
            lines: lines.iter().map(|line| line.number).collect(),
            blank: None,
            notes,
        };
        for line in lines {
            table.push(line, n)?;
        }
        Ok(table)
    }

    fn push(&mut self, line: Line, n: usize) -> Result<()> {
        let mut edge = line.edge.into_iter();
        if let Some(names) = &mut self.row_names {
            names.extend(edge.next().map(|cell| cell.name));
        }
        let mut row = Vec::with_capacity(n);
        for cell in edge.take(n) {
            if cell.name.text.is_empty() {
                self.blank.get_or_insert(cell.name.place);
            }
            row.push(cell.value?);
        }
        self.blank = self.blank.take().or(line.blank);
        row.extend(line.rest);
        row.resize(n, 0.0);
        self.rows.push(row);
        Ok(())
    }
}

fn read_lines(reader: &mut Reader) -> Result<Vec<Line>> {
    // Besides the states there may be a header, a column of names and a column of totals.
    let most = MOST_STATES + 2;
    let mut lines = Vec::new();
    while let Some(row) = reader.next_row()? {
        if row.len() > most || lines.len() == most {
            return Err(row.error(too_large()));
        }
        lines.push(Line::new(&row, lines.is_empty())?);
    }
    Ok(lines)
}

/// Whether the cells number some states: whole numbers, in increasing order.
fn are_numbered<'a>(cells: impl IntoIterator<Item = &'a Edge>) -> bool {
    let numbers: Option<Vec<i64>> = cells
        .into_iter()
        .map(|cell| cell.name.text.parse().ok())
        .collect();
    numbers.is_some_and(|numbers| numbers.is_sorted_by(|a, b| a < b))
}

/// Whether the first line names the columns, although it could be read as numbers.
fn starts_with_names(lines: &[Line]) -> bool {
    let (first, below) = (&lines[0].edge, &lines[1..]);
    let n = below.len();
    let same_as_rows = |names: &[Edge]| {
        let rows = below.iter().map(|line| &line.edge[0].name.text);
        names.iter().map(|cell| &cell.name.text).eq(rows)
    };
    let has_corner = first[0].is_word || first[0].name.text.is_empty();
    first
        .iter()
        .all(|cell| cell.is_word || cell.name.text.is_empty())
        || (first.len() == n && n > 1 && (are_numbered(first) || same_as_rows(first)))
        || (first.len() == n + 1
            && n > 1
            && has_corner
            && (are_numbered(&first[1..]) || same_as_rows(&first[1..])))
}

/// Whether the first of `width` columns names the rows.
fn has_row_names(lines: &[Line], header: Option<&Line>, width: usize) -> bool {
    let column = || lines.iter().map(|line| &line.edge[0]);
    let words = column().filter(|cell| cell.is_word).count();
    if width != lines.len() + 1 {
        return 2 * words > lines.len();
    }
    let is_unheaded = |header: &Line| header.len() < width || header.edge[0].name.text.is_empty();
    let heads_a_column = |cell: &Edge| header.is_some_and(|header| header.has(&cell.name.text));
    // Rows that sum to 1 as they stand have no names. A row is missing instead.
    words > 0
        || header.is_some_and(is_unheaded)
        || (!lines.iter().all(|line| line.sums_to(1.0))
            && (are_numbered(column()) || column().all(heads_a_column)))
}

/// Whether there is a column too many, and it holds the sums with which a spreadsheet checks rows.
fn has_totals(lines: &[Line], width: usize) -> bool {
    let Some(before) = width
        .checked_sub(lines.len() + 1)
        .filter(|&names| names <= 1)
    else {
        return false;
    };
    let is_one = |x: f64| (x - 1.0).abs() < 1e-9;
    lines.iter().all(|line| {
        (before == 1 || !line.edge[0].is_word)
            && line.values().last().is_some_and(is_one)
            && is_one(line.values().skip(before).take(lines.len()).sum())
    })
}

/// The number of cells in each line, or an error at the first line that differs.
fn common_width(reader: &Reader, lines: &[Line]) -> Result<usize> {
    let lengths = || lines.iter().map(Line::len);
    let votes = |length: usize| {
        (
            lengths().filter(|&other| other == length).count(),
            length == lines.len(),
        )
    };
    let mut candidates: Vec<usize> = lengths().collect();
    candidates.dedup();
    let width = candidates
        .into_iter()
        .max_by_key(|&length| votes(length))
        .unwrap_or(1);
    let (Some(odd), Some(usual)) = (
        lines.iter().find(|line| line.len() != width),
        lines.iter().find(|line| line.len() == width),
    ) else {
        return Ok(width);
    };
    Err(Error::Input(format!(
        "{}, line {}, column {}: this row has {}, but the one on line {} has {width}\n\
         Each row needs a number for every state, with 0 for a step that cannot happen.",
        reader.name(),
        odd.number,
        odd.len().min(width) + 1,
        plural(odd.len(), "cell"),
        usual.number,
    )))
}

fn column_names(
    reader: &Reader,
    header: Line,
    n: usize,
    has_totals: bool,
    named: bool,
) -> Result<Vec<Name>> {
    let mut names: Vec<Name> = header.edge.into_iter().map(|cell| cell.name).collect();
    // The corner above the rows' names may be filled, empty or left out.
    let has_corner =
        named && (names.len() > n + usize::from(has_totals) || names[0].text.is_empty());
    names.drain(..usize::from(has_corner));
    if has_totals {
        names.truncate(n);
    }
    if names.len() != n {
        let (file, line, found) = (reader.name(), header.number, plural(names.len(), "name"));
        let cause = format!(
            "the header has {found}, but the matrix has {}",
            plural(n, "column")
        );
        return Err(Error::Input(format!("{file}, line {line}: {cause}")));
    }
    Ok(names)
}

fn not_square(lines: &[Line], header: Option<&Line>, columns: usize, named: bool) -> String {
    let place = match lines {
        [first, .., last] => format!("lines {} to {} hold", first.number, last.number),
        _ => format!("line {} holds", lines.first().map_or(1, |line| line.number)),
    };
    let mut message = format!(
        "the matrix is not square: {place} {} of {}\n\
         A transition matrix has one row and one column for each state.",
        plural(lines.len(), "row"),
        plural(columns, "number"),
    );
    if let Some(header) = header {
        message += &format!(" Line {} was taken for the columns' names.", header.number);
    }
    if named {
        message += " The first column was taken for the rows' names.";
    }
    message
}

fn too_large() -> String {
    format!(
        "the matrix is past the limit of {} states",
        count(MOST_STATES as u64)
    )
}
