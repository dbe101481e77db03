//! A chain with a stationary law, and one without (Osorio).
//!
//! X′ = ρX + N(0, 1) settles on N(0, 1/(1 − ρ²)) where |ρ| < 1. At ρ = 1 it is the plain random
//! walk, whose variance grows for ever.

use mc_basics::Comparison;
use mc_basics::worked::Run;
use mcmc_diagnostics::{autocorrelation_at, variance};

use crate::{Error, Kernel, from_fn};

/// The lecture's run length.
pub const DRAWS: usize = 5_000;
/// The lecture's coefficient ρ.
pub const RHO: f64 = 0.9;

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The stationary variance, 1/(1 − ρ²).
    pub variance: Comparison,
    /// The autocorrelation at lag 1, ρ.
    pub lag1: Comparison,
    /// The exact 1 + 2Σρᵏ = (1 + ρ)/(1 − ρ).
    pub autocorrelation_time: f64,
    /// The chain.
    pub x: Vec<f64>,
    /// The random walk, driven by the same noise.
    pub random_walk: Vec<f64>,
}

/// The kernel X′ = ρX + N(0, 1).
pub fn kernel(rho: f64) -> impl Kernel<f64> + Sync {
    from_fn(move |x: &f64, rng| rho * x + rng.standard_normal())
}

/// Runs both chains from X₀ ~ N(0, 1).
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let path = |rho, part| {
        let mut rng = run.stream(0);
        let start = rng.standard_normal();
        run.record((part, 2), kernel(rho).chain(start, &mut rng)?)
    };
    let x = path(RHO, 1)?;
    Ok(Outcome {
        variance: variance(&x)?.against(1.0 / (1.0 - RHO * RHO)),
        lag1: autocorrelation_at(&x, 1)?.against(RHO),
        autocorrelation_time: (1.0 + RHO) / (1.0 - RHO),
        random_walk: path(1.0, 2)?,
        x,
    })
}
