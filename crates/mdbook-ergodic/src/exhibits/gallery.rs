//! The worked examples as exhibits, just as `ergodic reproduce` runs them.

use anyhow::Result;
use ergodic_gallery::{Example, Quantity, Settings};

use super::Exhibit;
use super::number::Number;

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    Example::all().iter().map(|example| example.name)
}

pub(super) fn run(name: &str) -> Result<Exhibit> {
    let report = Example::named(name)?.run(Settings::default())?;
    let (summary, details) = (report.summary(), report.details()?);

    let mut exhibit = Exhibit::new();
    for (name, figure) in details.figures() {
        exhibit = exhibit.figure(name, figure);
    }
    for (name, table) in details.tables() {
        exhibit = exhibit.table(name, table);
    }
    for (name, table) in [
        ("estimates", summary.estimates()),
        ("exact-values", summary.exact_values()),
    ] {
        if let Some(table) = table.filter(|_| details.table(name).is_none()) {
            exhibit = exhibit.table(name, &table);
        }
    }
    for quantity in summary.quantities.iter().chain(&details.numbers) {
        exhibit = exhibit.number(&quantity.name, quantity);
    }
    Ok(exhibit)
}

impl From<&Quantity> for Number {
    fn from(quantity: &Quantity) -> Self {
        let estimated = quantity.estimate.map(Self::from).unwrap_or_default();
        Self {
            exact: quantity.exact,
            lecture: quantity.lecture,
            ..estimated
        }
    }
}
