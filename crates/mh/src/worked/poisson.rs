//! A Poisson law from a walk on 0, 1, 2, … (Ehlers).
//!
//! The lecture finds the walk much slower at λ = 50 than at λ = 5, and asks why. The [`exact`]
//! chain settles it. Unit steps must diffuse across a width of √λ, which takes a time of order λ.
//! Neither a longer run nor a tilted proposal changes that; steps of order √λ do.

use chain_theory::finite::TransitionMatrix;
use mc_basics::worked::Run;
use mc_basics::{Comparison, Discrete, require};
use mcmc_diagnostics::{autocorrelation_at, mean, variance};
use statrs::function::factorial::ln_factorial;

use super::record::{rate, states_and_acceptance};
use crate::{
    Error, Generator, MetropolisHastings, Proposal, exact_acceptance_rate, transition_matrix,
};

/// The lecture's run length. There is no burn-in.
pub const DRAWS: usize = 10_000;
/// The lecture's first state.
pub const START: usize = 1;
/// The lecture plots autocorrelations up to this lag.
pub const MAX_LAG: usize = 50;

/// Proposes a step up with probability `up`, and else down, of a size uniform on 1, …, `reach`.
/// A step that would end below 0 becomes a proposal to stay.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Steps {
    reach: usize,
    up: f64,
}

impl Steps {
    /// The lecture's proposal: ±1, each with probability ½.
    pub const UNIT: Self = Self { reach: 1, up: 0.5 };

    /// Any other reach and tilt. It is asymmetric unless `up` is ½.
    pub fn new(reach: usize, up: f64) -> Result<Self, Error> {
        require::that(
            (1..=1000).contains(&reach),
            "the reach",
            "from 1 to 1000",
            reach as f64,
        )?;
        require::that(
            up > 0.0 && up < 1.0,
            "the chance of a step up",
            "strictly between 0 and 1",
            up,
        )?;
        Ok(Self { reach, up })
    }

    /// The cure: symmetric steps of up to 4√λ, so that a typical one is 2.3 standard deviations.
    pub fn wide(lambda: f64) -> Result<Self, Error> {
        Self::new((4.0 * check_lambda(lambda)?.sqrt()).ceil() as usize, 0.5)
    }

    /// The largest step.
    pub fn reach(&self) -> usize {
        self.reach
    }

    /// The same proposal as a matrix on 0, …, n − 1.
    fn matrix(&self, n: usize) -> Result<TransitionMatrix, Error> {
        let mut q = vec![vec![0.0; n]; n];
        for (i, row) in q.iter_mut().enumerate() {
            for size in 1..=self.reach {
                row[if i + size < n { i + size } else { i }] += self.up / self.reach as f64;
                row[i.checked_sub(size).unwrap_or(i)] += (1.0 - self.up) / self.reach as f64;
            }
        }
        Ok(TransitionMatrix::from_rows(&q)?)
    }
}

impl Proposal<usize> for Steps {
    fn draw(&self, &i: &usize, rng: &mut Generator) -> usize {
        let size = 1 + rng.below(self.reach);
        if rng.uniform() < self.up {
            i + size
        } else {
            i.checked_sub(size).unwrap_or(i)
        }
    }

    fn log_hastings_ratio(&self, i: &usize, j: &usize) -> f64 {
        let down_over_up = ((1.0 - self.up) / self.up).ln();
        match j.cmp(i) {
            std::cmp::Ordering::Greater => down_over_up,
            std::cmp::Ordering::Less => -down_over_up,
            std::cmp::Ordering::Equal => 0.0,
        }
    }
}

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The mean, λ.
    pub mean: Comparison,
    /// The variance, λ.
    pub variance: Comparison,
    /// The share of steps that change the state.
    pub move_rate: Comparison,
    /// The share of proposals that are accepted, with those to stay at 0.
    pub acceptance: Comparison,
    /// The autocorrelation at lag 1.
    pub lag1: Comparison,
    /// The share of steps spent at each k, to set beside [`Exact::probabilities`].
    pub frequencies: Vec<f64>,
    /// What the chain's matrix says.
    pub exact: Exact,
    /// The chain.
    pub x: Vec<f64>,
}

/// What the chain's matrix says, with no simulation.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// P(X = k) for k = 0, 1, …, as far as matters.
    pub probabilities: Vec<f64>,
    /// The share of steps that change the state.
    pub move_rate: f64,
    /// The share of proposals that are accepted.
    pub acceptance: f64,
    /// The autocorrelations at the lags 0, …, [`MAX_LAG`].
    pub autocorrelation: Vec<f64>,
    /// How many steps are worth one independent draw, for the mean.
    pub autocorrelation_time: f64,
    /// 1 − λ₂, where λ₂ is the second largest eigenvalue.
    pub spectral_gap: f64,
    /// The steps from [`START`] until the total variation distance is at most 0.01.
    pub steps_to_tv_001: u64,
}

/// The target, up to its constant: ln(λᵏ/k!).
pub fn log_weight(lambda: f64, k: usize) -> f64 {
    k as f64 * lambda.ln() - ln_factorial(k as u64)
}

/// Runs the walk for Poisson(`lambda`). The lecture's `steps` are [`Steps::UNIT`].
pub fn run(lambda: f64, steps: Steps, run: &Run) -> Result<Outcome, Error> {
    let exact = exact(lambda, steps)?;
    let walk = MetropolisHastings::new(|&k| log_weight(lambda, k), steps);
    let (states, acceptance) = states_and_acceptance(&walk, START, run)?;

    let x: Vec<f64> = states.iter().map(|&k| k as f64).collect();
    let share_at = |k| states.iter().filter(|&&state| state == k).count() as f64 / x.len() as f64;
    Ok(Outcome {
        mean: mean(&x)?.against(lambda),
        variance: variance(&x)?.against(lambda),
        move_rate: rate(states.windows(2).map(|pair| pair[0] != pair[1]))?.against(exact.move_rate),
        acceptance: acceptance.against(exact.acceptance),
        lag1: autocorrelation_at(&x, 1)?.against(exact.autocorrelation[1]),
        frequencies: (0..exact.probabilities.len()).map(share_at).collect(),
        exact,
        x,
    })
}

/// Analyses the walk's matrix, cut off so far out that less than 10⁻²⁵ of the law is lost.
pub fn exact(lambda: f64, steps: Steps) -> Result<Exact, Error> {
    let n = (check_lambda(lambda)? + 14.0 * lambda.sqrt() + 20.0) as usize;
    let log_weights: Vec<f64> = (0..n).map(|k| log_weight(lambda, k)).collect();
    let pi = Discrete::from_log_weights(&log_weights)?;
    let q = steps.matrix(n)?;
    let p = transition_matrix(&log_weights, &q)?;

    let k: Vec<f64> = (0..n).map(|k| k as f64).collect();
    Ok(Exact {
        probabilities: pi.probabilities().to_vec(),
        move_rate: pi.expectation(|i| 1.0 - p[(i, i)]),
        acceptance: exact_acceptance_rate(&log_weights, &q)?,
        autocorrelation: p.autocorrelation(&k, MAX_LAG)?,
        autocorrelation_time: p.autocorrelation_time(&k)?,
        spectral_gap: p.spectral_gap()?,
        steps_to_tv_001: p.mixing_time_from(START, 0.01)?,
    })
}

/// The exact matrix grows with λ, so λ is kept modest.
fn check_lambda(lambda: f64) -> Result<f64, Error> {
    Ok(require::that(
        (0.01..=500.0).contains(&lambda),
        "λ",
        "from 0.01 to 500",
        lambda,
    )?)
}
