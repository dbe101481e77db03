//! `ergodic check`: checks exercises once.

use std::path::Path;

use ergodic_grader::{Course, Exercise, Runner, Settings, Verdict};
use serde_json::json;

use crate::error::{Error, Result, Status};
use crate::output::{self, Output, paint};
use crate::progress_bar::ProgressBar;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The exercises, such as box_muller
    #[arg(value_name = "NAME", required = true)]
    names: Vec<String>,

    /// Seed for the grader's inputs and draws
    #[arg(long, value_name = "N", default_value_t = Settings::default().seed)]
    seed: u64,

    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let course = Course::find(Path::new(".")).map_err(Error::input)?;
    let find = |name: &String| {
        course
            .exercise(name)
            .ok_or_else(|| Error::input(format!("there is no exercise named {name}")))
    };
    let exercises = args.names.iter().map(find).collect::<Result<Vec<_>>>()?;
    let runner = {
        let _spinner = ProgressBar::spinner("Building the checks");
        Runner::new(&course).map_err(Error::input)?
    };
    let mut settings = Settings::default();
    settings.seed = args.seed;
    settings.colour = out.has_colour() && !args.json;

    let (mut all_passed, mut reports) = (true, Vec::new());
    for exercise in exercises {
        let file = course.root().join(&exercise.path);
        let verdict = runner
            .check(exercise, &file, &settings)
            .map_err(Error::input)?;
        all_passed &= verdict.status == ergodic_grader::Status::Passed;
        if args.json {
            reports.push(report(exercise, &verdict));
        } else {
            show(exercise, &verdict, out)?;
        }
    }
    if args.json {
        out.json(&json!({ "exercises": reports }))?;
    }
    Ok(Status::passed_if(all_passed))
}

fn report(exercise: &Exercise, verdict: &Verdict) -> serde_json::Value {
    json!({
        "name": exercise.name,
        "path": exercise.path,
        "status": verdict.status,
        "diagnosis": verdict.diagnosis,
        "message": verdict.message,
        "compiler_output": verdict.compiler_output,
        "printed": verdict.printed,
    })
}

fn show(exercise: &Exercise, verdict: &Verdict, out: &mut Output) -> Result<()> {
    let style = match verdict.status {
        ergodic_grader::Status::Passed => output::GOOD,
        ergodic_grader::Status::Unstarted => output::CAUTION,
        _ => output::BAD,
    };
    out.line(format_args!(
        "{}: {}\n",
        exercise.path,
        paint(style, verdict.status)
    ))?;
    if !verdict.compiler_output.is_empty() {
        out.text(&verdict.compiler_output)?;
    }
    if !verdict.printed.is_empty() {
        out.line(format_args!("Your code printed:\n{}", verdict.printed))?;
    }
    if !verdict.plot.is_empty() {
        out.line(&verdict.plot)?;
    }
    for line in verdict.message.lines() {
        // Indented lines are rows of a table, which wrapping would break.
        if line.starts_with(' ') {
            out.line(line)?
        } else {
            out.paragraph(line)?
        }
    }
    out.blank()
}
