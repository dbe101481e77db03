//! The error of a mean from the spread of the means of long stretches of the chain.
//!
//! Batches much longer than the autocorrelation time are nearly independent, so their means can
//! be treated as an ordinary sample.

use mc_basics::{Estimate, Moments};

use crate::draws::{Draws, is_constant, mean_and_variance, mean_of, require, variance_of};
use crate::{EffectiveSize, Error, Result};

/// The mean of one chain, with the error √(b s²/n), where s² is the variance of the means of
/// `batches` consecutive batches of b draws.
///
/// More batches pin the error down better, but shorter ones make it too small; 20 to 50 is usual.
/// Draws left over after the last batch count towards the mean only.
///
/// ```
/// let estimate = mcmc_diagnostics::batch_means(&[1.0, 3.0, 5.0, 7.0], 2)?;
/// assert_eq!((estimate.value, estimate.standard_error), (4.0, 2.0));
/// assert_eq!(estimate.degrees_of_freedom, 1.0);
/// # Ok::<(), mcmc_diagnostics::Error>(())
/// ```
///
/// # Errors
/// There must be at least 2 batches of at least one draw, and the draws finite and not all equal.
pub fn batch_means(draws: &[f64], batches: usize) -> Result<Estimate> {
    if batches < 2 {
        return Err(Error::TooFewBatches(batches));
    }
    let checked = Draws::single(draws, batches)?;
    if is_constant(&checked.chains, |x| x) {
        return Err(Error::Constant);
    }
    let in_units = checked.in_units();
    let (mean, variance) = mean_and_variance(&checked.chains, in_units);
    let size = draws.len() / batches;
    let batch_mean = |batch| mean_of(&[batch], |x| in_units(x) - mean);
    let means: Vec<f64> = draws.chunks(size).take(batches).map(batch_mean).collect();
    Ok(from_batches(mean, variance, draws.len(), &means, size).scaled(checked.unit))
}

/// [`batch_means`] for a chain too long to store: it takes one draw at a time, in constant memory.
///
/// It keeps 32 to 63 batches. Whenever it reaches 64 it joins them in pairs, so the batches
/// lengthen as the chain does.
///
/// ```
/// use mcmc_diagnostics::BatchMeans;
///
/// let mut rng = mc_basics::Generator::new(1);
/// let chain = std::iter::successors(Some(0.0), |x| Some(0.9 * x + rng.standard_normal()));
/// let estimate = chain.take(100_000).collect::<BatchMeans>().mean()?;
/// assert!(estimate.against(0.0).agrees());
/// # Ok::<(), mcmc_diagnostics::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct BatchMeans {
    moments: Moments,
    /// The first draw. Batches are summed as distances from it, which keeps digits near 10⁹.
    origin: f64,
    /// The means of the finished batches, of `size` draws each.
    means: Vec<f64>,
    size: usize,
    /// The sum and the number of the draws in the unfinished batch.
    open_sum: f64,
    open_count: usize,
    first_bad_draw: Option<Error>,
}

impl BatchMeans {
    const JOIN_AT: usize = 64;

    /// No draws yet.
    pub fn new() -> Self {
        Self {
            moments: Moments::new(),
            origin: 0.0,
            means: Vec::with_capacity(Self::JOIN_AT),
            size: 1,
            open_sum: 0.0,
            open_count: 0,
            first_bad_draw: None,
        }
    }

    /// Takes in the next draw. One that is not finite is reported by [`mean`](Self::mean).
    #[inline]
    pub fn push(&mut self, x: f64) {
        if !x.is_finite() && self.first_bad_draw.is_none() {
            let draw = self.count() as u64;
            self.first_bad_draw = Some(Error::NotFinite {
                chain: 0,
                draw,
                value: x,
            });
        }
        if self.count() == 0 {
            self.origin = x;
        }
        self.moments.push(x);
        self.open_sum += x - self.origin;
        self.open_count += 1;
        if self.open_count == self.size {
            self.close_batch();
        }
    }

    fn close_batch(&mut self) {
        self.means.push(self.open_sum / self.size as f64);
        (self.open_sum, self.open_count) = (0.0, 0);
        if self.means.len() == Self::JOIN_AT {
            for i in 0..Self::JOIN_AT / 2 {
                self.means[i] = self.means[2 * i].midpoint(self.means[2 * i + 1]);
            }
            self.means.truncate(Self::JOIN_AT / 2);
            self.size *= 2;
        }
    }

    /// The number of draws so far.
    pub fn count(&self) -> usize {
        self.moments.count()
    }

    /// The mean of the draws so far, with its batch-means error.
    ///
    /// # Errors
    /// The draws must be finite, not all equal, and at least 2 in number, and their squares must
    /// be within the range of `f64`.
    pub fn mean(&self) -> Result<Estimate> {
        if let Some(error) = &self.first_bad_draw {
            return Err(error.clone());
        }
        let n = self.count();
        require(n, 2)?;
        let as_if_independent = self.moments.mean().map_err(|_| Error::Overflow)?;
        let variance = as_if_independent.standard_error.powi(2) * n as f64;
        if variance == 0.0 {
            return Err(Error::Constant);
        }
        Ok(from_batches(
            as_if_independent.value,
            variance,
            n,
            &self.means,
            self.size,
        ))
    }
}

impl Default for BatchMeans {
    fn default() -> Self {
        Self::new()
    }
}

impl Extend<f64> for BatchMeans {
    fn extend<I: IntoIterator<Item = f64>>(&mut self, draws: I) {
        draws.into_iter().for_each(|x| self.push(x));
    }
}

impl FromIterator<f64> for BatchMeans {
    fn from_iter<I: IntoIterator<Item = f64>>(draws: I) -> Self {
        let mut batches = Self::new();
        batches.extend(draws);
        batches
    }
}

/// The estimate for n draws with this mean and variance, whose batches of `size` had these `means`.
fn from_batches(mean: f64, variance: f64, n: usize, means: &[f64], size: usize) -> Estimate {
    let asymptotic_variance = size as f64 * variance_of(means);
    let effective = EffectiveSize::from_time(n as f64, asymptotic_variance / variance);
    let error = (asymptotic_variance / n as f64).sqrt();
    let mut estimate = Estimate::correlated(mean, error, effective.value);
    estimate.degrees_of_freedom = (means.len() - 1) as f64;
    estimate
}
