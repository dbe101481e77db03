//! What the exercise commands share: a student's copy of the course, and how far they have come.

pub(crate) mod interrupt;
mod memory;
pub(crate) mod select;
pub(crate) mod verdicts;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use ergodic_grader::{Course, Exercise, Runner, Settings, Status, Verdict};
use rayon::prelude::*;

use crate::error::{Error, Result};
use crate::progress_bar::ProgressBar;
use memory::Memory;

impl From<ergodic_grader::Error> for Error {
    fn from(error: ergodic_grader::Error) -> Self {
        match error {
            ergodic_grader::Error::Cancelled => Self::Interrupted,
            other => Self::input(other),
        }
    }
}

/// The course around the current folder. Progress follows from its files alone.
pub(crate) struct Workbook {
    pub(crate) course: Course,
    pub(crate) memory: Memory,
    runner: OnceLock<Runner>,
}

/// Where a student stands.
pub(crate) struct Place<'a> {
    /// The exercise to work on, unless all are solved.
    pub(crate) unsolved: Option<&'a Exercise>,
    /// The last exercise on the way there that was not known to pass.
    pub(crate) just_passed: Option<(&'a Exercise, Verdict)>,
}

impl Workbook {
    pub(crate) fn open() -> Result<Self> {
        let course = Course::find(Path::new("."))?;
        Ok(Self {
            memory: Memory::open(course.root()),
            course,
            runner: OnceLock::new(),
        })
    }

    pub(crate) fn exercises(&self) -> &[Exercise] {
        self.course.exercises()
    }

    pub(crate) fn file(&self, exercise: &Exercise) -> PathBuf {
        self.course.root().join(&exercise.path)
    }

    /// Builds the checks the first time, so that commands that run none need not wait for cargo.
    pub(crate) fn runner(&self) -> Result<&Runner> {
        if let Some(runner) = self.runner.get() {
            return Ok(runner);
        }
        let _spinner = ProgressBar::spinner("Building the checks (a minute or so, the first time)");
        let runner = Runner::new(&self.course)?;
        Ok(self.runner.get_or_init(|| runner))
    }

    /// The status of the file as it is now, where that takes no check.
    pub(crate) fn known_status(&self, exercise: &Exercise) -> Option<Status> {
        match exercise.read_answer(&self.file(exercise)) {
            Err(verdict) => Some(verdict.status),
            Ok(source) if exercise.is_untouched(&source) => Some(Status::Unstarted),
            Ok(source) => self.memory.status(exercise, &source),
        }
    }

    /// Checks the student's file afresh.
    pub(crate) fn check(&self, exercise: &Exercise, settings: &Settings) -> Result<Verdict> {
        let source = match exercise.read_answer(&self.file(exercise)) {
            Ok(source) => source,
            Err(verdict) => return Ok(*verdict),
        };
        let verdict = self.runner()?.check_source(exercise, &source, settings)?;
        if settings.seed == Settings::default().seed {
            self.memory.set_status(exercise, &source, verdict.status);
        }
        Ok(verdict)
    }

    /// Checks several of the student's files afresh, side by side.
    pub(crate) fn check_each(
        &self,
        exercises: &[&Exercise],
        settings: &Settings,
    ) -> Result<Vec<Verdict>> {
        if exercises.is_empty() {
            return Ok(Vec::new());
        }
        self.runner()?;
        in_parallel(exercises, None, settings, |exercise, settings| {
            self.check(exercise, settings)
        })
    }

    /// Each exercise's status, checking only the files that have changed.
    pub(crate) fn statuses(&self, exercises: &[&Exercise]) -> Result<Vec<Status>> {
        let known: Vec<_> = exercises.iter().map(|e| self.known_status(e)).collect();
        let changed = exercises
            .iter()
            .zip(&known)
            .filter(|(_, known)| known.is_none());
        let changed: Vec<_> = changed.map(|(exercise, _)| *exercise).collect();
        let mut fresh = self.check_each(&changed, &Settings::default())?.into_iter();
        let status = |known: Option<Status>| known.or_else(|| Some(fresh.next()?.status));
        Ok(known.into_iter().filter_map(status).collect())
    }

    /// Finds the first unsolved exercise, counting from the one that `learn` last showed.
    pub(crate) fn place(&self) -> Result<Place<'_>> {
        let exercises = self.exercises();
        let bookmark = self.memory.bookmark();
        let marked = exercises
            .iter()
            .position(|e| Some(&e.name) == bookmark.as_ref());
        let (before, after) = exercises.split_at(marked.unwrap_or(0));

        // Only files that come before the first one known to be unsolved need a check.
        let (mut changed, mut unsolved) = (Vec::new(), None);
        for exercise in after.iter().chain(before) {
            match self.known_status(exercise) {
                Some(Status::Passed) => {}
                None => changed.push(exercise),
                Some(_) => {
                    unsolved = Some(exercise);
                    break;
                }
            }
        }
        let verdicts = self.check_each(&changed, &Settings::default())?;
        let mut just_passed = None;
        for (exercise, verdict) in changed.into_iter().zip(verdicts) {
            if verdict.status != Status::Passed {
                unsolved = Some(exercise);
                break;
            }
            just_passed = Some((exercise, verdict));
        }
        Ok(Place {
            unsolved,
            just_passed,
        })
    }

    /// The exercise of this name, or by default the next unsolved one.
    pub(crate) fn named_or_next(&self, name: Option<&str>) -> Result<&Exercise> {
        match name {
            Some(name) => select::one(&self.course, name),
            None => self.place()?.unsolved.ok_or_else(|| {
                Error::input("every exercise is solved, so name the one that you want")
            }),
        }
    }
}

/// Runs a check for each item under a progress bar, by default one at a time on each core.
/// A signal cancels them all.
pub(crate) fn in_parallel<T: Sync>(
    items: &[T],
    jobs: Option<NonZeroUsize>,
    settings: &Settings,
    check: impl Fn(&T, &Settings) -> Result<Verdict> + Sync,
) -> Result<Vec<Verdict>> {
    let jobs = jobs.or(std::thread::available_parallelism().ok());
    let threads = jobs.map_or(1, usize::from).min(items.len()).max(1);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    let pool = pool.map_err(Error::input)?;
    let bar = match items.len() {
        1 => ProgressBar::spinner("Checking"),
        count => ProgressBar::new("Checking", count as u64),
    };
    interrupt::deferred(|signalled| {
        let mut settings = settings.clone();
        settings.cancel = signalled;
        let checks = items.par_iter().with_max_len(1);
        let checks = checks.map(|item| check(item, &settings).inspect(|_| bar.advance(1)));
        pool.install(|| checks.collect())
    })
}
