//! `ergodic diagnose`: whether a user's own draws can be trusted, and what to try if not.
//!
//! `files` turns the files into [`files::Draws`], with the help of `table`, `builder`,
//! `columns`, `stan` and `coda`. `finding` judges each variable, `advice` puts that in words, and
//! `text`, `export` and `figures` present the result.

mod advice;
mod builder;
mod coda;
mod columns;
mod export;
mod figures;
mod files;
mod finding;
mod stan;
mod table;
mod text;

use std::path::PathBuf;

use rayon::prelude::*;

use self::finding::Finding;
use crate::error::{Result, Status};
use crate::out_dir::OutDir;
use crate::output::{self, Output};
use crate::progress_bar::ProgressBar;

const EXAMPLES: &str = "\
Examples:
  ergodic diagnose draws.csv                     one table, perhaps with a chain column
  ergodic diagnose run1.csv run2.csv             a file for each chain, as CmdStan writes
  ergodic diagnose CODAindex.txt CODAchain*.txt  from JAGS or BUGS";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Tables with a column for each variable and a row for each draw; - reads standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Leave out the first N draws of each chain
    #[arg(
        long,
        value_name = "N",
        default_value_t = 0,
        allow_negative_numbers = true
    )]
    burn_in: usize,

    /// Diagnose only this variable; `theta` also selects `theta[1]` and `theta.1`. May be repeated
    #[arg(long = "variable", value_name = "NAME")]
    variables: Vec<String>,

    /// Write traces, running means, autocorrelations and rank plots as SVG, and the table as CSV
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Print one JSON document
    #[arg(long)]
    json: bool,

    /// Exit with status 1 unless every variable that varies passes
    #[arg(long)]
    strict: bool,

    #[command(flatten)]
    reading: crate::input::Options,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let folder = args.out.as_deref().map(OutDir::create).transpose()?;
    if let Some(folder) = &folder {
        export::protect_inputs(folder, &args.files)?;
    }
    let mut draws = files::read(&args.files, &args.reading)?;
    draws.select(&args.variables)?;
    draws.trim(args.burn_in)?;
    draws.warnings.iter().for_each(output::warn);

    let bar = ProgressBar::new("Diagnosing", draws.variables.len() as u64);
    let judge = |variable| {
        let finding = Finding::of(variable, &draws);
        bar.advance(1);
        finding
    };
    let findings: Vec<Finding> = draws.variables.par_iter().map(judge).collect();
    drop(bar);

    // Files first, so that they are written even if standard output is closed early.
    let mut drawn = 0;
    if let Some(folder) = &folder {
        export::write_csv(folder, &draws, &findings)?;
        drawn = figures::write(folder, &draws, &findings)?;
    }
    if args.json {
        text::warn_of_failures(&findings);
        out.json(&export::Document::new(&draws, &findings))?;
    } else {
        text::print(out, &draws, &findings, folder.is_some())?;
    }
    if let Some(folder) = &folder {
        let (count, path) = (
            crate::input::plural(drawn, "figure"),
            folder.path().display(),
        );
        output::note(format_args!(
            "Wrote {} and {count} to {path}",
            export::CSV_NAME
        ));
    }
    Ok(Status::passed_if(
        !args.strict || findings.iter().all(Finding::is_acceptable),
    ))
}
