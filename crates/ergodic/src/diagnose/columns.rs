//! Which columns are variables, and which only keep count of chains and iterations.

use std::collections::HashMap;

use super::table::{Chain, Table};
use crate::error::{Error, Result};
use crate::input::Row;

/// Names that a column counting the rows often has, but that a variable could have too.
const COUNTERS: [&str; 10] = [
    "draw",
    "step",
    "sample",
    "index",
    "id",
    "row",
    "t",
    "i",
    "unnamed: 0",
    "...1",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Variable,
    Chain,
    /// It gives the order of the draws.
    Iteration,
    Skipped,
}

#[derive(Debug, Clone)]
pub(super) struct Heading {
    pub(super) name: String,
    /// Its place in the row, from 0.
    pub(super) index: usize,
    pub(super) role: Role,
    /// Whether its name was made up.
    pub(super) unnamed: bool,
}

/// A heading for each of the table's columns. Those without a name are V1, V2, …, as in R.
pub(super) fn headings(names: Option<Vec<String>>, width: usize, row: Row) -> Result<Vec<Heading>> {
    let has_names = names.is_some();
    let mut names = names.unwrap_or_else(|| vec![String::new(); width]);
    if names.len() + 1 == width {
        names.insert(0, String::new());
    } else if names.len() != width {
        row.require_width(width)?;
    }
    let find = |wanted: &[&str]| {
        let position = |wanted: &&str| {
            names
                .iter()
                .position(|name| name.eq_ignore_ascii_case(wanted))
        };
        wanted.iter().find_map(position)
    };
    let chain = find(&[".chain", "chain"]);
    let iteration = find(&[".iteration", ".draw", "iteration", "iter"]);
    let draw = find(&[".draw"]);

    let mut seen = HashMap::new();
    let heading = |(index, name): (usize, &String)| {
        let unnamed = name.is_empty();
        let names_the_rows = has_names && unnamed && index == 0 && width > 1;
        let role = match Some(index) {
            at if at == chain => Role::Chain,
            at if at == iteration => Role::Iteration,
            at if at == draw || names_the_rows || name.ends_with("__") => Role::Skipped,
            _ => Role::Variable,
        };
        let name = if unnamed {
            format!("V{}", index + 1)
        } else {
            name.clone()
        };
        if !names_the_rows && let Some(earlier) = seen.insert(name.clone(), index) {
            let (earlier, index) = (earlier + 1, index + 1);
            return Err(row.error(format!(
                "columns {earlier} and {index} are both called `{name}`"
            )));
        }
        Ok(Heading {
            name,
            index,
            role,
            unnamed,
        })
    };
    names.iter().enumerate().map(heading).collect()
}

/// Puts the draws in the order of their iterations, and leaves only the variables.
pub(super) fn keep_variables(table: &mut Table, warnings: &mut Vec<String>) -> Result<()> {
    let file = &table.file;
    if let Some(column) = table
        .headings
        .iter()
        .position(|h| h.role == Role::Iteration)
    {
        let name = &table.headings[column].name;
        let mut sorted = false;
        for chain in &mut table.chains {
            sorted |= sort(chain, column)
                .map_err(|cause| Error::Input(format!("{file}, column `{name}`: {cause}")))?;
        }
        if sorted {
            warnings.push(format!(
                "{file}: the rows were out of order, and were sorted by `{name}`"
            ));
        }
    }

    let mut keep: Vec<bool> = table
        .headings
        .iter()
        .map(|h| h.role == Role::Variable)
        .collect();
    let mut left = keep.iter().filter(|&&kept| kept).count();
    for (column, heading) in table.headings.iter().enumerate() {
        let counts = |chain: &Chain| is_counter(&chain.columns[column].values);
        if keep[column] && left > 1 && could_count(heading) && table.chains.iter().all(counts) {
            (keep[column], left) = (false, left - 1);
            let (name, number) = (&heading.name, heading.index + 1);
            warnings.push(format!(
                "{file}: column {number} ({name}) only counts the rows, and is left out"
            ));
        }
    }
    if left == 0 {
        return Err(Error::Input(format!(
            "{file}: there are no variables, only columns that count chains or belong to the sampler"
        )));
    }
    table.retain(&keep);
    Ok(())
}

fn could_count(heading: &Heading) -> bool {
    let name = heading.name.to_lowercase();
    // R calls the row names X when it reads its own CSV back. "iter" begins the word in most languages.
    let row_names = heading.name == "X" && heading.index <= 1;
    heading.unnamed || row_names || name.starts_with("iter") || COUNTERS.contains(&name.as_str())
}

/// Whether these are whole numbers that rise in equal steps.
pub(super) fn is_counter(values: &[f64]) -> bool {
    let [first, second, _, ..] = values else {
        return false;
    };
    let step = second - first;
    first.fract() == 0.0
        && step.fract() == 0.0
        && step > 0.0
        && values.windows(2).all(|w| w[1] - w[0] == step)
}

/// Sorts a chain by one column, and says whether that changed anything.
fn sort(chain: &mut Chain, column: usize) -> Result<bool, String> {
    if let Some(gap) = &chain.columns[column].first_gap {
        return Err(format!("an iteration is missing ({})", gap.1));
    }
    let iterations = &chain.columns[column].values;
    if iterations.is_sorted_by(|a, b| a < b) {
        return Ok(false);
    }
    let mut order: Vec<usize> = (0..iterations.len()).collect();
    order.sort_by(|&a, &b| iterations[a].total_cmp(&iterations[b]));
    if let Some(pair) = order
        .windows(2)
        .find(|pair| iterations[pair[0]] == iterations[pair[1]])
    {
        let (iteration, first, second) = (iterations[pair[0]], pair[0] + 1, pair[1] + 1);
        return Err(format!(
            "draws {first} and {second} of one chain are both iteration {iteration}\n\
             Give each variable a column of its own, and number the chains in a column called chain."
        ));
    }
    for series in &mut chain.columns {
        series.values = order.iter().map(|&i| series.values[i]).collect();
        if let Some(gap) = &mut series.first_gap {
            gap.0 = order.iter().position(|&i| i == gap.0).unwrap_or(gap.0);
        }
    }
    Ok(true)
}
