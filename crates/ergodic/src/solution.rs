//! `ergodic solution`: the commented solution.

use std::fs;
use std::io::{self, IsTerminal, Write};

use ergodic_grader::Status::Passed;

use crate::course::Workbook;
use crate::error::{Error, Result, Status};
use crate::output::{self, DIM, Output, paint};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The exercise [default: the next unsolved one]
    name: Option<String>,

    /// Show it without asking, even if the exercise is unsolved
    #[arg(long, short)]
    yes: bool,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let book = Workbook::open()?;
    let exercise = book.named_or_next(args.name.as_deref())?;
    let path = book.course.root().join(&exercise.solution_path);
    if !path.exists() {
        return Err(Error::input(format!(
            "this copy of the course comes without {}. Try `{} hint {}`",
            exercise.solution_path,
            output::program(),
            exercise.name
        )));
    }
    let solution = fs::read_to_string(&path).map_err(Error::file("read", &path))?;
    if !args.yes && book.statuses(&[exercise])? != [Passed] && !is_wanted(&exercise.name)? {
        output::note(format_args!(
            "Not shown. For a hint, run `{} hint {}`.",
            output::program(),
            exercise.name
        ));
        return Ok(Status::Success);
    }

    // The task is dimmed, so that the answer and its comments stand out.
    let mut is_answer = false;
    for line in solution.lines() {
        is_answer &= !line.contains("---- your code ends here");
        match is_answer {
            true => out.line(line)?,
            false => out.line(paint(DIM, line))?,
        }
        is_answer |= line.contains("---- your code starts here");
    }
    Ok(Status::Success)
}

fn is_wanted(name: &str) -> Result<bool> {
    let _ = write!(
        io::stderr(),
        "You have not solved {name} yet. Show its solution? [y/N] "
    );
    let mut answer = String::new();
    let length = io::stdin().read_line(&mut answer).unwrap_or(0);
    // A terminal has echoed the end of the line.
    if length == 0 || !io::stdin().is_terminal() {
        output::note("");
    }
    if length == 0 {
        return Err(Error::input(
            "no answer came. To see the solution anyway, add --yes",
        ));
    }
    Ok(matches!(answer.trim().to_lowercase().as_str(), "y" | "yes"))
}
