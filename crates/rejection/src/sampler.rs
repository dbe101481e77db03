use mc_basics::{Estimate, Generator};

use crate::Error;

/// A rejection sampler of values of type `T`. Only [`propose`](Self::propose) must be written.
pub trait Sampler<T> {
    /// A candidate, and the probability with which to keep it.
    fn propose(&self, rng: &mut Generator) -> Result<(T, f64), Error>;

    /// One dart, kept or not.
    fn trial(&self, rng: &mut Generator) -> Result<Trial<T>, Error> {
        let (candidate, probability) = self.propose(rng)?;
        let u = rng.uniform();
        Ok(Trial {
            candidate,
            u,
            accepted: u < probability,
        })
    }

    /// One exact draw from the target, or an error after `max_trials` rejections in a row.
    /// A higher limit suits a sampler that seldom accepts, but waits longer on one that never does.
    fn draw_within(&self, max_trials: u64, rng: &mut Generator) -> Result<Accepted<T>, Error> {
        for trials in 1..=max_trials {
            let trial = self.trial(rng)?;
            if trial.accepted {
                return Ok(Accepted {
                    value: trial.candidate,
                    trials,
                });
            }
        }
        Err(Error::NeverAccepted { trials: max_trials })
    }

    /// One exact draw from the target, within a million trials.
    fn draw(&self, rng: &mut Generator) -> Result<Accepted<T>, Error> {
        self.draw_within(1_000_000, rng)
    }

    /// n independent [`draw`](Self::draw)s.
    fn draws(&self, n: usize, rng: &mut Generator) -> Result<Sample<T>, Error> {
        (0..n).map(|_| self.draw(rng)).collect()
    }
}

/// One dart.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Trial<T> {
    /// Where it fell.
    pub candidate: T,
    /// Its height, as a share of the envelope's height there.
    pub u: f64,
    /// Whether it is under the target.
    pub accepted: bool,
}

/// One draw from the target.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Accepted<T> {
    /// The draw.
    pub value: T,
    /// The trials it took, itself included. This is geometric, with mean m where f and g are
    /// both normalised.
    pub trials: u64,
}

/// Several draws, with what each one cost.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Sample<T> {
    /// The draws.
    pub values: Vec<T>,
    /// The trials that each took.
    pub trials: Vec<u64>,
}

impl<T> Sample<T> {
    /// The probability of acceptance: the share of all trials that were kept.
    pub fn acceptance(&self) -> Result<Estimate, Error> {
        let kept = self
            .trials
            .iter()
            .flat_map(|&n| (1..=n).map(move |trial| trial == n));
        Ok(mc_basics::probability(kept)?)
    }
}

impl<T> FromIterator<Accepted<T>> for Sample<T> {
    fn from_iter<I: IntoIterator<Item = Accepted<T>>>(draws: I) -> Self {
        let (values, trials) = draws
            .into_iter()
            .map(|draw| (draw.value, draw.trials))
            .unzip();
        Self { values, trials }
    }
}
