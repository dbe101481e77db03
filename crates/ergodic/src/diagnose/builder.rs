//! Fills a table row by row, sending each row to its chain.

use std::collections::HashMap;

use super::columns::{Heading, Role};
use super::table::{Chain, MOST_CHAINS, Series, Table, too_many_values};
use crate::error::{Error, Result};
use crate::input::{Cell, Row};

pub(super) struct Builder {
    kept: Vec<(Heading, Contents)>,
    chain_column: Option<usize>,
    chains: Vec<Chain>,
    by_label: HashMap<String, usize>,
    /// The chain of the last row, and its cell's text, which the next row will probably repeat.
    current: Option<(usize, String)>,
}

impl Builder {
    pub(super) fn new(all: &[Heading]) -> Self {
        let kept = all
            .iter()
            .filter(|heading| !matches!(heading.role, Role::Chain | Role::Skipped));
        Self {
            kept: kept
                .map(|heading| (heading.clone(), Contents::default()))
                .collect(),
            chain_column: all.iter().position(|heading| heading.role == Role::Chain),
            chains: Vec::new(),
            by_label: HashMap::new(),
            current: None,
        }
    }

    /// The number of values kept from each row.
    pub(super) fn columns(&self) -> usize {
        self.kept.len()
    }

    /// Adds a row, taking its values from `room`, the number still allowed.
    pub(super) fn push(&mut self, row: Row, width: usize, room: &mut usize) -> Result<()> {
        row.require_width(width)?;
        let Some(left) = room.checked_sub(self.kept.len().max(1)) else {
            return Err(too_many_values(&row.cell(0).place()));
        };
        *room = left;
        let chain = self.chain_of(row)?;
        for ((heading, contents), series) in
            self.kept.iter_mut().zip(&mut self.chains[chain].columns)
        {
            let cell = row.cell(heading.index);
            series.push(contents.read(cell)?, cell);
        }
        Ok(())
    }

    fn chain_of(&mut self, row: Row) -> Result<usize> {
        let cell = self.chain_column.map(|column| row.cell(column));
        let text = cell.map(|cell| cell.text()).unwrap_or_default();
        if let Some((chain, last)) = &self.current
            && *last == text
        {
            return Ok(*chain);
        }
        // By value where it has one, so that 1 and 1.0 are the same chain.
        let label = match cell.map(|cell| (cell, cell.number())) {
            None => None,
            Some((cell, Ok(x))) if x.is_nan() => {
                return Err(cell.error("this draw's chain is missing"));
            }
            Some((_, Ok(x))) => Some(x.to_string()),
            Some((_, Err(_))) => Some(text.to_string()),
        };
        let next = self.chains.len();
        let chain = *self
            .by_label
            .entry(label.clone().unwrap_or_default())
            .or_insert(next);
        if chain == MOST_CHAINS {
            let cause = "there are more chains than the limit of 10,000\n\
                         If the column called chain is a variable, rename it.";
            return Err(row.error(cause));
        } else if chain == next {
            self.chains.push(Chain {
                label,
                columns: vec![Series::default(); self.kept.len()],
            });
        }
        self.current = Some((chain, text.into_owned()));
        Ok(chain)
    }

    /// The table, without the columns that turned out to hold only text.
    pub(super) fn finish(
        self,
        file: String,
        has_names: bool,
        warnings: &mut Vec<String>,
    ) -> Result<Table> {
        let (headings, mut contents): (Vec<_>, Vec<_>) = self.kept.into_iter().unzip();
        let mut keep = Vec::new();
        let others = headings
            .iter()
            .zip(&contents)
            .any(|(h, c)| h.role == Role::Variable && c.has_number);
        for (heading, contents) in headings.iter().zip(&mut contents) {
            match contents.first_text.take() {
                Some(error) if !others => return Err(error),
                Some(error) => {
                    warnings.push(format!(
                        "{} is left out, as it holds only text ({error})",
                        heading.name
                    ));
                    keep.push(false);
                }
                None => keep.push(contents.has_number || !heading.unnamed),
            }
        }
        let mut table = Table {
            file,
            has_names,
            headings,
            chains: self.chains,
        };
        table.retain(&keep);
        Ok(table)
    }
}

/// A column of text is passed over, but text among numbers is a mistake in the file.
#[derive(Default)]
struct Contents {
    has_number: bool,
    first_text: Option<Error>,
}

impl Contents {
    fn read(&mut self, cell: Cell) -> Result<f64> {
        let value = match cell.number() {
            Ok(value) => value,
            // A number that can be read in two ways is no text.
            Err(error) if cell.is_number() => return Err(error),
            Err(error) => {
                self.first_text.get_or_insert(error);
                f64::NAN
            }
        };
        self.has_number |= !value.is_nan();
        self.first_text
            .take_if(|_| self.has_number)
            .map_or(Ok(value), Err)
    }
}
