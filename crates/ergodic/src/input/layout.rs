//! Where a file's table starts: what is title, what is header and what is data.

use std::collections::{HashMap, HashSet};

use super::dialect::{Dialect, spans};
use super::lines::Line;
use super::number::is_value;
use super::options::Delimiter;
use super::row::{line_error, plural};
use crate::error::{Error, Result};

#[derive(Debug)]
pub(super) struct Layout {
    /// The index in the sample of the table's first line.
    pub(super) start: usize,
    pub(super) has_header: bool,
    /// The index of a row of units under the header.
    pub(super) units: Option<usize>,
    /// The number of empty columns to the left of the table.
    pub(super) indent: usize,
    pub(super) width: usize,
    pub(super) notes: Vec<String>,
}

/// A line of the sample, cut after its last cell that is not empty.
struct Shape<'a> {
    line: &'a Line,
    cells: Vec<&'a str>,
    /// The number of cells before that cut.
    full_length: usize,
    first_is_quoted: bool,
    /// The columns that hold text other than a value.
    words: Vec<usize>,
    values: usize,
}

impl Layout {
    pub(super) fn detect(file: &str, sample: &[Line], dialect: Dialect) -> Result<Self> {
        let mut shapes: Vec<Shape> = sample
            .iter()
            .map(|line| Shape::new(line, dialect))
            .collect();
        restore_empty_ends(&mut shapes);
        let Some(typical) = typical(&shapes) else {
            return Err(no_numbers(file, sample, dialect));
        };
        let first_data = shapes.iter().position(|shape| shape.is_data(typical));
        // In a single column, the values before it may be missing ones.
        let last_above = shapes[..first_data.unwrap_or(0)]
            .iter()
            .rposition(|shape| shape.filled() > 0);
        let mut first_data = last_above.map_or(0, |i| i + 1);
        if let [.., upper, lower] = &shapes[..first_data]
            && lower.is_faulty_row_under(upper)
        {
            first_data -= 1;
        }
        let (above, data) = shapes.split_at(first_data);

        let units = matches!(above, [.., _, last] if last.is_units()).then(|| above.len() - 1);
        let above = &above[..units.unwrap_or(above.len())];
        let header = header(file, above, data, typical, dialect.delimiter)?;
        let start = header.map_or(above.len() + usize::from(units.is_some()), |_| {
            above.len() - 1
        });

        let table = || header.into_iter().chain(data);
        let leading = |shape: &Shape| {
            shape
                .cells
                .iter()
                .take_while(|cell| cell.is_empty())
                .count()
        };
        let indent = table().map(leading).min().unwrap_or(0);
        let end = typical
            .cells
            .len()
            .max(header.map_or(0, |header| header.cells.len()));

        let mut notes = Vec::new();
        match &sample[..start] {
            [] => {}
            [title] => notes.push(format!("line {} was taken for a title", title.number)),
            [first, .., last] => {
                notes.push(format!(
                    "lines {} to {} were taken for a title",
                    first.number, last.number
                ));
            }
        }
        notes.extend(units.map(|i| format!("line {} was taken for units", sample[i].number)));
        Ok(Self {
            start,
            has_header: header.is_some(),
            units,
            indent,
            width: end.saturating_sub(indent),
            notes,
        })
    }
}

/// A row of values that ends in empty cells, as a sparse matrix's do, is as long as its fellows.
fn restore_empty_ends(shapes: &mut [Shape]) {
    let mut longest = HashMap::new();
    for shape in shapes.iter().filter(|shape| shape.values > 0) {
        let length = longest.entry(shape.full_length).or_insert(0);
        *length = shape.cells.len().max(*length);
    }
    for shape in shapes.iter_mut().filter(|shape| shape.values > 0) {
        shape.cells.resize(longest[&shape.full_length], "");
    }
}

/// The last line above the data, if it names the columns.
fn header<'a>(
    file: &str,
    above: &'a [Shape<'a>],
    data: &[Shape],
    typical: &Shape,
    by: Delimiter,
) -> Result<Option<&'a Shape<'a>>> {
    let Some((last, earlier)) = above.split_last() else {
        return Ok(None);
    };
    let width = typical.cells.len();
    let fits = |shape: &Shape| {
        let length = shape.cells.len();
        let last_unnamed = shape.full_length >= width && shape.filled() >= 2;
        (width..=typical.full_length).contains(&length)
            || (length + 1 == width && (last_unnamed || has_row_names(data)))
    };
    if fits(last) {
        return match earlier.last() {
            Some(upper) if !last.line.after_gap && upper.rivals(last, by) => {
                let cause = format!(
                    "this line and line {} both look like the names of the columns\n\
                     Delete one, or put # before it.",
                    upper.line.number
                );
                Err(line_error(file, last.line.number, cause))
            }
            _ => Ok(Some(last)),
        };
    }
    // Passing over a header that does not fit would hide a broken file, so only prose is a title.
    let is_prose = by == Delimiter::Space
        || last.filled() < 2
        || last.cells.iter().any(|cell| cell.contains(' '));
    if (is_prose || data[0].line.after_gap) && !(last.values > 0 && earlier.iter().any(fits)) {
        return Ok(None);
    }
    let (found, row) = (plural(last.cells.len(), "cell"), typical.line.number);
    let mut cause = format!("there are {found} here, but {width} on line {row}");
    if by == Delimiter::Comma && width > last.cells.len() {
        cause += "\nIf the numbers have decimal commas, separate the columns with semicolons.";
    }
    Err(line_error(file, last.line.number, cause))
}

/// Whether the first column holds names or counts the rows. R leaves such a column unheaded.
fn has_row_names(data: &[Shape]) -> bool {
    let named = |shape: &Shape| shape.first_is_quoted || shape.words.first() == Some(&0);
    let count = |shape: &Shape| shape.cells.first()?.parse::<u64>().ok();
    let rising = |pair: &[Shape]| count(&pair[0]).is_some() && count(&pair[0]) < count(&pair[1]);
    data.iter().all(named) || (data.len() > 2 && data.windows(2).all(rising))
}

fn no_numbers(file: &str, sample: &[Line], dialect: Dialect) -> Error {
    for line in sample {
        if let Err(error) = line.split(file, dialect.delimiter, &mut Vec::new()) {
            return error;
        }
    }
    match sample {
        [] => Error::Input(format!(
            "{file}: there is no table here: it is empty, or all comments"
        )),
        [only] => line_error(
            file,
            only.number,
            "this line has no numbers, and no rows follow it",
        ),
        [_, second, ..] => {
            let text = super::row::shortened(second.text.trim());
            line_error(
                file,
                second.number,
                format!("expected a row of numbers, but found `{text}`"),
            )
        }
    }
}

/// The first row of the commonest shape that has values. A tie goes to the shape with more values,
/// and then to the later one, since titles come first.
fn typical<'a>(shapes: &'a [Shape<'a>]) -> Option<&'a Shape<'a>> {
    let mut kinds = HashMap::new();
    for shape in shapes.iter().filter(|shape| shape.values > 0) {
        kinds
            .entry((shape.cells.len(), &shape.words))
            .or_insert((0, shape))
            .0 += 1;
    }
    let best = kinds
        .into_values()
        .max_by_key(|&(count, shape)| (count, shape.values, shape.line.number));
    best.map(|(_, shape)| shape)
}

impl<'a> Shape<'a> {
    fn new(line: &'a Line, dialect: Dialect) -> Self {
        let spans = spans(line, dialect.delimiter);
        let mut cells: Vec<&str> = spans.iter().map(|span| span.of(&line.text)).collect();
        cells.truncate(
            cells
                .iter()
                .rposition(|cell| !cell.is_empty())
                .map_or(0, |last| last + 1),
        );
        let filled = (0..cells.len()).filter(|&j| !cells[j].is_empty());
        let (values, words): (Vec<usize>, _) = filled.partition(|&j| is_value(cells[j]));
        Self {
            line,
            cells,
            full_length: spans.len(),
            first_is_quoted: spans.first().is_some_and(|span| span.quoted),
            words,
            values: values.len(),
        }
    }

    fn filled(&self) -> usize {
        self.values + self.words.len()
    }

    /// A row with a slip in it must still count as data, or it would pass for a title.
    fn is_data(&self, typical: &Self) -> bool {
        let has_fraction = |cell: &&str| {
            cell.trim_end_matches(['.', ','])
                .contains(['.', ',', '/', '%'])
                && is_value(cell)
        };
        let mostly_values = 2 * self.values >= typical.values
            && self.words.len() <= self.values + typical.words.len();
        (self.words.is_empty() && self.values > 0)
            || (self.cells.len(), &self.words) == (typical.cells.len(), &typical.words)
            || (mostly_values && self.cells.iter().any(has_fraction))
    }

    /// Whether this is a first row with a slip such as `about 2.5`, directly under its header.
    fn is_faulty_row_under(&self, upper: &Self) -> bool {
        let is_decimal =
            |word: &str| word.trim_end_matches(['.', ',']).contains(['.', ',']) && is_value(word);
        let has_number = self.values > 0
            || self
                .cells
                .iter()
                .flat_map(|cell| cell.split(' '))
                .any(is_decimal);
        let is_header = upper.values == 0 && upper.cells.len() == self.cells.len();
        has_number && is_header && !self.line.after_gap
    }

    /// Whether every cell is like `(kg)`, `[s]` or `-`.
    fn is_units(&self) -> bool {
        let bracketed = |cell: &str| cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
        let is_unit = |cell: &&str| matches!(*cell, "" | "-" | "%") || bracketed(cell);
        // R prints [,1] [,2] over a matrix.
        self.cells.iter().all(is_unit) && !self.line.text.contains("[,")
    }

    /// Whether this line has as good a claim to be the header as the one below it.
    fn rivals(&self, lower: &Self, by: Delimiter) -> bool {
        let distinct = self.cells.iter().collect::<HashSet<_>>().len();
        // Between spaces, any title of the right number of words has the shape of a header.
        let could_be_title = by == Delimiter::Space || lower.filled() < 2;
        !could_be_title
            && self.cells.len() == lower.cells.len()
            && distinct == self.cells.len()
            && self.filled() + 1 >= lower.filled()
            && self.filled() >= 2
    }
}
