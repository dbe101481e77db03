//! Writes each starting file from its solution and its `=== start` block: the student's copy in
//! `exercises/`, and the catalogue's copy, which `ergodic reset` restores.

use std::error::Error;
use std::fs;
use std::process::ExitCode;

use answers::kept::{self, Role, Solution};

fn main() -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    for solution in kept::solutions() {
        if let Err(error) = write(&solution) {
            eprintln!("error in {}: {error}", solution.name());
            status = ExitCode::FAILURE;
        }
    }
    status
}

fn write(solution: &Solution) -> Result<(), Box<dyn Error>> {
    let answers = solution.answers()?;
    let start = answers.iter().find(|answer| answer.role == Role::Start);
    let start = &start.ok_or("there is no `=== start` block")?.source;
    let Solution { part, stem } = solution;
    let relative = format!("exercises/{part}/{stem}.rs");
    let exercise = kept::root().join(&relative);
    let copy = kept::root().join(format!(
        "crates/ergodic-grader/catalogue/{part}/{stem}.start"
    ));

    let read = |file| {
        fs::read_to_string(file)
            .ok()
            .map(|text| text.replace("\r\n", "\n"))
    };
    let (current, pristine) = (read(&exercise), read(&copy));
    if pristine.as_ref() == Some(start) && current.is_some() {
        return Ok(());
    }
    if current.as_ref().is_some_and(|text| text != start) && current != pristine {
        return Err(format!("{relative} holds work that would be lost; move it away first").into());
    }
    fs::create_dir_all(kept::root().join("exercises").join(part))?;
    fs::write(&exercise, start)?;
    fs::write(&copy, start)?;
    println!("wrote {relative}");
    Ok(())
}
