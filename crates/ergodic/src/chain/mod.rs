//! `ergodic chain`: a student's own transition matrix, analysed and explained.
//!
//! | Module | Its job |
//! | --- | --- |
//! | `line`, `table` | a file's cells to a square of numbers |
//! | `states` | the states' names |
//! | `read` | that square to a transition matrix |
//! | `analysis` | asks `chain_theory::finite` every question |
//! | `structure`, `long_run`, `journeys` | the answers in words |
//! | `json`, `files` | the answers for `--json` and `--out` |

mod analysis;
mod files;
mod journeys;
mod json;
mod line;
mod long_run;
mod numbers;
mod read;
mod states;
mod structure;
mod table;

use std::path::PathBuf;

use self::analysis::Analysis;
use crate::error::{Result, Status};
use crate::input;
use crate::out_dir::OutDir;
use crate::output::Output;

const MOST_STATES: usize = 5_000;
const MOST_STEPS: u64 = 1_000_000_000_000_000_000;

#[derive(Debug, clap::Args)]
#[command(after_help = "A file may look like this:

        sun  rain
  sun   0.9  0.1
  rain  1/2  50%

Without names, the states are called 0, 1, 2 and so on. The limit is 5,000 states.")]
pub(crate) struct Args {
    /// A square matrix whose rows sum to 1, or - for standard input
    file: PathBuf,

    /// Find the chance of reaching this state, and the mean time; repeat it for a set of states
    #[arg(long, value_name = "STATE", allow_negative_numbers = true)]
    hit: Vec<String>,

    /// The distance from the stationary law that counts as mixed
    #[arg(long, value_name = "E", default_value = "0.25", value_parser = epsilon)]
    #[arg(allow_negative_numbers = true)]
    epsilon: f64,

    /// Find the law of the chain some steps after it starts here
    #[arg(long, value_name = "STATE", allow_negative_numbers = true)]
    start: Option<String>,

    /// How many steps after --start, up to 1e18
    #[arg(long, value_name = "T", default_value = "10", value_parser = steps)]
    #[arg(requires = "start", allow_negative_numbers = true)]
    steps: u64,

    /// Divide each row by its sum: for rounded probabilities, or counts
    #[arg(long, alias = "normalize")]
    normalise: bool,

    /// Read each column, not each row, as the law of the next state
    #[arg(long)]
    transpose: bool,

    /// Write the state diagram, the distance to stationarity and a table of states to this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Print the results as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    reading: input::Options,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let (states, p) = read::chain(args)?;
    let question = analysis::Question::new(args, &states)?;
    let folder = args.out.as_deref().map(OutDir::create).transpose()?;
    let analysis = Analysis::new(states, p, question)?;
    // Files first, so that a reader who closes the pipe still gets them.
    if let Some(folder) = &folder {
        files::write(&analysis, folder)?;
    }
    if args.json {
        out.json(&json::Document::new(&analysis))?;
    } else {
        structure::explain(&analysis, out)?;
        long_run::explain(&analysis, out)?;
        journeys::explain(&analysis, out)?;
    }
    if let Some(folder) = &folder {
        files::announce(folder);
    }
    Ok(Status::Success)
}

fn epsilon(text: &str) -> Result<f64, &'static str> {
    let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok();
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let value = number(above).zip(number(below)).map(|(a, b)| a / b);
    value
        .filter(|&epsilon| epsilon > 0.0 && epsilon < 1.0)
        .ok_or("it must be a number strictly between 0 and 1, such as 0.01")
}

/// A whole number, as in `1000`, `1_000` or `1e3`. Floating point would lose its last digits.
fn steps(text: &str) -> Result<u64, &'static str> {
    let plain = text.replace('_', "").to_ascii_lowercase();
    let (digits, exponent) = plain.split_once('e').unwrap_or((&plain, "0"));
    let value = || {
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let zeros = exponent
            .parse::<u32>()
            .ok()?
            .checked_sub(fraction.len() as u32)?;
        let digits: u64 = format!("{whole}{fraction}").parse().ok()?;
        digits.checked_mul(10u64.checked_pow(zeros)?)
    };
    value()
        .filter(|&steps| steps <= MOST_STEPS)
        .ok_or("it must be a whole number from 0 up to the limit of 1e18")
}
