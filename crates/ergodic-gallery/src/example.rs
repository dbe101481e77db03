//! A worked example: what it is, where it comes from, and how to run it.

use mc_basics::worked::Run;

use crate::error::Cause;
use crate::report::Present;
use crate::{Error, Report, examples};

/// A lecture or paper that an example comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Source {
    /// Its short name, such as `Ehlers`.
    pub name: &'static str,
    /// Its author, title and university, as far as they are known.
    pub credit: &'static str,
}

/// Runs an example's samplers.
type Runner = fn(&Run) -> Result<Box<dyn Present>, Cause>;

/// One of the course's worked examples.
#[derive(Debug)]
#[non_exhaustive]
pub struct Example {
    /// Its permanent name, such as `bimodal-mh`.
    pub name: &'static str,
    /// What it is about, in a few words.
    pub title: &'static str,
    /// What runs.
    pub description: &'static str,
    /// Where it comes from.
    pub sources: &'static [Source],
    /// The crate that computes it.
    pub library: &'static str,
    /// The lecture's run length, or ours where it gives none. `None` if nothing is simulated.
    pub draws: Option<usize>,
    /// The question, left open by the lecture, that its details answer.
    pub question: Option<&'static str>,
    pub(crate) runner: Runner,
}

impl Example {
    /// Every example, in the order of the course.
    pub fn all() -> &'static [Self] {
        &examples::ALL
    }

    /// The example with this name.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let found = Self::all().iter().find(|example| example.name == name);
        found.ok_or_else(|| Error::UnknownExample {
            name: name.to_owned(),
            nearest: nearest(&name.to_lowercase().replace(['_', ' '], "-")),
        })
    }

    /// Runs it. The result depends on the settings alone.
    pub fn run(&'static self, settings: Settings) -> Result<Report, Error> {
        self.run_watched(settings, &|_| ())
    }

    /// The same, and now and then tells `watcher` what share of the draws is made, from 0 to 1.
    pub fn run_watched(
        &'static self,
        settings: Settings,
        watcher: &(dyn Fn(f64) + Sync),
    ) -> Result<Report, Error> {
        let draws = self.draws.map(|usual| settings.draws.unwrap_or(usual));
        let run = Run::new(draws.unwrap_or(Run::MIN_DRAWS), settings.seed);
        let run = run.map_err(|cause| self.failed(cause.into()))?;
        let outcome =
            (self.runner)(&run.watched_by(watcher)).map_err(|cause| self.failed(cause))?;
        Ok(Report::new(self, settings.seed, draws, outcome))
    }

    pub(crate) fn failed(&self, source: Cause) -> Error {
        let example = self.name;
        Error::Failed { example, source }
    }
}

/// The names that hold what was typed, or are in the crate that it names, or else are nearest to it.
fn nearest(typed: &str) -> Vec<&'static str> {
    let names = |test: &dyn Fn(&Example) -> bool| -> Vec<&'static str> {
        let matching = Example::all().iter().filter(|example| test(example));
        matching.map(|example| example.name).collect()
    };
    let related = names(&|e| e.library == typed || (typed.len() > 2 && e.name.contains(typed)));
    if !related.is_empty() {
        return related;
    }
    let likeness = |example: &Example| strsim::jaro_winkler(example.name, typed);
    let best = Example::all().iter().map(likeness).fold(0.75, f64::max);
    names(&|example| likeness(example) >= best - 0.01)
}

/// The seed and length of a run. The default is seed 1, and each example's own length.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Settings {
    seed: u64,
    draws: Option<usize>,
}

impl Settings {
    /// The seed behind the book's numbers.
    pub const DEFAULT_SEED: u64 = 1;
    /// The shortest run.
    pub const MIN_DRAWS: usize = Run::MIN_DRAWS;
    /// The longest run, ten times the longest in the lectures.
    pub const MAX_DRAWS: usize = 10_000_000;

    /// This seed, and each example's own length.
    pub fn new(seed: u64) -> Self {
        Self { seed, draws: None }
    }

    /// The same seed, and one length for every example.
    pub fn with_draws(self, draws: usize) -> Result<Self, Error> {
        match draws {
            ..Self::MIN_DRAWS => Err(Error::TooFewDraws),
            Self::MIN_DRAWS..=Self::MAX_DRAWS => Ok(Self {
                draws: Some(draws),
                ..self
            }),
            _ => Err(Error::TooManyDraws),
        }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self::new(Self::DEFAULT_SEED)
    }
}
