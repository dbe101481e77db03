//! The figures, tables and numbers that one computation gives.

use std::collections::BTreeMap;

use ergodic_gallery::{Figure, Table};
use mc_basics::{Comparison, Estimate};
use serde::{Deserialize, Serialize};

use super::number::Number;
use super::render;

/// A figure or table as one line of HTML, and its caption as plain text.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Shown {
    pub(crate) html: String,
    pub(crate) caption: String,
}

/// Named figures, tables and numbers. A page asks for one as `exhibit/name`.
#[derive(Default, Serialize, Deserialize)]
#[must_use]
pub(crate) struct Exhibit {
    pub(super) figures: BTreeMap<String, Shown>,
    pub(super) tables: BTreeMap<String, Shown>,
    pub(super) numbers: BTreeMap<String, Number>,
}

impl Exhibit {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    pub(crate) fn figure(mut self, name: &str, figure: &Figure) -> Self {
        assert!(
            !figure.alt.is_empty(),
            "the figure `{name}` has no alternative text"
        );
        add(&mut self.figures, name, render::figure(figure));
        self
    }

    pub(crate) fn table(mut self, name: &str, table: &Table) -> Self {
        add(&mut self.tables, name, render::table(table));
        self
    }

    /// Adds an `f64`, an [`Estimate`] or a [`Comparison`].
    pub(crate) fn number(mut self, name: &str, number: impl Into<Number>) -> Self {
        add(&mut self.numbers, name, number.into());
        self
    }
}

fn add<T>(named: &mut BTreeMap<String, T>, name: &str, item: T) {
    assert!(
        named.insert(name.into(), item).is_none(),
        "the name `{name}` is used twice"
    );
}

impl From<f64> for Number {
    fn from(exact: f64) -> Self {
        Self {
            exact: Some(exact),
            ..Self::default()
        }
    }
}

impl From<Estimate> for Number {
    fn from(estimate: Estimate) -> Self {
        Self {
            value: Some(estimate.value),
            error: Some(estimate.standard_error),
            effective_size: Some(estimate.effective_size),
            ..Self::default()
        }
    }
}

impl From<Comparison> for Number {
    fn from(comparison: Comparison) -> Self {
        Self {
            exact: Some(comparison.exact),
            ..comparison.estimate.into()
        }
    }
}
