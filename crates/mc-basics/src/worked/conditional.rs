//! A conditional expectation as a ratio of two averages (Ehlers).
//!
//! E(X | Y = 0) = E[X w(X)] / E[w(X)], where w(x) = P(Y = 0 | X = x). Draws of X alone estimate
//! both. The lecture leaves the laws open; we take X ~ Poisson(5) and Y | X ~ Binomial(X, 0.3).

use std::iter::repeat_with;

use rand_distr::Poisson;

use super::Run;
use crate::{Comparison, Error, mean, ratio};

/// Our choice of run length.
pub const DRAWS: usize = 100_000;

const RATE: f64 = 5.0;
const SUCCESS: f64 = 0.3;

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// E(X | Y = 0).
    pub mean_given_y0: Comparison,
    /// The denominator, P(Y = 0).
    pub p_y0: Comparison,
    /// The draws of X.
    pub x: Vec<f64>,
}

/// The weight of a draw: P(Y = 0 | X = x), the chance that all x trials fail.
pub fn weight(x: f64) -> f64 {
    (1.0 - SUCCESS).powf(x)
}

/// Draws X, and forms the ratio.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let poisson = Poisson::new(RATE).expect("the rate is positive");
    let mut rng = run.stream(0);
    let x = run.record((1, 1), repeat_with(|| Ok::<f64, Error>(rng.draw(&poisson))))?;

    // Successes and failures are independent Poisson counts, so given no success, X is Poisson
    // with the failures' rate.
    let estimate = ratio(x.iter().map(|&x| (x * weight(x), weight(x))))?;
    Ok(Outcome {
        mean_given_y0: estimate.against(RATE * (1.0 - SUCCESS)),
        p_y0: mean(x.iter().map(|&x| weight(x)))?.against((-RATE * SUCCESS).exp()),
        x,
    })
}
