//! `ergodic check`: checks exercises once.

use ergodic_grader::{Exercise, Settings, Status::Passed, Verdict};
use serde_json::json;

use crate::course::verdicts::{self, Report};
use crate::course::{Workbook, select};
use crate::error::{Result, Status};
use crate::output::{self, COMMAND, Output, paint};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Exercises such as box_muller, or parts such as 4_mh [default: the next unsolved exercise]
    #[arg(value_name = "NAME")]
    names: Vec<String>,

    /// Check every exercise, with one line for each
    #[arg(long, conflicts_with = "names")]
    all: bool,

    /// Seed for the grader's inputs and draws
    #[arg(long, value_name = "N", default_value_t = Settings::default().seed)]
    seed: u64,

    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let book = Workbook::open()?;
    let exercises = if args.all {
        book.exercises().iter().collect()
    } else if args.names.is_empty() {
        let place = book.place()?;
        // A student who has just solved one should see that before the next.
        if let Some((exercise, verdict)) = place.just_passed.filter(|_| !args.json) {
            show(exercise, &verdict, out)?;
            out.blank()?;
        }
        Vec::from_iter(place.unsolved)
    } else {
        select::several(&book.course, &args.names)?
    };

    let mut settings = Settings::default();
    settings.seed = args.seed;
    settings.colour = out.has_colour() && !args.json;
    let verdicts = book.check_each(&exercises, &settings)?;
    let checked: Vec<_> = exercises.into_iter().zip(&verdicts).collect();
    let passed = verdicts
        .iter()
        .filter(|verdict| verdict.status == Passed)
        .count();

    if args.json {
        let reports: Vec<_> = checked
            .iter()
            .map(|(e, verdict)| Report::new(e, verdict))
            .collect();
        out.json(&json!({ "exercises": reports }))?;
    } else if checked.is_empty() {
        out.line("Every exercise is solved.")?;
    } else if args.all {
        summarise(&checked, passed, out)?;
    } else {
        for (index, (exercise, verdict)) in checked.iter().enumerate() {
            if index > 0 {
                out.blank()?;
            }
            show(exercise, verdict, out)?;
        }
    }
    Ok(Status::passed_if(passed == checked.len()))
}

fn show(exercise: &Exercise, verdict: &Verdict, out: &mut Output) -> Result<()> {
    out.line(verdicts::blocks(exercise, verdict, out.width()).join("\n\n"))?;
    if verdict.status != Passed {
        let hint = format!("{} hint {}", output::program(), exercise.name);
        out.line(format_args!(
            "\nEdit: {}\nHint: {}",
            exercise.path,
            paint(COMMAND, hint)
        ))?;
    }
    Ok(())
}

fn summarise(checked: &[(&Exercise, &Verdict)], passed: usize, out: &mut Output) -> Result<()> {
    for (exercise, Verdict { status, .. }) in checked {
        let status = paint(verdicts::style(*status), format_args!("{status:<13}"));
        out.line(format_args!("{status}  {}", exercise.path))?;
    }
    out.line(format_args!(
        "\n{}",
        verdicts::tally(passed, checked.len(), 20)
    ))?;
    if passed < checked.len() {
        let command = paint(COMMAND, format_args!("{} check NAME", output::program()));
        out.line(format_args!("For a verdict in full, run {command}."))?;
    }
    Ok(())
}
