//! A density in the plane with two modes, by a random walk (Osorio).
//!
//! f(x, y) ∝ exp(−(x²y² + x² + y² − 8x − 8y)/2). The lecture gives E(X₁) ≈ 1.85997.

use std::f64::consts::TAU;

use mc_basics::worked::Run;
use mc_basics::{Comparison, Estimate};
use mcmc_diagnostics::{mean, variance};

use super::record::states_and_acceptance;
use crate::{Error, MetropolisHastings, RandomWalk};

/// The lecture's run length.
pub const DRAWS: usize = 100_000;
/// Our choice of first state, on the ridge between the modes.
pub const START: [f64; 2] = [1.0, 1.0];

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// E(X₁).
    pub mean_x1: Comparison,
    /// Var(X₁).
    pub variance_x1: Comparison,
    /// The share of proposals that are accepted.
    pub acceptance: Estimate,
    /// What quadrature says.
    pub exact: Exact,
    /// The chain.
    pub points: Vec<[f64; 2]>,
}

/// What quadrature says, with no simulation.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// The integral of exp([`log_density`]).
    pub normaliser: f64,
    /// E(X₁), which by symmetry is also E(X₂).
    pub mean_x1: f64,
    /// Var(X₁).
    pub variance_x1: f64,
    /// The correlation of X₁ and X₂.
    pub correlation: f64,
}

impl Exact {
    /// The density of X₁.
    pub fn marginal_density(&self, x: f64) -> f64 {
        marginal(x) / self.normaliser
    }
}

/// The target, up to its constant.
#[inline]
pub fn log_density(&[x, y]: &[f64; 2]) -> f64 {
    -(x * x * y * y + x * x + y * y - 8.0 * x - 8.0 * y) / 2.0
}

/// Runs the walk that proposes x + 2z.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(2.0)?);
    let (points, acceptance) = states_and_acceptance(&walk, START, run)?;
    let x1: Vec<f64> = points.iter().map(|point| point[0]).collect();
    let exact = exact();
    Ok(Outcome {
        mean_x1: mean(&x1)?.against(exact.mean_x1),
        variance_x1: variance(&x1)?.against(exact.variance_x1),
        acceptance,
        exact,
        points,
    })
}

/// The exact moments. Given x, y is normal and can be integrated out by hand, leaving one integral.
pub fn exact() -> Exact {
    // For a smooth integrand that vanishes at both ends, a plain sum is accurate to rounding.
    let spacing = 0.02;
    let integral = |h: fn(f64) -> f64| -> f64 {
        (-500..=1000)
            .map(|i| f64::from(i) * spacing)
            .map(|x| h(x) * marginal(x) * spacing)
            .sum()
    };
    let normaliser = integral(|_| 1.0);
    let mean_x1 = integral(|x| x) / normaliser;
    let variance_x1 = integral(|x| x * x) / normaliser - mean_x1 * mean_x1;
    // E(X₂ | X₁ = x) = 4/(1 + x²).
    let covariance = integral(|x| x * 4.0 / (1.0 + x * x)) / normaliser - mean_x1 * mean_x1;
    Exact {
        normaliser,
        mean_x1,
        variance_x1,
        correlation: covariance / variance_x1,
    }
}

/// The integral over y of exp([`log_density`]).
fn marginal(x: f64) -> f64 {
    let precision = 1.0 + x * x;
    (TAU / precision).sqrt() * (8.0 / precision - x * x / 2.0 + 4.0 * x).exp()
}
