//! Every diagnostic of one variable at once, and what they add up to.

use crate::draws::{Draws, is_constant, mean_and_variance, require};
use crate::effective_size::{self, EffectiveSize, effective_size, tail_size};
use crate::ranks::Sorted;
use crate::rhat::{self, scale_reduction, spread_rhat};
use crate::{Error, Result};

/// The estimates and diagnostics of one variable. A field that can be undefined says why.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// The number of chains.
    pub chains: usize,
    /// The mean of all the draws.
    pub mean: f64,
    /// Their standard deviation, with divisor N − 1.
    pub sd: Result<f64>,
    /// Their 5 % quantile.
    pub q05: f64,
    /// Their median.
    pub median: f64,
    /// Their 95 % quantile.
    pub q95: f64,
    /// See [`rhat`](crate::rhat()).
    pub rhat: Result<f64>,
    /// See [`ess_bulk`](crate::ess_bulk).
    pub ess_bulk: Result<EffectiveSize>,
    /// See [`ess_tail`](crate::ess_tail).
    pub ess_tail: Result<EffectiveSize>,
    /// The effective size of the draws as they are, on which the mean's error rests.
    pub ess_mean: Result<EffectiveSize>,
    /// See [`mcse_mean`](crate::mcse_mean).
    pub mcse_mean: Result<f64>,
    /// The indices of the chains that never move, unless all the draws are equal.
    pub stuck_chains: Vec<usize>,
}

/// What a [`Summary`] adds up to.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Verdict {
    /// Nothing is amiss. That is no proof: chains that all miss the same mode agree perfectly.
    Passed,
    /// The chains agree, but are worth too few independent draws to be sure of it.
    LowEffectiveSize,
    /// The chains, or the halves of a chain, disagree.
    NotConverged,
    /// The diagnostics cannot be computed, so they say nothing either way.
    Undefined(Error),
}

impl Summary {
    /// The largest R-hat that passes.
    pub const RHAT_LIMIT: f64 = 1.01;

    /// The smallest effective size that passes: 100 for each chain.
    pub fn ess_needed(&self) -> f64 {
        100.0 * self.chains as f64
    }

    /// Whether any of the effective sizes was cut down to N log₁₀ N.
    pub fn capped(&self) -> bool {
        let sizes = [&self.ess_bulk, &self.ess_tail, &self.ess_mean];
        sizes.into_iter().flatten().any(|size| size.capped)
    }

    /// Holds R-hat and the bulk and tail effective sizes to their limits. A variable with no
    /// tail, such as an indicator, is judged on the other two.
    pub fn verdict(&self) -> Verdict {
        let is_low = |size: &EffectiveSize| size.value < self.ess_needed();
        match (&self.rhat, &self.ess_bulk) {
            (_, Err(why)) | (Err(why), _) => Verdict::Undefined(why.clone()),
            (Ok(rhat), _) if *rhat > Self::RHAT_LIMIT => Verdict::NotConverged,
            (_, Ok(bulk)) if is_low(bulk) || self.ess_tail.as_ref().is_ok_and(is_low) => {
                Verdict::LowEffectiveSize
            }
            _ => Verdict::Passed,
        }
    }
}

/// Every diagnostic of one variable, in about the time of [`rhat`](crate::rhat()) alone.
///
/// For N draws it takes time N log N, and about 32 N bytes where the chains mix. Chains that
/// never forget need every lag, and several times that memory.
///
/// ```
/// use mcmc_diagnostics::{Error, Verdict, summarise};
///
/// let summary = summarise(&[[2.0; 100], [2.0; 100]])?;
/// assert_eq!(summary.mean, 2.0);
/// assert_eq!(summary.verdict(), Verdict::Undefined(Error::Constant));
/// # Ok::<(), Error>(())
/// ```
///
/// # Errors
/// The chains must be finite, equally long and not empty. Constant or very short chains still
/// have a summary, in which the diagnostics are undefined.
pub fn summarise(chains: &[impl AsRef<[f64]>]) -> Result<Summary> {
    let draws = Draws::new(chains, 1)?;
    let sorted = Sorted::new(&draws);
    let [q05, median, q95] = [0.05, 0.5, 0.95].map(|p| sorted.quantile(p));
    let ((rhat, ess_bulk), ((mean, variance), ess_mean, ess_tail)) = rayon::join(
        || rank_diagnostics(sorted, median, draws.length()),
        || {
            let moments = mean_and_variance(&draws.chains, draws.in_units());
            let ess_mean = require(draws.length(), effective_size::FEWEST_DRAWS)
                .and_then(|()| effective_size(&draws.halves(), draws.in_units()));
            (moments, ess_mean, tail_size(&draws, q05, q95))
        },
    );
    let sd = variance.sqrt() * draws.unit;
    Ok(Summary {
        chains: chains.len(),
        mean: mean * draws.unit,
        sd: require(chains.len() * draws.length(), 2).map(|()| sd),
        q05,
        median,
        q95,
        rhat,
        ess_bulk,
        ess_tail,
        mcse_mean: ess_mean.clone().map(|size| sd / size.value.sqrt()),
        ess_mean,
        stuck_chains: stuck_chains(&draws),
    })
}

/// R-hat and the bulk effective size, which share their normal scores.
fn rank_diagnostics(
    sorted: Sorted,
    median: f64,
    length: usize,
) -> (Result<f64>, Result<EffectiveSize>) {
    let long_enough = require(length, effective_size::FEWEST_DRAWS);
    if let (Err(for_rhat), Err(for_size)) = (require(length, rhat::FEWEST_DRAWS), &long_enough) {
        return (Err(for_rhat), Err(for_size.clone()));
    }
    let sorted = sorted.into_halves();
    let scores = sorted.normal_scores();
    let halves = scores.halves();
    let (spread, (location, size)) = rayon::join(
        || spread_rhat(sorted, median),
        || {
            let size = long_enough.and_then(|()| effective_size(&halves, |z| z));
            (scale_reduction(&halves), size)
        },
    );
    (location.map(|location| location.max(spread)), size)
}

fn stuck_chains(draws: &Draws) -> Vec<usize> {
    if draws.length() < 2 || is_constant(&draws.chains, |x| x) {
        return Vec::new();
    }
    let is_stuck = |&chain: &usize| is_constant(&[draws.chains[chain]], |x| x);
    (0..draws.chains.len()).filter(is_stuck).collect()
}
