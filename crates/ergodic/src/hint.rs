//! `ergodic hint`: one more hint at each call.

use crate::course::{Workbook, verdicts};
use crate::error::{Result, Status};
use crate::output::{self, COMMAND, Output, paint};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The exercise [default: the next unsolved one]
    name: Option<String>,

    /// Show the hints up to this one [default: one more than last time]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=3))]
    step: Option<u8>,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let book = Workbook::open()?;
    let exercise = book.named_or_next(args.name.as_deref())?;
    let (seen, total) = (book.memory.hints_seen(exercise), exercise.hints.len());
    let count = args.step.map_or(seen + 1, usize::from).min(total);
    book.memory.set_hints_seen(exercise, count.max(seen));

    out.paragraph(format_args!("{}: {}", exercise.name, exercise.title))?;
    for index in 0..count {
        out.line(format_args!(
            "\n{}",
            verdicts::hint(exercise, index, out.width())
        ))?;
    }
    if count < total {
        let command = format!(
            "{} hint {} --step {}",
            output::program(),
            exercise.name,
            count + 1
        );
        out.line(format_args!("\nNext hint: {}", paint(COMMAND, command)))?;
    } else {
        out.line(format_args!("\nThe book explains it in {}", exercise.page))?;
    }
    Ok(Status::Success)
}
