use std::fmt;

use serde::{Deserialize, Serialize};

/// How a check ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Status {
    /// The answer is right.
    Passed,
    /// The answer is wrong, panicked, crashed or ended the program.
    Failed,
    /// The file is missing, is still the starting file, or reached a `todo!`.
    Unstarted,
    /// The file does not compile.
    CompileError,
    /// The answer did not finish.
    Timeout,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::Unstarted => "unstarted",
            Self::CompileError => "compile error",
            Self::Timeout => "timeout",
        })
    }
}

/// What the grader found. Text that does not apply is empty.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verdict {
    /// How the check ended.
    pub status: Status,
    /// A stable name for what is wrong, such as `rate_for_scale` or `panic`. It is `unexplained`
    /// where no known mistake fits, and `None` after a pass.
    pub diagnosis: Option<String>,
    /// The finding and its evidence. Paragraphs are not wrapped; rows of a table are indented.
    pub message: String,
    /// The student's draws against the target, at most 72 columns wide.
    pub plot: String,
    /// The compiler's errors, or its warnings beside a wrong answer.
    pub compiler_output: String,
    /// The start of what the student's code printed, without control characters.
    pub printed: String,
}

impl Verdict {
    pub(crate) fn new(status: Status, diagnosis: Option<&str>, message: impl Into<String>) -> Self {
        Self {
            status,
            diagnosis: diagnosis.map(str::to_owned),
            message: message.into(),
            plot: String::new(),
            compiler_output: String::new(),
            printed: String::new(),
        }
    }

    pub(crate) fn fault(status: Status, diagnosis: &str, message: impl Into<String>) -> Self {
        Self::new(status, Some(diagnosis), message)
    }
}

/// Everything that a student should see, with the message last, nearest the prompt.
impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if !self.compiler_output.is_empty() {
            writeln!(f, "{}\n", self.compiler_output.trim_end())?;
        }
        if !self.printed.is_empty() {
            writeln!(f, "Your code printed:\n{}\n", self.printed.trim_end())?;
        }
        if !self.plot.is_empty() {
            writeln!(f, "{}\n", self.plot.trim_end())?;
        }
        f.write_str(&self.message)
    }
}
