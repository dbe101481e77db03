//! One line of a matrix's file, before it is known which of its cells are names.

use super::states::Name;
use crate::error::Result;
use crate::input::{Cell, Row};

/// A cell of the first row or column, which may yet turn out to be a name or a number.
pub(super) struct Edge {
    pub(super) name: Name,
    pub(super) value: Result<f64>,
    pub(super) is_word: bool,
}

/// A line of the file.
pub(super) struct Line {
    pub(super) number: u64,
    /// All the cells of the first line, and the first cell of any other.
    pub(super) edge: Vec<Edge>,
    pub(super) rest: Vec<f64>,
    /// The place of the first empty cell in `rest`.
    pub(super) blank: Option<String>,
    /// The last cell, if it is a word and the line is not the first.
    last_word: Option<Edge>,
}

impl Line {
    pub(super) fn new(row: &Row, is_first: bool) -> Result<Self> {
        let on_edge = if is_first { row.len().max(1) } else { 1 };
        let edge = (0..on_edge)
            .map(|index| Edge::new(&row.cell(index)))
            .collect();
        let (mut rest, mut blank) = (Vec::with_capacity(row.len()), None);
        let last = row.cell(row.len().saturating_sub(1));
        let ends_in_word = row.len() > on_edge && !last.is_empty() && !last.is_number();
        let numbers = row.cells().take(row.len() - usize::from(ends_in_word));
        for cell in numbers.skip(on_edge) {
            if cell.is_empty() {
                blank.get_or_insert_with(|| cell.place());
            }
            rest.push(probability(&cell)?);
        }
        Ok(Self {
            number: row.line(),
            edge,
            rest,
            blank,
            last_word: ends_in_word.then(|| Edge::new(&last)),
        })
    }

    pub(super) fn len(&self) -> usize {
        self.edge.len() + self.rest.len()
    }

    /// Its numbers, with 0 for a name.
    pub(super) fn values(&self) -> impl Iterator<Item = f64> {
        let edge = self
            .edge
            .iter()
            .map(|cell| *cell.value.as_ref().unwrap_or(&0.0));
        edge.chain(self.rest.iter().copied())
    }

    /// Whether a cell on its edge has this text.
    pub(super) fn has(&self, text: &str) -> bool {
        self.edge.iter().any(|cell| cell.name.text == text)
    }

    pub(super) fn sums_to(&self, total: f64) -> bool {
        (self.values().sum::<f64>() - total).abs() < 1e-9
    }
}

/// Deals with a last column of words. Names from the header are moved to the first column, and
/// anything else is a remark, and dropped. Returns whether there were remarks.
pub(super) fn settle_last_words(lines: &mut [Line], mut header: Option<&mut Line>) -> Result<bool> {
    let mut words: Vec<Edge> = Vec::new();
    for line in lines.iter_mut() {
        let can_spare = line.edge.len() > 1;
        words.extend((line.last_word.take()).or_else(|| {
            line.edge
                .pop_if(|cell| can_spare && cell.is_word && cell.value.is_err())
        }));
    }
    let n = lines.len();
    if words.is_empty() || words.len() < n || lines.iter().any(|line| line.len() < n) {
        // Not a column to spare, so each of these words stands where a number should.
        return words
            .into_iter()
            .try_for_each(|word| word.value.map(drop))
            .map(|()| false);
    }
    if let Some(header) = &mut header {
        header.edge.truncate(lines[0].len());
    }
    let heads_a_column = |word: &Edge| header.iter().any(|header| header.has(&word.name.text));
    let are_names = lines[0].len() == n && words.iter().all(heads_a_column);
    if are_names {
        for (line, name) in lines.iter_mut().zip(words) {
            line.edge.insert(0, name);
        }
    }
    Ok(!are_names)
}

impl Edge {
    fn new(cell: &Cell) -> Self {
        let name = Name {
            text: cell.text().into_owned(),
            place: cell.place(),
        };
        // `NA` and `Inf` are numbers to the reader, but here they are North America and Infected.
        let is_word =
            !cell.is_empty() && (!cell.is_number() || name.text.chars().all(char::is_alphabetic));
        Self {
            name,
            value: probability(cell),
            is_word,
        }
    }
}

fn probability(cell: &Cell) -> Result<f64> {
    if cell.is_empty() {
        return Ok(0.0);
    }
    let value = cell.number()?;
    let cause = if value < 0.0 {
        "is negative, so it is not a probability"
    } else if !value.is_finite() {
        "is not a probability"
    } else if value < f64::MIN_POSITIVE && is_written_as_positive(&cell.text()) {
        // Reading it as 0 would change which states lead to which.
        "is too small for double precision, which ends near 1e-308"
    } else {
        return Ok(value.abs()); // Not −0.
    };
    let text: String = cell.text().chars().take(40).collect();
    Err(cell.error(format!("`{text}` {cause}")))
}

fn is_written_as_positive(text: &str) -> bool {
    let mut digits = text
        .chars()
        .take_while(|c| !matches!(c, 'e' | 'E' | 'd' | 'D' | '/' | '⁄'));
    digits.any(|c| matches!(c, '1'..='9'))
}
