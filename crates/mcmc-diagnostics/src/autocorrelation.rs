//! How strongly a draw resembles the one k steps before it.

use mc_basics::Estimate;

use crate::autocovariance::autocovariance;
use crate::draws::{Draws, is_constant, mean_of};
use crate::effective_size::FEWEST_DRAWS;
use crate::{Error, Result};

/// The autocorrelations at lags 0 to `max_lag`, indexed by lag.
///
/// ρₖ = Σₜ (xₜ − x̄)(xₜ₊ₖ − x̄) / Σₜ (xₜ − x̄)². The numerator has n − k terms and the
/// denominator all n, which keeps every ρₖ within [−1, 1].
///
/// ```
/// let rho = mcmc_diagnostics::autocorrelation(&[1.0, 2.0, 3.0, 4.0], 1)?;
/// assert_eq!(rho[0], 1.0);
/// assert!((rho[1] - 0.25).abs() < 1e-12);
/// # Ok::<(), mcmc_diagnostics::Error>(())
/// ```
///
/// # Errors
/// The draws must be finite, not all equal, and more than `max_lag` in number.
pub fn autocorrelation(draws: &[f64], max_lag: usize) -> Result<Vec<f64>> {
    let draws = Draws::single(draws, max_lag.saturating_add(1).max(2))?;
    if is_constant(&draws.chains, |x| x) {
        return Err(Error::Constant);
    }
    let mean = mean_of(&draws.chains, draws.in_units());
    let gamma = autocovariance(&draws.chains, draws.in_units(), &[mean], max_lag + 1);
    Ok(gamma.iter().map(|gamma_k| gamma_k / gamma[0]).collect())
}

/// The [`autocorrelation`] at one lag, with its standard error.
///
/// ρₖ is a ratio of two averages. With yₜ the standardised draws, the delta method says that it
/// varies as the mean of uₜ = yₜ yₜ₊ₖ − ρₖ (yₜ² + yₜ₊ₖ²) / 2, so its error is that of the
/// [`mean`](crate::mean) of u. Bartlett's better-known formula assumes a linear process, which a
/// chain that rejects proposals is not.
///
/// # Errors
/// The draws must be finite, not all equal, and at least `lag` + 6 in number.
pub fn autocorrelation_at(draws: &[f64], lag: usize) -> Result<Estimate> {
    let checked = Draws::single(draws, lag.saturating_add(FEWEST_DRAWS))?;
    if is_constant(&checked.chains, |x| x) {
        return Err(Error::Constant);
    }
    let in_units = checked.in_units();
    let mean = mean_of(&checked.chains, in_units);
    let deviation = |x: f64| in_units(x) - mean;
    let n = draws.len() as f64;
    let gamma_0 = mean_of(&checked.chains, |x| deviation(x) * deviation(x));

    let pairs = draws.iter().zip(&draws[lag..]);
    let pairs = pairs.map(|(&x, &later)| (deviation(x), deviation(later)));
    let rho = match lag {
        0 => 1.0,
        _ => pairs.clone().map(|(a, b)| a * b).sum::<f64>() / n / gamma_0,
    };
    let influence = |(a, b): (f64, f64)| (a * b - rho * (a * a + b * b) / 2.0) / gamma_0;
    let u: Vec<f64> = pairs.map(influence).collect();
    match crate::mean(&u) {
        Ok(u) => Ok(Estimate::correlated(
            rho,
            u.standard_error,
            u.effective_size,
        )),
        // At lag 0, or in a chain that only alternates, nothing is left to chance.
        Err(Error::Constant) => Ok(Estimate::correlated(rho, 0.0, n)),
        Err(error) => Err(error),
    }
}
