//! How many independent draws a set of chains is worth.

use crate::autocovariance::autocovariance;
use crate::draws::{Draws, is_constant, mean_of, require, variance_of};
use crate::ranks::Sorted;
use crate::{Error, Result};

/// The shortest chain that has an effective size: three draws in each half.
pub(crate) const FEWEST_DRAWS: usize = 6;

/// The number of independent draws that would give the same precision: N/τ for N draws in all,
/// where τ = 1 + 2 Σₖ ρₖ is the autocorrelation time.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct EffectiveSize {
    /// The effective number of draws.
    pub value: f64,
    /// Whether the estimate was cut down to N log₁₀ N. Draws that swing from side to side can
    /// be worth more than N, but a τ near 0 cannot be estimated reliably.
    pub capped: bool,
}

impl EffectiveSize {
    /// N/τ, held to at most N log₁₀ N.
    pub(crate) fn from_time(count: f64, tau: f64) -> Self {
        let least_tau = 1.0 / count.log10();
        Self {
            value: count / tau.max(least_tau),
            capped: tau < least_tau,
        }
    }
}

/// The effective size for the centre of the distribution.
///
/// It is computed from the normal scores of the draws' ranks, so it exists even where the target
/// has no mean, and no increasing transformation of the draws changes it.
///
/// # Errors
/// The chains must be finite, equally long, at least 6 draws each, and not constant.
pub fn ess_bulk(chains: &[impl AsRef<[f64]>]) -> Result<EffectiveSize> {
    let draws = Draws::new(chains, FEWEST_DRAWS)?;
    let scores = Sorted::new(&draws).into_halves().normal_scores();
    effective_size(&scores.halves(), |z| z)
}

/// The effective size for the tails: the smaller of those for the indicators of x ≤ the 5 %
/// quantile and of x ≤ the 95 % quantile. It governs how well a 90 % interval is known.
///
/// # Errors
/// As for [`ess_bulk`], and [`Error::EmptyTail`] where no draw exceeds the 95 % quantile.
pub fn ess_tail(chains: &[impl AsRef<[f64]>]) -> Result<EffectiveSize> {
    let draws = Draws::new(chains, FEWEST_DRAWS)?;
    let sorted = Sorted::new(&draws);
    tail_size(&draws, sorted.quantile(0.05), sorted.quantile(0.95))
}

/// [`ess_tail`], given the two quantiles.
pub(crate) fn tail_size(draws: &Draws, q05: f64, q95: f64) -> Result<EffectiveSize> {
    require(draws.length(), FEWEST_DRAWS)?;
    let halves = draws.halves();
    if is_constant(&halves, |x| x) {
        return Err(Error::Constant);
    }
    let at = |q: f64| effective_size(&halves, |x| f64::from(x <= q));
    match (at(q05), at(q95)) {
        (Ok(lower), Ok(upper)) if lower.value <= upper.value => Ok(lower),
        (Ok(_), Ok(upper)) => Ok(upper),
        _ => Err(Error::EmptyTail),
    }
}

/// The effective size for the mean of f(x), from chains that are already split in half.
pub(crate) fn effective_size(halves: &[&[f64]], f: impl Fn(f64) -> f64) -> Result<EffectiveSize> {
    if is_constant(halves, &f) {
        return Err(Error::Constant);
    }
    let length = halves[0].len();
    let n = length as f64;
    let means: Vec<f64> = halves.iter().map(|&half| mean_of(&[half], &f)).collect();
    let between = variance_of(&means);

    // Most chains forget within a few hundred steps, so look further only where that is needed.
    let tau = [256, 4096, 65_536, length].into_iter().find_map(|lags| {
        let gamma = autocovariance(halves, &f, &means, lags.min(length));
        let within = gamma[0] * n / (n - 1.0);
        // Halves that disagree raise every correlation, and so lower the effective size.
        let correlation = |gamma_k: &f64| 1.0 - (within - gamma_k) / (gamma[0] + between);
        let mut rho: Vec<f64> = gamma.iter().map(correlation).collect();
        rho[0] = 1.0;
        autocorrelation_time(&rho, length)
    });
    let tau = tau.expect("the sum ends before the last lag");
    Ok(EffectiveSize::from_time(n * halves.len() as f64, tau))
}

/// τ = 1 + 2 Σₖ ρₖ by Geyer's initial monotone sequence, or `None` if it needs more lags.
///
/// Far lags are mostly noise, so the sum must stop somewhere. In a reversible chain the pairs
/// ρ₂ₖ + ρ₂ₖ₊₁ are positive and decreasing: the first that is not positive shows where noise
/// has taken over.
fn autocorrelation_time(rho: &[f64], length: usize) -> Option<f64> {
    if length <= 5 {
        // Too short to tell: posterior counts every second draw.
        return Some(2.0);
    }
    let mut tau = -1.0;
    let mut smallest = f64::INFINITY;
    for (k, &[even, odd]) in rho.as_chunks().0.iter().enumerate() {
        let pair = even + odd;
        if pair <= 0.0 || 2 * k + 5 >= length {
            // Half of one more term steadies the sum where the correlations alternate in sign.
            return Some(tau + if pair >= 0.0 { even } else { even.max(0.0) });
        }
        smallest = smallest.min(pair);
        tau += 2.0 * smallest;
    }
    None
}
