//! The list of exercises, read from a checkout so that an installed command follows its updates.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::Error;

/// Holds `<part>/<NN>_<name>.toml` and `<part>/<NN>_<name>.start` for each exercise.
const CATALOGUE: &str = "crates/ergodic-grader/catalogue";

/// A checkout of the course, with its exercises in order.
#[derive(Debug, Clone)]
pub struct Course {
    root: PathBuf,
    exercises: Vec<Exercise>,
}

/// What an exercise asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Kind {
    /// Write a function.
    Write,
    /// Repair code that runs and looks plausible, but is wrong.
    Repair,
    /// Tune a choice until an efficiency is reached.
    Tune,
    /// Derive a quantity on paper and enter its formula.
    Derive,
}

/// One exercise. Its paths are relative to the course's root, and use `/` on every system.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Exercise {
    /// Its unique name, such as `hastings_ratio`.
    pub name: String,
    /// Its part's folder, such as `4_mh`.
    pub part: String,
    /// Its part's title, such as `Metropolis–Hastings`.
    pub part_title: String,
    /// The student's file, such as `exercises/4_mh/05_hastings_ratio.rs`.
    pub path: String,
    /// The solved file, which a teacher may have withheld.
    pub solution_path: String,
    /// The page that teaches it, such as `book/src/4_mh/04_hastings_ratio.md`.
    pub page: String,
    /// Its title.
    pub title: String,
    /// What it asks for.
    pub kind: Kind,
    /// A nudge, the mathematics, and nearly the code.
    pub hints: [String; 3],
    /// The text of the starting file, with `\n` for line ends.
    pub start: String,
}

/// `<NN>_<name>.toml`. Unknown keys are ignored, so an older command reads a newer course.
#[derive(Deserialize)]
struct Entry {
    title: String,
    kind: Kind,
    page: String,
    hints: [String; 3],
}

/// `part.toml`.
#[derive(Deserialize)]
struct Part {
    title: String,
}

impl Course {
    /// The course in `folder`, or in the nearest folder above it that holds one.
    pub fn find(folder: &Path) -> Result<Self, Error> {
        let folder = std::path::absolute(folder).map_err(Error::io("find", folder))?;
        let Some(root) = folder
            .ancestors()
            .find(|root| root.join(CATALOGUE).is_dir())
        else {
            return Err(Error::NoCourse(folder));
        };
        let mut exercises: Vec<Exercise> = Vec::new();
        for part in numbered(&root.join(CATALOGUE))?
            .iter()
            .filter(|path| path.is_dir())
        {
            let Part { title } = parse(&part.join("part.toml"))?;
            for file in numbered(part)? {
                if file
                    .extension()
                    .is_some_and(|extension| extension == "toml")
                {
                    let exercise = Exercise::read(&file, &stem(part), &title)?;
                    if let Some(other) = exercises.iter().find(|other| other.name == exercise.name)
                    {
                        let cause = format!("{} already has this name", other.path);
                        return Err(Error::Catalogue { path: file, cause });
                    }
                    exercises.push(exercise);
                }
            }
        }
        Ok(Self {
            root: root.to_owned(),
            exercises,
        })
    }

    /// The folder that holds `exercises/`.
    pub fn root(&self) -> &Path {
        &self.root
    }

    /// Every exercise, in the order of the course.
    pub fn exercises(&self) -> &[Exercise] {
        &self.exercises
    }

    /// The exercise of this name.
    pub fn exercise(&self, name: &str) -> Option<&Exercise> {
        self.exercises.iter().find(|exercise| exercise.name == name)
    }
}

impl Exercise {
    /// Whether `source` is the starting file, apart from line ends and a byte-order mark.
    pub fn is_untouched(&self, source: &str) -> bool {
        source
            .trim_start_matches('\u{feff}')
            .trim_end()
            .lines()
            .eq(self.start.trim_end().lines())
    }

    /// What the starting file hands to the grader: the text inside its `course::check!(…)`.
    pub(crate) fn checked(&self) -> &str {
        let inside = |line| str::strip_prefix(line, "course::check!(")?.strip_suffix(");");
        self.start.lines().find_map(inside).unwrap_or(&self.name)
    }

    fn read(file: &Path, part: &str, part_title: &str) -> Result<Self, Error> {
        let Entry {
            title,
            kind,
            page,
            hints,
        } = parse(file)?;
        let stem = stem(file);
        let Some((_number, name)) = stem.split_once('_') else {
            let cause = "the name must be like 05_hastings_ratio.toml".to_owned();
            return Err(Error::Catalogue {
                path: file.to_owned(),
                cause,
            });
        };
        Ok(Self {
            name: name.to_owned(),
            part: part.to_owned(),
            part_title: part_title.to_owned(),
            path: format!("exercises/{part}/{stem}.rs"),
            solution_path: format!("solutions/{part}/{stem}.rs"),
            page: format!("book/src/{part}/{page}.md"),
            title,
            kind,
            hints: hints.map(|hint| hint.trim().to_owned()),
            start: read(&file.with_extension("start"))?,
        })
    }
}

/// The entries whose names begin with a digit, in order. That leaves out what editors drop there.
fn numbered(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).map_err(Error::io("read", folder))? {
        paths.push(entry.map_err(Error::io("read", folder))?.path());
    }
    paths.retain(|path| stem(path).starts_with(|c: char| c.is_ascii_digit()));
    paths.sort();
    Ok(paths)
}

fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

fn read(path: &Path) -> Result<String, Error> {
    Ok(fs::read_to_string(path)
        .map_err(Error::io("read", path))?
        .replace("\r\n", "\n"))
}

fn parse<T: serde::de::DeserializeOwned>(path: &Path) -> Result<T, Error> {
    toml::from_str(&read(path)?).map_err(|error| Error::Catalogue {
        path: path.to_owned(),
        cause: error.to_string(),
    })
}
