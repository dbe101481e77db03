//! Compiles one file against the prebuilt checks, and runs it under limits.

mod compile;
mod process;
mod supervise;
mod toolchain;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;
use std::{fs, io};

pub(crate) use process::end_own_group;
pub(crate) use supervise::{Report, WORKER, supervise};

use crate::{Course, Error, Exercise, Status, Verdict};
use compile::Compiled;
use toolchain::Toolchain;

/// An exercise is about a kilobyte. Anything past this is some other file.
const LARGEST_SOURCE: u64 = 1 << 20;

/// How to check.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Settings {
    /// Seeds the inputs and the draws, so that a verdict is repeatable. By default 1.
    pub seed: u64,
    /// Whether the compiler's messages carry ANSI colours. By default they do not.
    pub colour: bool,
    /// How long the compiled exercise may run. By default 8 s.
    pub time_limit: Duration,
    /// Set this from another thread to end a check at once, with [`Error::Cancelled`].
    pub cancel: Arc<AtomicBool>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            seed: 1,
            colour: false,
            time_limit: Duration::from_secs(8),
            cancel: Arc::default(),
        }
    }
}

/// Checks exercise files with one course's checks. Several threads may share it.
///
/// It is no sandbox: the file's code runs with the user's own rights.
#[derive(Debug)]
pub struct Runner {
    toolchain: Toolchain,
}

impl Runner {
    /// Has cargo build the course's checks, unless they are up to date. Keep the runner for as
    /// long as there are files to check.
    pub fn new(course: &Course) -> Result<Self, Error> {
        Ok(Self {
            toolchain: Toolchain::prepare(course.root())?,
        })
    }

    /// Checks `file`, which may be anywhere, as an answer to `exercise`.
    ///
    /// It works on a copy in a temporary folder. A missing or unreadable file gets a verdict.
    pub fn check(
        &self,
        exercise: &Exercise,
        file: &Path,
        settings: &Settings,
    ) -> Result<Verdict, Error> {
        match exercise.read_answer(file) {
            Ok(source) => self.check_source(exercise, &source, settings),
            Err(verdict) => Ok(*verdict),
        }
    }

    /// Checks the text of a file as an answer to `exercise`.
    pub fn check_source(
        &self,
        exercise: &Exercise,
        source: &str,
        settings: &Settings,
    ) -> Result<Verdict, Error> {
        let folder = tempfile::Builder::new().prefix("ergodic-").tempdir();
        let folder = folder.map_err(Error::io("make a folder in", std::env::temp_dir()))?;
        let compiled =
            compile::compile(&self.toolchain, exercise, source, folder.path(), settings)?;
        let (program, warnings) = match compiled {
            Compiled::Program { path, warnings } => (path, warnings),
            Compiled::Refused(verdict) => return Ok(verdict),
        };
        let mut verdict = supervise(&program, folder.path(), settings)?;
        // A repair exercise has no `todo!` to show that nobody has touched it.
        if verdict.status == Status::Failed && exercise.is_untouched(source) {
            verdict.status = Status::Unstarted;
        }
        // An unused argument is noise beside a `todo!`, but a clue beside a wrong answer.
        if matches!(verdict.status, Status::Failed | Status::Timeout) {
            verdict.compiler_output = warnings;
        }
        Ok(verdict)
    }
}

impl Exercise {
    /// The text of `file`, or the verdict on a file that is missing or cannot be Rust source.
    pub fn read_answer(&self, file: &Path) -> Result<String, Box<Verdict>> {
        read_source(file).map_err(|error| {
            Box::new(if error.kind() == io::ErrorKind::NotFound {
                let message = format!("{} is missing.", self.path);
                Verdict::fault(Status::Unstarted, "missing_file", message)
            } else {
                let message = format!("{} cannot be read: {error}.", self.path);
                Verdict::fault(Status::CompileError, "unreadable_file", message)
            })
        })
    }
}

fn read_source(file: &Path) -> io::Result<String> {
    let metadata = fs::metadata(file)?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    if metadata.len() > LARGEST_SOURCE {
        return Err(io::Error::other("it is larger than 1 MiB"));
    }
    // UTF-16 without a byte-order mark can pass for UTF-8, but for its zeros.
    String::from_utf8(fs::read(file)?)
        .ok()
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| io::Error::other("it is not UTF-8, so save it again with that encoding"))
}
