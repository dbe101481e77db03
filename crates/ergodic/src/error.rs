//! The command's one error type, and its exit statuses.

use std::fmt::Display;
use std::io;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use crate::output;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// How a subcommand that ran to its end came out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    /// Exit status 0.
    Success,
    /// Exit status 1.
    CheckFailed,
}

impl Status {
    pub(crate) fn passed_if(passed: bool) -> Self {
        if passed {
            Self::Success
        } else {
            Self::CheckFailed
        }
    }
}

/// Why a subcommand stopped early. All but a closed pipe and a signal give exit status 2.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    /// Bad arguments or input. The message names the cause and the place; any further lines say
    /// what to try.
    #[error("{0}")]
    Input(String),

    #[error("cannot {action} {}: {source}", path.display())]
    File {
        action: &'static str,
        path: PathBuf,
        source: io::Error,
    },

    /// Standard output refused a write.
    #[error("cannot write the output: {0}")]
    Output(#[source] io::Error),

    /// A signal came while exercises were running, and they have been cleared away.
    #[error("interrupted")]
    Interrupted,
}

impl Error {
    /// Wraps a message, or a library's error: `.map_err(Error::input)`.
    pub(crate) fn input(message: impl Display) -> Self {
        Self::Input(message.to_string())
    }

    /// Names the file in an I/O error: `.map_err(Error::file("read", path))`.
    pub(crate) fn file(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |source| Self::File {
            action,
            path: path.to_owned(),
            source,
        }
    }
}

/// Reports an error, if there is one, and gives the process's exit status.
pub(crate) fn exit_code(outcome: Result<Status>) -> ExitCode {
    match outcome {
        Ok(Status::Success) => ExitCode::SUCCESS,
        Ok(Status::CheckFailed) => ExitCode::from(1),
        // The reader, such as `head`, has all that it wanted.
        Err(Error::Output(cause)) if cause.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Error::Interrupted) => ExitCode::from(130),
        Err(error) => {
            output::error(error);
            ExitCode::from(2)
        }
    }
}
