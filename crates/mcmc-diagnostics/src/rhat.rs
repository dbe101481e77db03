//! Whether several chains agree with each other, and each with itself.

use crate::draws::{Draws, is_constant, mean_and_variance, variance_of};
use crate::ranks::Sorted;
use crate::{Error, Result};

/// The shortest chain that has an R-hat: two draws in each half.
pub(crate) const FEWEST_DRAWS: usize = 4;

/// The rank-normalised split R-hat. It is near 1 where the chains agree, and should be at most 1.01.
///
/// Each chain is split into halves of n draws. With W the mean of their variances and B/n the
/// variance of their means, R̂ = √(((n − 1) W + B) / (n W)). This is computed for the normal scores
/// of the draws, which compares locations, and again for those of the distances from the median,
/// which compares spreads. The larger is returned. It is infinite where the halves differ and none
/// of them moves.
///
/// ```
/// let near = [0.1, 0.5, 0.3, 0.2, 0.6, 0.4];
/// let far = near.map(|x| x + 10.0);
/// assert!(mcmc_diagnostics::rhat(&[near, far])? > 1.5);
/// # Ok::<(), mcmc_diagnostics::Error>(())
/// ```
///
/// # Errors
/// The chains must be finite, equally long, at least 4 draws each, and not constant.
pub fn rhat(chains: &[impl AsRef<[f64]>]) -> Result<f64> {
    let sorted = Sorted::new(&Draws::new(chains, FEWEST_DRAWS)?);
    let median = sorted.quantile(0.5);
    let sorted = sorted.into_halves();
    let location = scale_reduction(&sorted.normal_scores().halves())?;
    Ok(location.max(spread_rhat(sorted, median)))
}

/// R-hat for the distances from the median, or 0 where they are all equal and so show nothing.
pub(crate) fn spread_rhat(halves: Sorted, median: f64) -> f64 {
    scale_reduction(&halves.fold(median).normal_scores().halves()).unwrap_or(0.0)
}

/// Gelman and Rubin's ratio of the spread of all the draws to the spread within a chain.
pub(crate) fn scale_reduction(halves: &[&[f64]]) -> Result<f64> {
    if is_constant(halves, |z| z) {
        return Err(Error::Constant);
    }
    let n = halves[0].len() as f64;
    let moments = halves.iter().map(|&half| mean_and_variance(&[half], |z| z));
    let (means, variances): (Vec<f64>, Vec<f64>) = moments.unzip();
    let between = n * variance_of(&means);
    let within = variances.iter().sum::<f64>() / halves.len() as f64;
    Ok(((n - 1.0 + between / within) / n).sqrt())
}
