//! Finds the students, and their files, in folders as they really arrive.

use std::fs;
use std::path::{Path, PathBuf};

use ergodic_grader::{Exercise, Verdict};

use crate::error::{Error, Result};
use crate::output;

pub(super) struct Student {
    /// The folder's own name, or its whole path where two share a name.
    pub(super) name: String,
    /// As it was given.
    pub(super) folder: PathBuf,
    /// Where the work is, with links resolved: the folder, or the one copy of the course in it.
    root: PathBuf,
}

pub(super) fn students(given: &[PathBuf], exercises: &[Exercise]) -> Result<Vec<Student>> {
    let (mut students, mut seen) = (Vec::new(), Vec::new());
    for folder in given.iter().flat_map(|path| expanded(path)) {
        let real = fs::canonicalize(&folder).map_err(Error::file("open the folder", &folder))?;
        if !real.is_dir() {
            output::warn(format_args!(
                "{} is no folder, and is left out",
                folder.display()
            ));
        } else if !seen.contains(&real) {
            let name = folder.file_name().or(real.file_name()).unwrap_or_default();
            students.push(Student {
                name: name.to_string_lossy().into_owned(),
                root: work_in(&real, &folder, exercises),
                folder,
            });
            seen.push(real);
        }
    }
    if students.is_empty() {
        return Err(Error::input(
            "there is no folder to grade. Unpack any archives first",
        ));
    }

    let names: Vec<_> = students
        .iter()
        .map(|student| student.name.clone())
        .collect();
    for student in &mut students {
        if names.iter().filter(|name| **name == student.name).count() > 1 {
            student.name = student.folder.display().to_string();
        }
    }
    Ok(students)
}

/// Windows's shells leave `class\*` for the program to expand.
fn expanded(path: &Path) -> Vec<PathBuf> {
    if path.ends_with("*") && !path.exists() {
        let found = subfolders(&path.with_file_name("."));
        let within = |found: &PathBuf| Some(path.with_file_name(found.file_name()?));
        if !found.is_empty() {
            return found.iter().filter_map(within).collect();
        }
    }
    vec![path.to_owned()]
}

/// In order, and without hidden ones or links.
fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries
        .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()))
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}

/// An unpacked archive often holds one more folder, with the work inside that.
fn work_in(real: &Path, given: &Path, exercises: &[Exercise]) -> PathBuf {
    let holds_work = |root: &Path| exercises.iter().any(|e| find(root, e).is_some());
    if holds_work(real) {
        return real.to_owned();
    }
    let mut inner = subfolders(real);
    // Handing in a copy of the course without its exercises must not earn the solutions' marks.
    inner.retain(|root| !root.ends_with("solutions") && holds_work(root));
    match &inner[..] {
        [only] => return only.clone(),
        [] => output::warn(format_args!("{} holds no exercise files", given.display())),
        _ => output::warn(format_args!(
            "{} holds several folders of work. To grade each, give {}",
            given.display(),
            given.join("*").display()
        )),
    }
    real.to_owned()
}

/// The exercise's file: under `exercises/`, under its part's folder, or loose.
fn find(root: &Path, exercise: &Exercise) -> Option<PathBuf> {
    let pieces: Vec<_> = exercise.path.split('/').collect();
    let mut paths = (0..pieces.len()).map(|first| root.join(pieces[first..].join("/")));
    paths.find(|path| path.exists())
}

impl Student {
    /// The text of their answer, or the verdict on its absence.
    pub(super) fn answer(&self, exercise: &Exercise) -> Result<String, Box<Verdict>> {
        let found = find(&self.root, exercise).and_then(|path| fs::canonicalize(path).ok());
        let file = found.filter(|file| {
            // A link could point at the teacher's solution, or a classmate's.
            let is_theirs = file.starts_with(&self.root);
            if !is_theirs {
                output::warn(format_args!(
                    "{}: {} leads out of the folder, and counts as missing",
                    self.name, exercise.path
                ));
            }
            is_theirs
        });
        // No file has the empty path, so that gets the verdict on a missing one.
        exercise.read_answer(&file.unwrap_or_default())
    }
}
