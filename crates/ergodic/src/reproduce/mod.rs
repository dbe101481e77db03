//! `ergodic reproduce`: the lectures' worked examples beside their exact answers.

mod export;
mod json;
mod tally;
mod text;

use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};

use ergodic_gallery::{Details, Example, Settings, Summary};
use rayon::prelude::*;

use self::tally::Tally;
use crate::error::{Error, Result, Status};
use crate::out_dir::OutDir;
use crate::output::{self, Output};
use crate::progress_bar::ProgressBar;

/// Above this many draws only two examples run at a time, so that they fit in a laptop's memory.
const LONG_RUN: usize = 1_000_000;
/// The units of progress in one stage of one example.
const STAGE: u64 = 1000;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Examples to show in full, with tables and plots [default: an overview of all]
    #[arg(value_name = "NAME")]
    names: Vec<String>,

    /// List the examples, and run none
    #[arg(long, conflicts_with_all = ["seed", "draws", "out"])]
    list: bool,

    /// The seed of the random numbers
    #[arg(long, value_name = "N", default_value_t = Settings::DEFAULT_SEED)]
    #[arg(allow_negative_numbers = true, value_parser = parse_seed)]
    seed: u64,

    /// The length of every run, from 100 to 1e7 [default: the lecture's]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = parse_draws)]
    draws: Option<usize>,

    /// Write the figures as SVG and the draws as CSV into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

/// What is kept of a run once its draws are dropped.
struct Finished {
    summary: Summary,
    details: Details,
    files: usize,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let examples = choose(&args.names)?;
    if args.list {
        match args.json {
            true => out.json(&json::list(&examples))?,
            false => text::list(&examples, out)?,
        }
        return Ok(Status::Success);
    }

    let folder = args.out.as_deref().map(OutDir::create).transpose()?;
    let runs = run_all(&examples, args, folder.as_ref())?;
    let summaries: Vec<&Summary> = runs.iter().map(|run| &run.summary).collect();
    if args.json {
        out.json(&json::results(args.seed, &summaries))?;
    } else if args.names.is_empty() {
        text::overview(args.seed, &summaries, out)?;
    } else {
        for (index, run) in runs.iter().enumerate() {
            out.text(if index > 0 { "\n\n" } else { "" })?;
            text::in_full(args.seed, &run.summary, &run.details, out)?;
        }
    }
    if let Some(folder) = folder {
        let files: usize = runs.iter().map(|run| run.files).sum();
        let noun = if files == 1 { "file" } else { "files" };
        output::note(format_args!(
            "Wrote {files} {noun} to {}",
            folder.path().display()
        ));
    }
    Ok(Tally::of(&summaries).status())
}

/// The examples named, each once, or else all.
fn choose(names: &[String]) -> Result<Vec<&'static Example>> {
    if names.is_empty() {
        return Ok(Example::all().iter().collect());
    }
    let mut examples: Vec<&Example> = Vec::new();
    for name in names {
        let example = Example::named(name).map_err(|error| {
            let program = output::program();
            Error::Input(format!(
                "{error}\nTo see them all, run: {program} reproduce --list"
            ))
        })?;
        if examples.iter().all(|other| other.name != example.name) {
            examples.push(example);
        }
    }
    Ok(examples)
}

fn run_all(
    examples: &[&'static Example],
    args: &Args,
    folder: Option<&OutDir>,
) -> Result<Vec<Finished>> {
    let mut settings = Settings::new(args.seed);
    if let Some(draws) = args.draws {
        settings = settings.with_draws(draws).map_err(Error::input)?;
    }
    let needs_details = folder.is_some() || !(args.names.is_empty() || args.json);
    let stages = if folder.is_some() { 2 } else { 1 };
    let bar = ProgressBar::new("Simulating", stages * STAGE * examples.len() as u64);

    let run_one = |example: &&'static Example| {
        let simulating = watcher(&bar);
        // Making the draws is about half of the work. Their errors are the rest.
        let drawing = |share| simulating(share / 2.0);
        let report = example
            .run_watched(settings, &drawing)
            .map_err(Error::input)?;
        let details = match needs_details {
            true => report.details().map_err(Error::input)?,
            false => Details::default(),
        };
        simulating(1.0);
        let write = |folder| export::write(&report, &details, folder, &watcher(&bar));
        Ok(Finished {
            files: folder.map_or(Ok(0), write)?,
            summary: report.summary().clone(),
            details,
        })
    };
    let at_a_time = if args.draws > Some(LONG_RUN) {
        2
    } else {
        examples.len()
    };
    let mut runs = Vec::new();
    for batch in examples.chunks(at_a_time) {
        let outcomes: Vec<Result<Finished>> =
            batch.par_iter().with_max_len(1).map(run_one).collect();
        // In order, so that the error reported does not depend on which thread was first.
        for outcome in outcomes {
            runs.push(outcome?);
        }
    }
    Ok(runs)
}

/// Moves the bar through one stage, when told what share of that stage is done.
fn watcher(bar: &ProgressBar) -> impl Fn(f64) + Sync {
    let shown = AtomicU64::new(0);
    move |share| {
        let done = (share * STAGE as f64) as u64;
        bar.advance(done.saturating_sub(shown.fetch_max(done, Ordering::Relaxed)));
    }
}

fn parse_seed(text: &str) -> Result<u64, String> {
    text.parse()
        .map_err(|_| format!("a seed is a whole number from 0 to {}", u64::MAX))
}

/// Reads `200000`, `200_000`, `200,000` or `2e5`.
fn parse_draws(text: &str) -> Result<usize, String> {
    let groups_of_three = text.split(',').skip(1).all(|group| group.len() == 3);
    // Much of the world writes 200.000 for 200,000, which must not pass for 200.
    let is_ambiguous = text.contains('.') && !text.contains(['e', 'E']);
    match text.replace(['_', ','], "").parse::<f64>() {
        Ok(draws) if draws.fract() == 0.0 && groups_of_three && !is_ambiguous => {
            let checked = Settings::default().with_draws(draws as usize);
            checked
                .map(|_| draws as usize)
                .map_err(|error| error.to_string())
        }
        _ => Err("write a whole number, such as 200000 or 2e5".to_owned()),
    }
}
