//! `reproduce` for a reader: the list, the overview, and an example in full.

use ergodic_gallery::format::count;
use ergodic_gallery::{Align, Details, Example, Item, Summary, Table};

use super::tally::Tally;
use crate::error::Result;
use crate::output::{self, BOLD, COMMAND, DIM, Output, paint};

pub(super) fn list(examples: &[&Example], out: &mut Output) -> Result<()> {
    let row = |example: &&Example| {
        let sources: Vec<&str> = example.sources.iter().map(|source| source.name).collect();
        let draws = example.draws.map_or("none".to_owned(), |n| count(n as u64));
        [
            example.name.to_owned(),
            example.title.to_owned(),
            sources.join(", "),
            draws,
        ]
    };
    let table = Table::new("")
        .column("name", Align::Left)
        .column("what it is", Align::Left)
        .column("source", Align::Left)
        .column("draws", Align::Right);
    out.table(&table.rows(examples.iter().map(row)))?;

    out.blank()?;
    let mut credited = Vec::new();
    for source in examples.iter().flat_map(|example| example.sources) {
        if !credited.contains(&source) {
            out.item(&format!("{:<9}", source.name), source.credit)?;
            credited.push(source);
        }
    }
    Ok(())
}

pub(super) fn overview(seed: u64, summaries: &[&Summary], out: &mut Output) -> Result<()> {
    let tally = Tally::of(summaries);
    let examples = summaries.len();
    out.heading(format_args!(
        "{examples} worked examples, run just now with seed {seed}"
    ))?;
    out.paragraph(tally.headline())?;
    out.blank()?;
    for (column, meaning) in [
        (
            "lecture   ",
            "the figure that the lecture prints, where it prints one",
        ),
        (
            "exact     ",
            "computed here by formula, quadrature or linear algebra",
        ),
        (
            "estimate  ",
            "simulated; it agrees if it is within 5 standard errors of exact",
        ),
    ] {
        out.item(&paint(DIM, column), meaning)?;
    }
    out.blank()?;
    // One example's columns are narrower than those that all share.
    let together = if out.width() < 80 { 1 } else { examples };
    for group in summaries.chunks(together) {
        out.table(&ergodic_gallery::overview(group.iter().copied()))?;
        out.blank()?;
    }

    // The table is longer than a screen, so its end must make sense alone.
    out.paragraph(tally.headline())?;
    footnotes(&tally, out)?;
    out.blank()?;
    let command = format!("{} reproduce NAME", output::program());
    out.paragraph(format_args!(
        "For an example's tables, plots and other exact values, run {}. These answer a \
         question that the lecture leaves open:",
        paint(COMMAND, command)
    ))?;
    for Summary { example, .. } in summaries {
        if let Some(question) = example.question {
            out.item(
                &paint(COMMAND, format_args!("  {:<13}", example.name)),
                question,
            )?;
        }
    }
    Ok(())
}

pub(super) fn in_full(
    seed: u64,
    summary: &Summary,
    details: &Details,
    out: &mut Output,
) -> Result<()> {
    let example = summary.example;
    out.heading(format_args!("{}: {}", example.name, example.title))?;
    out.line(paint(DIM, "═".repeat(out.width())))?;
    out.paragraph(example.description)?;
    out.blank()?;
    for source in example.sources {
        out.item(&paint(DIM, "Source  "), source.credit)?;
    }
    out.item(
        &paint(DIM, "Code    "),
        format_args!("crates/{}/src/worked", example.library),
    )?;
    if let Some(draws) = summary.draws {
        let run = format!("{} draws, seed {seed}", count(draws as u64));
        out.item(&paint(DIM, "Run     "), run)?;
    }

    if let Some(estimates) = summary.estimates() {
        out.blank()?;
        out.table(&estimates)?;
        footnotes(&Tally::of(&[summary]), out)?;
    }
    if let Some(exact_values) = summary.exact_values() {
        out.blank()?;
        out.table(&exact_values)?;
    }
    for item in &details.items {
        out.blank()?;
        match item {
            Item::Table(_, table) => out.table(table)?,
            Item::Figure(_, figure) => out.figure(figure)?,
            Item::Answer(paragraphs) => {
                out.heading(example.question.unwrap_or_default())?;
                out.paragraph(paragraphs.join("\n\n"))?;
            }
            Item::Note(note) => out.item(&paint(BOLD, "Note  "), note)?,
            _ => {}
        }
    }
    Ok(())
}

fn footnotes(tally: &Tally, out: &mut Output) -> Result<()> {
    let notes = tally.footnotes();
    notes
        .iter()
        .try_for_each(|(mark, text)| out.item(mark, text))
}
