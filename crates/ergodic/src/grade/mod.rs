//! `ergodic grade`: checks each student's exercise files with this checkout's checks.

mod folders;
mod junit;
mod sheet;

use std::collections::HashMap;
use std::fs::{self, OpenOptions};
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use ergodic_grader::{Exercise, Settings, Status::Passed, Verdict};
use serde::Serialize;
use serde_json::json;

use crate::course::verdicts::Report;
use crate::course::{self, Workbook, select};
use crate::error::{Error, Result, Status};
use crate::output::{self, Output};
use folders::Student;

#[derive(Debug, clap::Args)]
#[command(after_help = "This runs the students' code with your rights. See docs/teaching.md.")]
pub(crate) struct Args {
    /// One folder for each student
    #[arg(value_name = "DIR", required = true)]
    folders: Vec<PathBuf>,

    /// Grade only these exercises or parts, such as 2_rejection,box_muller
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    only: Vec<String>,

    /// A number; `secret` for a fresh one, told at the end; or `-` to read it from standard input
    #[arg(long, value_name = "N", default_value = "1")]
    seed: String,

    /// How long one exercise may run
    #[arg(long, value_name = "SECONDS", default_value_t = Settings::default().time_limit.as_secs())]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=3600))]
    time_limit: u64,

    /// How many exercises to check at once [default: one for each core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    /// Print one JSON document in place of the table
    #[arg(long)]
    json: bool,

    /// Write a row for each student, for a spreadsheet
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,

    /// Write JUnit XML, with a suite for each student
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

/// One student's results, in the order of the exercises.
#[derive(Serialize)]
struct Marks<'a> {
    name: &'a str,
    folder: String,
    passed: usize,
    total: usize,
    exercises: Vec<Report<'a>>,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let book = Workbook::open()?;
    let exercises = match &args.only[..] {
        [] => book.exercises().iter().collect(),
        names => select::several(&book.course, names)?,
    };
    let students = folders::students(&args.folders, book.exercises())?;
    let mut settings = Settings::default();
    settings.seed = seed(&args.seed)?;
    settings.time_limit = Duration::from_secs(args.time_limit);
    // A bad path should fail before the long work, and an old report outlive a run that fails.
    for path in args.csv.iter().chain(&args.junit) {
        let opened = OpenOptions::new().append(true).create(true).open(path);
        opened.map_err(Error::file("write", path))?;
    }

    let verdicts = check_all(&book, &students, &exercises, &settings, args.jobs)?;
    let marks: Vec<_> = students
        .iter()
        .zip(&verdicts)
        .map(|(student, verdicts)| Marks {
            name: &student.name,
            folder: student.folder.display().to_string(),
            passed: verdicts
                .iter()
                .filter(|verdict| verdict.status == Passed)
                .count(),
            total: verdicts.len(),
            exercises: exercises
                .iter()
                .zip(verdicts)
                .map(|(e, verdict)| Report::new(e, verdict))
                .collect(),
        })
        .collect();

    if args.seed == "secret" {
        output::note(format_args!(
            "The seed was {}. No report holds it.",
            settings.seed
        ));
    }
    if let Some(path) = &args.csv {
        let written = sheet::csv(&exercises, &marks).and_then(|bytes| fs::write(path, bytes));
        written.map_err(Error::file("write", path))?;
    }
    if let Some(path) = &args.junit {
        fs::write(path, junit::xml(&marks)).map_err(Error::file("write", path))?;
    }
    if args.json {
        out.json(&json!({ "students": marks }))?;
    } else {
        out.table(&sheet::table(&marks))?;
        if let Some(mistakes) = sheet::shared_mistakes(&exercises, &marks) {
            out.blank()?;
            out.table(&mistakes)?;
        }
    }
    Ok(Status::passed_if(
        marks.iter().all(|marks| marks.passed == marks.total),
    ))
}

fn seed(argument: &str) -> Result<u64> {
    let mut text = argument.to_owned();
    if argument == "secret" {
        // The system's randomness keys this hash.
        return Ok(RandomState::new().hash_one(()));
    } else if argument == "-" {
        text.clear();
        io::stdin().read_line(&mut text).map_err(Error::input)?;
    }
    text.trim_start_matches('\u{feff}')
        .trim()
        .parse()
        .map_err(|_| {
            Error::input(
                "--seed needs a whole number, `secret`, or `-` with a number on standard input",
            )
        })
}

/// Each student's verdicts. Every file is read before any code runs, and equal files are checked once.
fn check_all(
    book: &Workbook,
    students: &[Student],
    exercises: &[&Exercise],
    settings: &Settings,
    jobs: Option<NonZeroUsize>,
) -> Result<Vec<Vec<Verdict>>> {
    let answers: Vec<Vec<_>> = students
        .iter()
        .map(|student| exercises.iter().map(|e| student.answer(e)).collect())
        .collect();
    let mut distinct: Vec<(usize, &str)> = answers
        .iter()
        .flat_map(|row| row.iter().enumerate())
        .filter_map(|(index, answer)| Some((index, answer.as_deref().ok()?)))
        .collect();
    distinct.sort_unstable();
    distinct.dedup();

    let runner = book.runner()?;
    let verdicts = course::in_parallel(&distinct, jobs, settings, |&(index, source), settings| {
        Ok(runner.check_source(exercises[index], source, settings)?)
    })?;
    let verdicts: HashMap<_, _> = distinct.into_iter().zip(verdicts).collect();
    let rows = answers.iter().map(|row| {
        let cells = row.iter().enumerate().map(|(index, answer)| match answer {
            Ok(source) => verdicts[&(index, source.as_str())].clone(),
            Err(verdict) => Verdict::clone(verdict),
        });
        cells.collect()
    });
    Ok(rows.collect())
}
