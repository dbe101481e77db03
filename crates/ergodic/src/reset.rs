//! `ergodic reset`: restores a starting file, and keeps the student's.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use ergodic_grader::Course;

use crate::course::select;
use crate::error::{Error, Result, Status};
use crate::output::Output;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The exercise, such as box_muller
    name: String,
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let course = Course::find(Path::new("."))?;
    let exercise = select::one(&course, &args.name)?;
    let file = course.root().join(&exercise.path);

    // As bytes, since work in the wrong encoding is still work.
    let backup = match fs::read(&file) {
        Ok(work) if str::from_utf8(&work).is_ok_and(|text| exercise.is_untouched(text)) => {
            out.paragraph(format_args!(
                "{} is already the starting file.",
                exercise.path
            ))?;
            return Ok(Status::Success);
        }
        Ok(work) => Some(
            back_up(course.root(), &exercise.path, &work).map_err(Error::file("back up", &file))?,
        ),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(Error::file("read", &file)(error)),
    };
    let made = file.parent().map_or(Ok(()), fs::create_dir_all);
    made.and_then(|()| fs::write(&file, &exercise.start))
        .map_err(Error::file("write", &file))?;

    out.line(format_args!("Restored {}", exercise.path))?;
    if let Some(backup) = backup {
        out.line(format_args!("Your version is in {backup}"))?;
    }
    Ok(Status::Success)
}

/// Puts the work on disk beside its file, under the first name that is free, and gives that name.
fn back_up(root: &Path, path: &str, work: &[u8]) -> io::Result<String> {
    let mut number = 1;
    loop {
        let name = format!("{path}.{number}.bak");
        match File::create_new(root.join(&name)) {
            Ok(mut backup) => {
                backup.write_all(work)?;
                backup.sync_all()?;
                return Ok(name);
            }
            Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(error),
        }
    }
}
