use std::io;
use std::path::{Path, PathBuf};

/// A fault of the set-up. Whatever a student's file does is a [`Verdict`](crate::Verdict).
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Neither the folder nor any above it is a checkout of the course.
    #[error(
        "there is no copy of the course in {} or any folder above it. Clone or download the \
         Ergodic repository, or unpack your teacher's copy, and run this inside it",
        .0.display()
    )]
    NoCourse(PathBuf),
    /// A file of the catalogue is malformed.
    #[error("{}: {cause}", path.display())]
    Catalogue {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        cause: String,
    },
    /// A file could not be read or written, or a program could not be run.
    #[error("cannot {action} {}: {cause}", path.display())]
    Io {
        /// What was tried, such as `read`.
        action: &'static str,
        /// The file or program.
        path: PathBuf,
        /// The system's reason.
        cause: io::Error,
    },
    /// Cargo could not build the checks, which no exercise file can cause.
    #[error("cannot build the checks: {0}")]
    Build(String),
    /// [`Settings::cancel`](crate::Settings::cancel) was set before there was a verdict.
    #[error("the check was cancelled")]
    Cancelled,
}

impl Error {
    /// For `map_err`.
    pub(crate) fn io(
        action: &'static str,
        path: impl AsRef<Path>,
    ) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::Io {
            action,
            path: path.as_ref().to_owned(),
            cause,
        }
    }
}
