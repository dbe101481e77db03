//! The mean and variance of correlated draws, with their Monte Carlo errors.

use std::f64::consts::SQRT_2;

use mc_basics::Estimate;

use crate::draws::{Draws, mean_and_variance};
use crate::effective_size::{FEWEST_DRAWS, effective_size};
use crate::{Error, Result};

/// The mean of one chain, with standard error s/√ESS.
///
/// This is the error for independent draws with the effective size in place of n. To estimate
/// E g(X), or a probability, pass the values of g, or an indicator.
///
/// # Errors
/// The draws must be finite, not all equal, and at least 6 in number.
pub fn mean(draws: &[f64]) -> Result<Estimate> {
    pooled_mean(&Draws::single(draws, FEWEST_DRAWS)?)
}

/// The Monte Carlo standard error s/√ESS of the mean of all the chains together.
///
/// # Errors
/// The chains must be finite, equally long, at least 6 draws each, and not constant.
pub fn mcse_mean(chains: &[impl AsRef<[f64]>]) -> Result<f64> {
    Ok(pooled_mean(&Draws::new(chains, FEWEST_DRAWS)?)?.standard_error)
}

/// The variance s² = Σ (xₜ − x̄)² / (n − 1) of one chain, with its standard error.
///
/// A variance is a mean of squared deviations, so its error comes from their spread and their
/// own effective size, which can be far from that of the draws.
///
/// # Errors
/// As for [`mean`], and [`Error::Overflow`] where the variance exceeds the largest `f64`.
pub fn variance(draws: &[f64]) -> Result<Estimate> {
    let draws = Draws::single(draws, FEWEST_DRAWS)?;
    let in_units = draws.in_units();
    let (mean, variance) = mean_and_variance(&draws.chains, in_units);
    let squared_deviation = |x: f64| (in_units(x) - mean) * (in_units(x) - mean);
    let (error, size) = match estimate(&draws, squared_deviation) {
        Ok(squares) => (squares.standard_error, squares.effective_size),
        // Two values, equally often. All that is uncertain is then the square of the mean's error.
        Err(_) => {
            let mean = estimate(&draws, in_units)?;
            (SQRT_2 * mean.standard_error.powi(2), mean.effective_size)
        }
    };
    let [variance, error] = [variance, error].map(|v| v * draws.unit * draws.unit);
    if variance.is_infinite() || error.is_infinite() {
        return Err(Error::Overflow);
    }
    Ok(Estimate::correlated(variance, error, size))
}

fn pooled_mean(draws: &Draws) -> Result<Estimate> {
    Ok(estimate(draws, draws.in_units())?.scaled(draws.unit))
}

/// The mean of f(x), with its error.
fn estimate(draws: &Draws, f: impl Fn(f64) -> f64) -> Result<Estimate> {
    let size = effective_size(&draws.halves(), &f)?.value;
    let (mean, variance) = mean_and_variance(&draws.chains, &f);
    Ok(Estimate::correlated(mean, (variance / size).sqrt(), size))
}
