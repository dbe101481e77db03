use std::fmt;

/// What a check found. It prints as the evidence.
#[derive(Debug, Clone, PartialEq)]
#[must_use = "a verdict asserts nothing until you call `assert_passes` or `assert_fails`"]
pub struct Verdict {
    /// `None` where the check could not be made, which is neither a pass nor a failure.
    passed: Option<bool>,
    evidence: String,
}

impl Verdict {
    pub(crate) fn new(passed: bool, evidence: String) -> Self {
        Self {
            passed: Some(passed),
            evidence,
        }
    }

    pub(crate) fn unusable(cause: impl fmt::Display) -> Self {
        Self {
            passed: None,
            evidence: format!("the check cannot be made: {cause}"),
        }
    }

    pub(crate) fn about(self, subject: impl fmt::Display) -> Self {
        Self {
            evidence: format!("{subject}: {}", self.evidence),
            ..self
        }
    }

    /// Whether the check was made, and the data fit.
    pub fn passed(&self) -> bool {
        self.passed == Some(true)
    }

    /// Fails the test, with the evidence, unless the data fit.
    #[track_caller]
    pub fn assert_passes(&self) {
        assert!(self.passed(), "{self}");
    }

    /// Fails the test unless the data were rejected: use it to show that a check has teeth.
    /// A check that could not be made, as on an empty sample, is no rejection.
    #[track_caller]
    pub fn assert_fails(&self) {
        assert!(
            self.passed == Some(false),
            "expected a rejection, but {self}"
        );
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.evidence)
    }
}
