//! CODA, the format of JAGS and BUGS.
//!
//! A chain file has two columns, iteration and value, with one variable after another. The index
//! file gives each variable's name and its first and last line.

use std::collections::HashSet;
use std::ops::Range;

use super::columns::{Heading, Role, is_counter};
use super::table::Table;
use crate::error::{Error, Result};
use crate::input::{Row, plural};

pub(super) struct Index {
    pub(super) file: String,
    variables: Vec<(String, Range<usize>)>,
    names: HashSet<String>,
}

impl Index {
    /// The start of an index, if this is how one starts: a name, 1, and a whole number.
    pub(super) fn begin(file: &str, first: Row) -> Option<Self> {
        let mut index = Self {
            file: file.to_owned(),
            variables: Vec::new(),
            names: HashSet::new(),
        };
        (!first.cell(0).is_number() && index.push(first).is_ok()).then_some(index)
    }

    pub(super) fn push(&mut self, row: Row) -> Result<()> {
        row.require_width(3)?;
        let (name, start) = (row.cell(0).text().into_owned(), self.lines());
        let [first, last] = [row.cell(1).number()?, row.cell(2).number()?];
        if first != start as f64 + 1.0 {
            let cause = format!(
                "in a CODA index this variable would start at line {}",
                start + 1
            );
            return Err(row.cell(1).error(cause));
        } else if !(last >= first && last.fract() == 0.0 && last < 1e15) {
            return Err(row
                .cell(2)
                .error("the last line must be a whole number, and not before the first"));
        } else if !self.names.insert(name.clone()) {
            return Err(row.cell(0).error(format!("`{name}` is listed twice")));
        }
        self.variables.push((name, start..last as usize));
        Ok(())
    }

    fn lines(&self) -> usize {
        self.variables.last().map_or(0, |(_, range)| range.end)
    }

    /// Turns a chain file's two columns into a column for each variable.
    pub(super) fn apply(&self, table: &mut Table) -> Result<()> {
        let (file, index) = (&table.file, &self.file);
        let fault = |cause: String| Err(Error::Input(format!("{file}: {cause}")));
        let [iterations, values] = &table.chains[0].columns[..] else {
            return fault(format!(
                "{index} is a CODA index, so this file should have two columns, iteration and value"
            ));
        };
        if values.values.len() != self.lines() {
            let (found, listed) = (plural(values.values.len(), "row"), self.lines());
            return fault(format!(
                "it has {found}, but the index {index} lists {listed}"
            ));
        }
        for (name, range) in &self.variables {
            if !iterations.values[range.clone()].is_sorted_by(|a, b| a < b) {
                return fault(format!(
                    "the iterations of `{name}` do not rise, so {index} is not this file's index"
                ));
            }
        }
        let columns = self
            .variables
            .iter()
            .map(|(_, range)| values.part(range.clone()));
        table.chains[0].columns = columns.collect();
        let heading = |(index, (name, _)): (usize, &(String, _))| Heading {
            name: name.clone(),
            index,
            role: Role::Variable,
            unnamed: false,
        };
        table.headings = self.variables.iter().enumerate().map(heading).collect();
        Ok(())
    }
}

/// Refuses a chain file that came without its index, whose variables would be run together.
pub(super) fn refuse_lone_chain(table: &Table) -> Result<()> {
    if let [iterations, _] = &table.chains[0].columns[..]
        && !table.has_names
        && iterations.values.chunk_by(|a, b| a < b).all(is_counter)
        && !is_counter(&iterations.values)
    {
        return Err(Error::Input(format!(
            "{}: the first column counts up and starts again, as in a CODA chain file\n\
             Name the index file too: diagnose CODAindex.txt CODAchain1.txt …",
            table.file
        )));
    }
    Ok(())
}
