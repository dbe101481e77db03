//! N(0, 1) from a random walk, with proposal variances 0.1, 0.5 and 10 (Osorio).
//!
//! The lecture shows the three traces, and leaves open which is best. The [`exact`]
//! autocorrelation times say 10, the one with the lowest acceptance, and [`best`] finds the optimum.

use std::f64::consts::FRAC_2_PI;

use chain_theory::finite::TransitionMatrix;
use mc_basics::worked::Run;
use mc_basics::{Comparison, Normal, require};
use mcmc_diagnostics::{autocorrelation_at, mean, variance};

use super::record::states_and_acceptance;
use crate::{Error, MetropolisHastings, RandomWalk, transition_matrix};

/// The lecture's run length.
pub const DRAWS: usize = 5_000;

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The mean, 0.
    pub mean: Comparison,
    /// The variance, 1.
    pub variance: Comparison,
    /// The share of proposals that are accepted.
    pub acceptance: Comparison,
    /// The autocorrelation at lag 1.
    pub lag1: Comparison,
    /// What the kernel says.
    pub exact: Exact,
    /// The chain.
    pub x: Vec<f64>,
}

/// What the kernel says, with no simulation.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// The proposal's variance σ².
    pub proposal_variance: f64,
    /// The share of proposals that are accepted: (2/π) arctan(2/σ).
    pub acceptance: f64,
    /// The autocorrelation at lag 1.
    pub lag1: f64,
    /// How many steps are worth one independent draw, for the mean.
    pub autocorrelation_time: f64,
}

/// The target, up to its constant.
pub fn log_density(x: &f64) -> f64 {
    -x * x / 2.0
}

/// Runs the walk from 0.
pub fn run(proposal_variance: f64, run: &Run) -> Result<Outcome, Error> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_variance(proposal_variance)?);
    let exact = exact(proposal_variance)?;
    let (x, acceptance) = states_and_acceptance(&walk, 0.0, run)?;
    Ok(Outcome {
        mean: mean(&x)?.against(0.0),
        variance: variance(&x)?.against(1.0),
        acceptance: acceptance.against(exact.acceptance),
        lag1: autocorrelation_at(&x, 1)?.against(exact.lag1),
        exact,
        x,
    })
}

/// The exact behaviour for a proposal variance from 0.01 to 1,000.
pub fn exact(proposal_variance: f64) -> Result<Exact, Error> {
    let in_range = (0.01..=1000.0).contains(&proposal_variance);
    require::that(
        in_range,
        "the proposal variance",
        "from 0.01 to 1000",
        proposal_variance,
    )?;
    // A grid's error goes as its spacing squared, so two grids cancel it (Richardson).
    let (coarse, fine) = (
        on_grid(proposal_variance, 120)?,
        on_grid(proposal_variance, 240)?,
    );
    let [lag1, autocorrelation_time] = [0, 1].map(|i| (4.0 * fine[i] - coarse[i]) / 3.0);
    let acceptance = FRAC_2_PI * (2.0 / proposal_variance.sqrt()).atan();
    Ok(Exact {
        proposal_variance,
        acceptance,
        lag1,
        autocorrelation_time,
    })
}

/// The proposal variance with the shortest autocorrelation time, to within 0.01.
pub fn best() -> Result<Exact, Error> {
    // The curve has one minimum, so bisect on the sign of its slope.
    let (mut low, mut high) = (1.0, 20.0);
    while high - low > 0.01 {
        let middle = (low + high) / 2.0;
        if exact(middle)?.autocorrelation_time < exact(middle + 0.001)?.autocorrelation_time {
            high = middle;
        } else {
            low = middle;
        }
    }
    exact((low + high) / 2.0)
}

/// The lag-1 autocorrelation and autocorrelation time of the same walk on a grid over [−6, 6].
fn on_grid(proposal_variance: f64, cells: usize) -> Result<[f64; 2], Error> {
    let spacing = 12.0 / cells as f64;
    let x: Vec<f64> = (0..=cells).map(|i| i as f64 * spacing - 6.0).collect();
    let step = Normal::with_variance(0.0, proposal_variance)?;

    let mut q = Vec::new();
    for (i, from) in x.iter().enumerate() {
        let mut row: Vec<f64> = x
            .iter()
            .map(|to| step.log_density(to - from).exp() * spacing)
            .collect();
        // A proposal off the grid would be rejected, so it counts as one to stay.
        row[i] += 1.0 - row.iter().sum::<f64>();
        q.push(row);
    }
    let log_weights: Vec<f64> = x.iter().map(log_density).collect();
    let p = transition_matrix(&log_weights, &TransitionMatrix::from_rows(&q)?)?;
    Ok([p.autocorrelation(&x, 1)?[1], p.autocorrelation_time(&x)?])
}
