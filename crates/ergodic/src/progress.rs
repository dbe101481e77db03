//! `ergodic progress`: each exercise's state, by part.

use ergodic_grader::Status::Passed;
use serde_json::json;

use crate::course::{Workbook, verdicts};
use crate::error::{Result, Status};
use crate::output::{self, BOLD, COMMAND, Output, paint};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let book = Workbook::open()?;
    let exercises: Vec<_> = book.exercises().iter().collect();
    let rows: Vec<_> = exercises.iter().zip(book.statuses(&exercises)?).collect();
    let solved = |rows: &[(_, _)]| rows.iter().filter(|(_, status)| *status == Passed).count();
    let next = book.place()?.unsolved;

    if args.json {
        let entries = rows.iter().map(|(e, status)| {
            json!({ "name": e.name, "path": e.path, "part": e.part, "title": e.title, "status": status })
        });
        out.json(&json!({
            "exercises": entries.collect::<Vec<_>>(),
            "passed": solved(&rows),
            "total": rows.len(),
            "next": next.map(|exercise| &exercise.name),
        }))?;
        return Ok(Status::Success);
    }

    let width = exercises.iter().map(|e| e.name.len()).max().unwrap_or(0);
    for part in rows.chunk_by(|(a, _), (b, _)| a.part == b.part) {
        let first = part[0].0;
        let number = first.part.split('_').next().unwrap_or_default();
        let title = paint(BOLD, format_args!("{number} {}", first.part_title));
        out.line(format_args!("{title} ({} of {})", solved(part), part.len()))?;
        for (exercise, status) in part {
            let status = paint(verdicts::style(*status), format_args!("{status:<13}"));
            out.item(
                &format!("  {status} {:width$} ", exercise.name),
                &exercise.title,
            )?;
        }
        out.blank()?;
    }
    out.line(verdicts::tally(solved(&rows), rows.len(), 20))?;
    if let Some(next) = next {
        let learn = paint(COMMAND, format_args!("{} learn", output::program()));
        out.paragraph(format_args!(
            "Next is {}. To go on, run {learn}.",
            next.name
        ))?;
    }
    Ok(Status::Success)
}
