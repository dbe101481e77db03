//! The draws of all the files together, by variable and by chain.

use std::collections::HashMap;
use std::path::PathBuf;

use super::table::{self, Content, MOST_CHAINS, MOST_VALUES, Series, Table};
use super::{coda, columns};
use crate::error::{Error, Result};
use crate::input::{Options, Reader, plural};
use crate::progress_bar::ProgressBar;

pub(super) struct Draws {
    /// What to call each chain: its entry in the chain column, or else its number.
    pub(super) labels: Vec<String>,
    pub(super) variables: Vec<Variable>,
    /// The number of draws left out at the start of each chain.
    pub(super) burn_in: usize,
    pub(super) warnings: Vec<String>,
}

pub(super) struct Variable {
    pub(super) name: String,
    /// Each chain, whole.
    pub(super) series: Vec<Series>,
}

impl Variable {
    fn shortest(&self) -> usize {
        self.series
            .iter()
            .map(|series| series.values.len())
            .min()
            .unwrap_or(0)
    }

    /// The chains after the burn-in, cut to the length of the shortest.
    pub(super) fn chains(&self, burn_in: usize) -> Vec<&[f64]> {
        let end = self.shortest();
        self.series
            .iter()
            .map(|series| &series.values[burn_in..end])
            .collect()
    }
}

pub(super) fn read(paths: &[PathBuf], options: &Options) -> Result<Draws> {
    let (mut tables, mut index) = (Vec::new(), None::<coda::Index>);
    let (mut room, mut warnings) = (MOST_VALUES, Vec::new());
    for path in paths {
        let mut reader = Reader::open(path, options)?;
        let _spinner = ProgressBar::spinner(&format!("Reading {}", reader.name()));
        match table::read(&mut reader, &mut room, &mut warnings)? {
            Content::Table(table) => tables.push(table),
            Content::CodaIndex(_) if index.is_some() => {
                return Err(
                    reader.error("this is a second CODA index: give one, and its chain files")
                );
            }
            Content::CodaIndex(found) => index = Some(found),
        }
        warnings.extend(reader.notes());
    }
    if let Some(index) = index.as_ref().filter(|_| tables.is_empty()) {
        return Err(Error::Input(format!(
            "{}: this is a CODA index, which holds no draws\n\
             Name the chain files after it: diagnose CODAindex.txt CODAchain1.txt …",
            index.file
        )));
    }
    for table in &mut tables {
        if let Some(index) = &index {
            index.apply(table)?;
        } else {
            coda::refuse_lone_chain(table)?;
            columns::keep_variables(table, &mut warnings)?;
        }
    }
    join(tables, warnings)
}

/// Matches the tables' columns by name.
fn join(tables: Vec<Table>, warnings: Vec<String>) -> Result<Draws> {
    let first = tables[0].file.clone();
    let names: Vec<String> = tables[0].headings.iter().map(|h| h.name.clone()).collect();
    let places: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
    let variable = |name: &String| Variable {
        name: name.clone(),
        series: Vec::new(),
    };
    let mut variables: Vec<Variable> = names.iter().map(variable).collect();
    let (mut labels, one_file) = (Vec::new(), tables.len() == 1);

    for Table {
        file,
        headings,
        chains,
        ..
    } in tables
    {
        let mismatch = |has: &str, name: &str, lacks: &str| {
            Error::Input(format!(
                "{has} has a variable `{name}`, but {lacks} does not\nEach chain must have the same variables."
            ))
        };
        let place = |name: &str| {
            places
                .get(name)
                .copied()
                .ok_or_else(|| mismatch(&file, name, &first))
        };
        let order: Vec<usize> = headings
            .iter()
            .map(|h| place(&h.name))
            .collect::<Result<_>>()?;
        for chain in chains {
            let label = chain.label.filter(|_| one_file);
            labels.push(label.unwrap_or_else(|| (labels.len() + 1).to_string()));
            for (&place, series) in order.iter().zip(chain.columns) {
                variables[place].series.push(series);
            }
        }
        if let Some(missing) = variables.iter().find(|v| v.series.len() < labels.len()) {
            return Err(mismatch(&first, &missing.name, &file));
        } else if labels.len() > MOST_CHAINS {
            return Err(Error::Input(format!(
                "{file}: there are more chains than the limit of 10,000"
            )));
        }
    }
    Ok(Draws {
        labels,
        variables,
        burn_in: 0,
        warnings,
    })
}

impl Draws {
    /// Keeps the variables asked for, or all of them if none was.
    pub(super) fn select(&mut self, wanted: &[String]) -> Result<()> {
        let selects = |wanted: &String, variable: &Variable| {
            let rest = variable.name.strip_prefix(wanted.as_str());
            let is_index = |rest: &str| {
                rest.strip_prefix('.')
                    .is_some_and(|i| i.starts_with(char::is_numeric))
            };
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('[') || is_index(rest))
        };
        if let Some(name) = wanted
            .iter()
            .find(|w| !self.variables.iter().any(|v| selects(w, v)))
        {
            let names = super::advice::list(self.variables.iter().map(|v| v.name.as_str()));
            return Err(Error::Input(format!(
                "there is no variable `{name}`, only {names}"
            )));
        }
        self.variables
            .retain(|v| wanted.is_empty() || wanted.iter().any(|w| selects(w, v)));
        Ok(())
    }

    /// Sets the burn-in, and warns where chains are cut to one length or repeat each other.
    pub(super) fn trim(&mut self, burn_in: usize) -> Result<()> {
        let lengths = || self.variables.iter().map(Variable::shortest);
        let (shortest, longest) = (lengths().min().unwrap_or(0), lengths().max().unwrap_or(0));
        let count = |n: usize| plural(n, "draw");
        if burn_in >= shortest {
            let has = count(shortest);
            return Err(Error::Input(format!(
                "--burn-in {burn_in} leaves nothing: the shortest chain has {has}"
            )));
        }
        self.burn_in = burn_in;

        let chains = || self.labels.iter().zip(&self.variables[0].series);
        let short = chains().min_by_key(|(_, series)| series.values.len());
        let long = chains().max_by_key(|(_, series)| series.values.len());
        if let Some(((a, short), (b, long))) = short.zip(long)
            && short.values.len() < long.values.len()
        {
            let (short, long) = (count(short.values.len()), count(long.values.len()));
            self.warnings.push(format!(
                "the chains are of unequal length: chain {a} has {short} and chain {b} has {long}, \
                 so each is cut off after its first {short}"
            ));
        }
        if shortest < longest {
            let (shortest, longest) = (count(shortest), count(longest));
            self.warnings.push(format!(
                "the variables have from {shortest} to {longest} a chain; each keeps all its own"
            ));
        }

        let varies = |series: &Series| series.values.windows(2).any(|pair| pair[0] != pair[1]);
        let repeats = |&c: &usize| {
            self.variables
                .iter()
                .all(|v| v.series[c].values == v.series[c - 1].values)
                && self.variables.iter().any(|v| varies(&v.series[c]))
        };
        if let Some(c) = (1..self.labels.len()).find(repeats) {
            let (a, b) = (&self.labels[c - 1], &self.labels[c]);
            self.warnings.push(format!(
                "chains {a} and {b} are identical, so the errors are too small; give each chain its own seed"
            ));
        }
        Ok(())
    }

    /// The number of draws used from each chain. In CODA files some variables may have more.
    pub(super) fn per_chain(&self) -> usize {
        self.variables
            .iter()
            .map(Variable::shortest)
            .min()
            .unwrap_or(0)
            - self.burn_in
    }
}
