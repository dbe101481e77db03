//! A posterior whose acceptance probability "cannot be computed" (Ehlers).
//!
//! P(y | x) = (2ʸ/y!)ˣ / Z(x), and the lecture stops at the unknown Z(x)/Z(x′). The [`Exchange`]
//! algorithm cancels it with one exact draw of y, which rejection sampling supplies. Only the
//! check, [`exact`], ever sums Z.

use std::f64::consts::LN_2;

use mc_basics::worked::Run;
use mc_basics::{Comparison, Discrete, Estimate, require};
use rejection::{EnvelopeSampler, Sampler};
use statrs::function::factorial::ln_factorial;

use super::record::{rate, states_and_acceptance};
use crate::{Error, Exchange, Generator, Symmetric};

/// Our choice of run length.
pub const DRAWS: usize = 50_000;
/// Our choice of the values of x, which are equally likely beforehand.
pub const SUPPORT: [f64; 5] = [0.5, 1.0, 1.5, 2.0, 3.0];
/// Our choice of the observed y.
pub const OBSERVED_Y: u64 = 4;

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// E(X | Y = 4).
    pub posterior_mean: Comparison,
    /// P(X = x | Y = 4), for each x in [`SUPPORT`].
    pub posterior: Vec<Comparison>,
    /// The share of proposals that are accepted.
    pub acceptance: Estimate,
    /// What summing Z says.
    pub exact: Exact,
    /// The chain.
    pub x: Vec<f64>,
}

/// What summing Z says, for each x in [`SUPPORT`].
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// Z(x).
    pub normalisers: Vec<f64>,
    /// P(X = x | Y = 4).
    pub posterior: Vec<f64>,
    /// E(X | Y = 4).
    pub posterior_mean: f64,
    /// The mean that a sampler would converge to if it just dropped Z.
    pub mean_if_z_is_ignored: f64,
}

/// The likelihood without its constant: ln (2ʸ/y!)ˣ.
pub fn log_h(x: &f64, y: &u64) -> f64 {
    x * (*y as f64 * LN_2 - ln_factorial(*y))
}

/// One exact draw of y given x, by rejection from the geometric law g(y) ∝ pʸ.
pub fn draw_y(x: &f64, rng: &mut Generator) -> Result<u64, rejection::Error> {
    require::that((0.1..=100.0).contains(x), "x", "from 0.1 to 100", *x)?;
    let p = 2.0_f64 / 3.0;
    let draw_g = |rng: &mut Generator| (rng.uniform().ln() / p.ln()) as u64;
    let log_g = |y: &u64| *y as f64 * p.ln();
    // From y − 1 to y, h/g is multiplied by (2/y)ˣ/p. So it rises until y = 2/p^(1/x), then falls.
    let peak = (2.0 / p.powf(1.0 / x)) as u64;
    let log_m = log_h(x, &peak) - log_g(&peak);
    Ok(EnvelopeSampler::new(|y| log_h(x, y), draw_g, log_g, log_m)?
        .draw(rng)?
        .value)
}

/// Runs the exchange algorithm from x = 1, proposing any of the five values.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let any_value = Symmetric::new(|_: &f64, rng| SUPPORT[rng.below(SUPPORT.len())]);
    let exchange = Exchange::new(|_| 0.0, log_h, draw_y, OBSERVED_Y, any_value);
    let (x, acceptance) = states_and_acceptance(&exchange, 1.0, run)?;

    let exact = exact()?;
    let mut posterior = Vec::new();
    for (value, &p) in SUPPORT.iter().zip(&exact.posterior) {
        posterior.push(rate(x.iter().map(|x| x == value))?.against(p));
    }
    let posterior_mean = mcmc_diagnostics::mean(&x)?.against(exact.posterior_mean);
    Ok(Outcome {
        posterior_mean,
        posterior,
        acceptance,
        exact,
        x,
    })
}

/// The posterior, with each Z(x) summed until its terms are far below rounding.
pub fn exact() -> Result<Exact, Error> {
    let z = |x: f64| (0..200).map(|y| log_h(&x, &y).exp()).sum::<f64>();
    let h = |x: f64| log_h(&x, &OBSERVED_Y).exp();
    let posterior = Discrete::new(&SUPPORT.map(|x| h(x) / z(x)))?;
    Ok(Exact {
        normalisers: SUPPORT.map(z).to_vec(),
        posterior: posterior.probabilities().to_vec(),
        posterior_mean: posterior.expectation(|i| SUPPORT[i]),
        mean_if_z_is_ignored: Discrete::new(&SUPPORT.map(h))?.expectation(|i| SUPPORT[i]),
    })
}
