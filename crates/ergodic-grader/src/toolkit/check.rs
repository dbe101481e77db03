//! One run of one exercise's check: its streams, its false-alarm budget and its findings.

use stat_assert::FalseAlarm;

use super::guard::guarded;
use crate::{Generator, Status, Verdict};

/// The 10⁻⁹ of an exercise is cut into this many equal shares, one for each statistical test.
const SHARES: usize = 100;

/// A check stops at its first failure.
pub(crate) type Outcome<T = ()> = Result<T, Failure>;

/// Why an answer did not pass.
#[derive(Debug)]
pub struct Failure(Box<Verdict>);

impl Failure {
    /// A wrong answer. `diagnosis` is a stable name for the mistake, or `unexplained`.
    pub(crate) fn new(diagnosis: &str, message: impl Into<String>) -> Self {
        Self::with_status(Status::Failed, diagnosis, message)
    }

    pub(super) fn with_status(status: Status, diagnosis: &str, message: impl Into<String>) -> Self {
        Self(Box::new(Verdict::fault(status, diagnosis, message)))
    }

    /// Names a family of mistakes that no one function stands for. It applies only where the
    /// failure is still `unexplained` and `fits` finds the family's mark in the answer's behaviour.
    pub(crate) fn explained_if(
        mut self,
        fits: impl FnOnce() -> bool,
        id: &str,
        explanation: &str,
    ) -> Self {
        if self.0.diagnosis.as_deref() == Some("unexplained") && fits() {
            self.0.diagnosis = Some(id.to_owned());
            self.0.message = format!("{explanation}\n\n{}", self.0.message);
        }
        self
    }

    pub(super) fn with_plot(mut self, plot: String) -> Self {
        self.0.plot = plot;
        self
    }
}

/// The state of a check in progress.
#[derive(Debug)]
pub struct Check {
    seed: u64,
    streams: u64,
    shares_spent: usize,
    notes: Vec<String>,
    /// Shown after a pass.
    pub(super) plot: String,
}

/// Runs a check, and catches any panic.
pub fn judge(seed: u64, run: impl FnOnce(&mut Check) -> Outcome) -> Verdict {
    let mut check = Check {
        seed,
        streams: 0,
        shares_spent: 0,
        notes: Vec::new(),
        plot: String::new(),
    };
    match guarded(|| run(&mut check)) {
        Ok(Ok(())) => Verdict {
            plot: check.plot,
            ..Verdict::new(Status::Passed, None, check.notes.join(" "))
        },
        Ok(Err(failure)) => *failure.0,
        Err(fault) => *fault.in_the_check().0,
    }
}

impl Check {
    /// A generator that shares no numbers with any other of this check.
    pub(crate) fn rng(&mut self) -> Generator {
        self.streams += 1;
        Generator::stream(self.seed, self.streams)
    }

    /// `count` inputs made by `make(size, rng)`. The size is 0 for the first and then grows by
    /// one, so that the first input to fail is small enough to work through by hand.
    pub(crate) fn inputs<I>(
        &mut self,
        count: usize,
        make: impl Fn(usize, &mut Generator) -> I,
    ) -> Vec<I> {
        let mut rng = self.rng();
        (0..count).map(|size| make(size, &mut rng)).collect()
    }

    /// Calls the student's code once, so that a panic is reported as coming from `call`.
    pub(crate) fn call<T>(
        &mut self,
        call: &str,
        answer: impl FnOnce(&mut Generator) -> T,
    ) -> Outcome<T> {
        let mut rng = self.rng();
        guarded(|| answer(&mut rng)).map_err(|fault| fault.in_call(call))
    }

    /// Adds a sentence to the message that follows a pass.
    pub(crate) fn note(&mut self, sentence: impl Into<String>) {
        let sentence = sentence.into();
        if !self.notes.contains(&sentence) {
            self.notes.push(sentence);
        }
    }

    /// One share of the budget. Every statistical test takes one, so by the union bound a right
    /// answer fails with probability at most 10⁻⁹.
    pub(super) fn share(&mut self) -> FalseAlarm {
        self.shares_spent += 1;
        assert!(
            self.shares_spent <= SHARES,
            "a check may make only {SHARES} statistical tests"
        );
        FalseAlarm::ONE_IN_A_BILLION.split(SHARES)
    }
}
