//! A view of a run's draws, for export.

use std::fmt;

/// A run's draws: one row for each, and one column for each variable.
pub struct Draws<'a> {
    variables: Vec<String>,
    count: usize,
    value: Box<dyn Fn(usize, usize) -> f64 + 'a>,
}

impl<'a> Draws<'a> {
    /// `count` rows, of which `value(row, column)` gives each entry.
    pub(crate) fn new(
        variables: impl IntoIterator<Item: Into<String>>,
        count: usize,
        value: impl Fn(usize, usize) -> f64 + 'a,
    ) -> Option<Self> {
        Some(Self {
            variables: variables.into_iter().map(Into::into).collect(),
            count,
            value: Box::new(value),
        })
    }

    /// The draws of one variable.
    pub(crate) fn of(variable: &str, values: &'a [f64]) -> Option<Self> {
        Self::new([variable], values.len(), |row, _| values[row])
    }

    /// The names of the columns.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The rows, in the order that they were drawn.
    pub fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = f64>> {
        let columns = self.variables.len();
        (0..self.count).map(move |row| (0..columns).map(move |column| (self.value)(row, column)))
    }
}

impl fmt::Debug for Draws<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} draws of {:?}", self.count, self.variables)
    }
}
