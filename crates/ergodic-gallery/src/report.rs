//! What running an example gives.

use std::fmt;

use mc_basics::worked::Run;

use crate::error::Cause;
use crate::{Details, Draws, Error, Example, Quantity, Summary};

/// How to show what a lecture crate computed. Each example implements it for its outcome.
pub(crate) trait Present: Send + Sync {
    /// Cheap, since every run asks for them.
    fn quantities(&self) -> Vec<Quantity>;

    /// May run further samplers, with [`Reruns`].
    fn details(&self, reruns: Reruns) -> Result<Details, Cause>;

    fn draws(&self) -> Option<Draws<'_>>;
}

/// Further runs for a table or a figure, from the same seed as the first.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Reruns {
    seed: u64,
    draws: usize,
}

impl Reruns {
    /// A run as long as the first, but no longer than an illustration needs.
    pub(crate) fn up_to(self, most: usize) -> Result<Run<'static>, Cause> {
        Ok(Run::new(self.draws.min(most), self.seed)?)
    }
}

/// One run of an example. It holds every draw, so keep just its [`Summary`] if that is enough.
pub struct Report {
    summary: Summary,
    seed: u64,
    outcome: Box<dyn Present>,
}

impl Report {
    pub(crate) fn new(
        example: &'static Example,
        seed: u64,
        draws: Option<usize>,
        outcome: Box<dyn Present>,
    ) -> Self {
        let summary = Summary {
            example,
            draws,
            quantities: outcome.quantities(),
        };
        Self {
            summary,
            seed,
            outcome,
        }
    }

    /// What ran, and its quantities.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// The quantity with this name.
    pub fn quantity(&self, name: &str) -> Option<&Quantity> {
        self.summary.quantities.iter().find(|q| q.name == name)
    }

    /// Makes the tables, figures and notes. Some need further runs, which take up to a second.
    pub fn details(&self) -> Result<Details, Error> {
        let reruns = Reruns {
            seed: self.seed,
            draws: self.summary.draws.unwrap_or(Run::MIN_DRAWS),
        };
        let details = self.outcome.details(reruns);
        details.map_err(|cause| self.summary.example.failed(cause))
    }

    /// The draws, unless the example simulates nothing.
    pub fn draws(&self) -> Option<Draws<'_>> {
        self.outcome.draws()
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut report = f.debug_struct("Report");
        report.field("summary", &self.summary);
        report.field("seed", &self.seed).finish_non_exhaustive()
    }
}
