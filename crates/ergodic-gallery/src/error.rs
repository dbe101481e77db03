//! Why an example could not be run.

use crate::Settings;
use crate::format::count;

/// Any library's error. [`Error::Failed`] adds the example's name to it.
pub(crate) type Cause = Box<dyn std::error::Error + Send + Sync>;

/// Why an example could not be run.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No example has this name.
    #[error("there is no example called `{name}`{}", suggestion(nearest))]
    UnknownExample {
        /// The name asked for.
        name: String,
        /// The examples that may have been meant.
        nearest: Vec<&'static str>,
    },

    /// The run would be too short to estimate its own error.
    #[error(
        "a run needs at least {} draws to estimate its own error",
        Settings::MIN_DRAWS
    )]
    TooFewDraws,

    /// The run would not fit in a laptop's memory.
    #[error(
        "a run may have at most {} draws, since all are kept in memory",
        count(Settings::MAX_DRAWS as u64)
    )]
    TooManyDraws,

    /// A library refused, as it may when a very short chain never moves.
    #[error("the example {example} failed: {source}")]
    Failed {
        /// The example's name.
        example: &'static str,
        /// What the library said.
        source: Box<dyn std::error::Error + Send + Sync>,
    },
}

fn suggestion(nearest: &[&str]) -> String {
    match nearest {
        [] => String::new(),
        [only] => format!("; did you mean {only}?"),
        [others @ .., last] => format!("; did you mean {} or {last}?", others.join(", ")),
    }
}
