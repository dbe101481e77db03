//! `reproduce --json`. Keys may be added here, but never renamed or removed.

use ergodic_gallery::{Example, Quantity, Summary, Verdict};
use serde::Serialize;

#[derive(Serialize)]
pub(super) struct Document<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    seed: Option<u64>,
    examples: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    name: &'a str,
    title: &'a str,
    #[serde(rename = "crate")]
    library: &'a str,
    sources: Vec<&'a str>,
    draws: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    quantities: Option<Vec<Row<'a>>>,
}

#[derive(Serialize)]
struct Row<'a> {
    name: &'a str,
    estimate: Option<f64>,
    standard_error: Option<f64>,
    exact: Option<f64>,
    lecture: Option<f64>,
    agrees: Option<bool>,
    verdict: Option<&'static str>,
    effective_size: Option<f64>,
    low_effective_size: Option<bool>,
}

pub(super) fn list<'a>(examples: &[&'a Example]) -> Document<'a> {
    Document {
        seed: None,
        examples: examples.iter().copied().map(entry).collect(),
    }
}

pub(super) fn results<'a>(seed: u64, summaries: &[&'a Summary]) -> Document<'a> {
    let result = |summary: &&'a Summary| Entry {
        draws: summary.draws,
        quantities: Some(summary.quantities.iter().map(row).collect()),
        ..entry(summary.example)
    };
    Document {
        seed: Some(seed),
        examples: summaries.iter().map(result).collect(),
    }
}

fn entry(example: &Example) -> Entry<'_> {
    Entry {
        name: example.name,
        title: example.title,
        library: example.library,
        sources: example.sources.iter().map(|source| source.credit).collect(),
        draws: example.draws,
        quantities: None,
    }
}

fn row(quantity: &Quantity) -> Row<'_> {
    let estimate = quantity.estimate;
    Row {
        name: &quantity.name,
        estimate: estimate.map(|e| e.value),
        standard_error: estimate.map(|e| e.standard_error),
        exact: quantity.exact,
        lecture: quantity.lecture,
        agrees: quantity.comparison().map(|comparison| comparison.agrees()),
        verdict: quantity.verdict().map(|verdict| match verdict {
            Verdict::Agrees => "agrees",
            Verdict::TooShort => "too_short",
            _ => "differs",
        }),
        effective_size: estimate.map(|e| e.effective_size),
        low_effective_size: estimate.map(|e| e.has_low_effective_size()),
    }
}
