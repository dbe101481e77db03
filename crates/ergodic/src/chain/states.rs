//! The states' names: from a table's header and first column, and as the command shows them.

use std::collections::HashMap;

use super::table::Table;
use crate::error::{Error, Result};
use crate::input::Reader;
use crate::names::plain;

/// A list in a sentence stops after this many names.
const LISTED: usize = 8;
/// A name in a sentence or a figure is cut to this many characters.
const LONGEST: usize = 40;

/// A name, and where the file gives it.
pub(super) struct Name {
    pub(super) text: String,
    pub(super) place: String,
}

impl Name {
    /// The header that NumPy writes as a comment. Between spaces any remark of the right length
    /// looks like one, and a remark must not rename the states, so the line must be a list.
    pub(super) fn from_comment(reader: &Reader, names: Vec<String>, n: usize) -> Option<Vec<Self>> {
        let is_list = reader.preamble().last()?.contains([',', ';', '\t']);
        let is_header = is_list && names.len() == n && !names.iter().any(|name| name.contains(' '));
        let name = |text| Self {
            text,
            place: format!("{}, the comment above the table", reader.name()),
        };
        is_header.then(|| names.into_iter().map(name).collect())
    }

    fn error(&self, cause: &str) -> Error {
        Error::Input(format!("{}: {cause}", self.place))
    }
}

/// The names of the states, in order. They are distinct and not empty.
pub(super) struct States(Vec<String>);

impl States {
    /// Takes the names from the table. If its columns name the same states as its rows in another
    /// order, this puts them in the rows' order.
    pub(super) fn new(table: &mut Table) -> Result<Self> {
        let (header, rows) = (table.header.take(), table.row_names.take());
        for names in header.iter().chain(&rows) {
            check(names)?;
        }
        let names = match (header, rows) {
            (None, None) => {
                return Ok(Self((0..table.rows.len()).map(|i| i.to_string()).collect()));
            }
            (Some(names), None) | (None, Some(names)) => names,
            (Some(header), Some(rows)) => reconcile(table, header, rows)?,
        };
        Ok(Self(
            names
                .into_iter()
                .map(|name| without_brackets(name.text))
                .collect(),
        ))
    }

    /// The names exactly as the file has them.
    pub(super) fn all(&self) -> &[String] {
        &self.0
    }

    /// A name that is safe to print.
    pub(super) fn name(&self, state: usize) -> String {
        shown(&self.0[state])
    }

    /// `a`, `a and b`, `a, b and c`, or the first few and how many more.
    pub(super) fn list(&self, states: &[usize], conjunction: &str) -> String {
        let mut names: Vec<String> = states.iter().take(LISTED).map(|&i| self.name(i)).collect();
        if states.len() > LISTED {
            names.pop();
            names.push(format!("{} others", states.len() - names.len()));
        }
        match names.split_last() {
            Some((last, before @ [_, ..])) => format!("{} {conjunction} {last}", before.join(", ")),
            _ => names.concat(),
        }
    }

    /// `{a, b, c}`.
    pub(super) fn set(&self, states: &[usize]) -> String {
        let mut names: Vec<String> = states.iter().take(LISTED).map(|&i| self.name(i)).collect();
        if states.len() > LISTED {
            names.push("…".to_owned());
        }
        format!("{{{}}}", names.join(", "))
    }

    /// The state that an option names. Case matters only where it tells two states apart.
    pub(super) fn find(&self, option: &str, name: &str) -> Result<usize> {
        let all: Vec<usize> = (0..self.0.len()).collect();
        let mut alike = all.clone();
        alike.retain(|&i| self.0[i].to_lowercase() == name.trim().to_lowercase());
        match (self.0.iter().position(|state| state == name), &alike[..]) {
            (Some(state), _) | (None, &[state]) => Ok(state),
            _ => Err(Error::Input(format!(
                "{option} {}: there is no such state\nThe states are {}.",
                shown(name),
                self.list(&all, "and")
            ))),
        }
    }
}

fn shown(name: &str) -> String {
    match name.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", plain(&name[..end])),
        None => plain(name),
    }
}

fn check(names: &[Name]) -> Result<()> {
    let mut seen = HashMap::new();
    for name in names {
        if name.text.is_empty() {
            return Err(name.error("this state has no name, though others have"));
        }
        if let Some(first) = seen.insert(without_brackets(name.text.clone()), &name.place) {
            let text = shown(&name.text);
            return Err(name.error(&format!(
                "two states are called `{text}`\nThe other is at {first}."
            )));
        }
    }
    Ok(())
}

/// R prints `[1,]` beside an unnamed matrix and `[,1]` above it.
fn without_brackets(name: String) -> String {
    let inner = name
        .strip_prefix('[')
        .and_then(|name| name.strip_suffix(']'));
    let number = inner.and_then(|inner| inner.strip_prefix(',').or(inner.strip_suffix(',')));
    number
        .filter(|number| number.parse::<usize>().is_ok())
        .map(str::to_owned)
        .unwrap_or(name)
}

/// One list of names, where the file has two.
fn reconcile(table: &mut Table, header: Vec<Name>, rows: Vec<Name>) -> Result<Vec<Name>> {
    let column_of = |row: &Name| {
        let exact = header.iter().position(|name| name.text == row.text);
        exact.or_else(|| {
            header
                .iter()
                .position(|name| name.text.eq_ignore_ascii_case(&row.text))
        })
    };
    let columns: Vec<Option<usize>> = rows.iter().map(column_of).collect();
    let Some(moved) = (0..rows.len()).find(|&i| columns[i].is_some_and(|j| j != i)) else {
        return Ok(in_the_same_order(table, header, rows, &columns));
    };
    let order: Vec<usize> = columns.into_iter().flatten().collect();
    if (0..rows.len()).all(|j| order.contains(&j)) {
        for row in &mut table.rows {
            *row = order.iter().map(|&j| row[j]).collect();
        }
        table.notes.push(
            "the columns are in another order than the rows, and were matched by name".to_owned(),
        );
        Ok(rows)
    } else if counts(&rows) {
        Ok(header)
    } else {
        let (row, column) = (shown(&rows[moved].text), shown(&header[moved].text));
        Err(rows[moved].error(&format!(
            "this row is `{row}`, but the matching column is `{column}`\n\
             The rows and the columns must name the same states."
        )))
    }
}

/// Chooses between two lists in which no name stands at two different positions.
fn in_the_same_order(
    table: &mut Table,
    header: Vec<Name>,
    rows: Vec<Name>,
    columns: &[Option<usize>],
) -> Vec<Name> {
    // R and pandas number the rows, or the columns, of a table that has no names for them.
    let is_automatic = |(i, name): (usize, &Name)| {
        let number = without_brackets(name.text.clone());
        number.trim_start_matches(['V', 'X']) == (i + 1).to_string()
    };
    if header.iter().enumerate().all(is_automatic) {
        return rows;
    } else if counts(&rows) {
        return header;
    }
    if let Some(i) = columns.iter().position(Option::is_none) {
        let (row, column) = (shown(&rows[i].text), shown(&header[i].text));
        table.notes.push(format!(
            "row `{row}` and column `{column}` were taken for one state, named as the row is"
        ));
    }
    rows
}

/// Whether the names only count the rows, from 0 or from 1.
fn counts(names: &[Name]) -> bool {
    let is = |name: &Name, number: usize| without_brackets(name.text.clone()) == number.to_string();
    [0, 1].into_iter().any(|first| {
        names
            .iter()
            .zip(first..)
            .all(|(name, number)| is(name, number))
    })
}
