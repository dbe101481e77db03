//! The quantities of one run or of many, as tables.

use crate::format::count;
use crate::{Align, Cell, Example, Quantity, Table, Tone, Verdict};

/// What ran, and its quantities, without the draws.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Summary {
    /// The example.
    pub example: &'static Example,
    /// The length of the run, unless nothing was simulated.
    pub draws: Option<usize>,
    /// Its quantities. Every one has an exact value.
    pub quantities: Vec<Quantity>,
}

impl Summary {
    /// The estimates beside their exact values, with effective sizes, if there are any.
    pub fn estimates(&self) -> Option<Table> {
        let estimated = self.quantities.iter().filter(|q| q.estimate.is_some());
        let estimated: Vec<&Quantity> = estimated.collect();
        let meaning = |q: &&Quantity| format!("{} is {}", q.name, q.meaning);
        let meanings: Vec<String> = estimated.iter().map(meaning).collect();
        let mut table = side_by_side("Estimates")
            .column("effective", Align::Right)
            .column("verdict", Align::Left)
            .caption(format!("Here {}.", meanings.join("; ")));
        for quantity in &estimated {
            let size = quantity.estimate.map_or(0.0, |e| e.effective_size);
            let size = Cell::from(count(size.round() as u64));
            table = table.row(cells(quantity).into_iter().chain([size, verdict(quantity)]));
        }
        (!estimated.is_empty()).then(|| without_empty_columns(table))
    }

    /// The quantities that are only computed exactly, if there are any.
    pub fn exact_values(&self) -> Option<Table> {
        let exact = self.quantities.iter().filter(|q| q.estimate.is_none());
        let row = |quantity: &Quantity| {
            let [name, lecture, exact, _] = cells(quantity);
            [name, lecture, exact, quantity.meaning.into()]
        };
        let table = Table::new("Exact values")
            .column("quantity", Align::Left)
            .column("lecture", Align::Right)
            .column("exact", Align::Right)
            .column("meaning", Align::Left)
            .rows(exact.map(row));
        (!table.rows.is_empty()).then(|| without_empty_columns(table))
    }
}

/// One table for many examples: all that is estimated, and all that a lecture prints.
pub fn overview<'a>(summaries: impl IntoIterator<Item = &'a Summary>) -> Table {
    let mut table = side_by_side("").column("verdict", Align::Left);
    for summary in summaries {
        let example = summary.example;
        let sources: Vec<&str> = example.sources.iter().map(|source| source.name).collect();
        let length = match summary.draws {
            Some(draws) => format!("{} draws", count(draws as u64)),
            None => "exact only".to_owned(),
        };
        let about = format!("{} ({}; {length})", example.title, sources.join(", "));
        table = table.section(example.name, about);
        for q in &summary.quantities {
            if q.estimate.is_some() || q.lecture.is_some() || summary.draws.is_none() {
                table = table.row(cells(q).into_iter().chain([verdict(q)]));
            }
        }
    }
    without_empty_columns(table)
}

fn side_by_side(title: &str) -> Table {
    Table::new(title)
        .column("quantity", Align::Left)
        .column("lecture", Align::Right)
        .column("exact", Align::Right)
        .column("estimate ± error", Align::Estimate)
}

fn cells(quantity: &Quantity) -> [Cell; 4] {
    let lecture = quantity.lecture.map(|figure| figure.to_string());
    let estimate = quantity.estimate.map(|estimate| estimate.to_string());
    [
        quantity.name.clone(),
        lecture.unwrap_or_default(),
        quantity.exact_text(),
        estimate.unwrap_or_default(),
    ]
    .map(Cell::from)
}

fn verdict(quantity: &Quantity) -> Cell {
    match quantity.verdict() {
        None => Cell::default(),
        Some(Verdict::Differs) => Cell::new("DIFFERS", Tone::Bad),
        Some(Verdict::TooShort) => Cell::new("too short", Tone::Caution),
        Some(_) if quantity.has_low_effective_size() => Cell::new("agrees*", Tone::Caution),
        Some(Verdict::Agrees) => Cell::new("agrees", Tone::Good),
    }
}

fn without_empty_columns(mut table: Table) -> Table {
    for j in (0..table.columns.len()).rev() {
        if table.rows.iter().all(|row| row[j].text.is_empty()) {
            table.columns.remove(j);
            for row in &mut table.rows {
                row.remove(j);
            }
        }
    }
    table
}
