use rand::distr::Distribution;
use rand::{Rng, RngExt};

use crate::Error;

/// A law on 0, 1, …, n − 1, drawn by inversion: the first i with U < p₀ + … + pᵢ.
///
/// A draw takes O(log n) time. An outcome of weight 0 is never drawn.
///
/// ```
/// use mc_basics::{Discrete, Generator};
///
/// let die = Discrete::new(&[1.0, 0.0, 3.0])?;
/// assert_eq!(die.probabilities(), [0.25, 0.0, 0.75]);
/// assert_ne!(Generator::new(1).draw(&die), 1);
/// # Ok::<(), mc_basics::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Discrete {
    probabilities: Vec<f64>,
    cumulative: Vec<f64>,
}

impl Discrete {
    /// From weights, which need not sum to 1.
    pub fn new(weights: &[f64]) -> Result<Self, Error> {
        let probabilities = normalise(weights)?;
        let mut total = 0.0;
        let mut cumulative = Vec::with_capacity(weights.len());
        for p in &probabilities {
            total += p;
            cumulative.push(total);
        }
        // Rounding may leave the total at 0.999…; the last sum must be exactly 1, above every U.
        for sum in &mut cumulative {
            *sum /= total;
        }
        Ok(Self {
            probabilities,
            cumulative,
        })
    }

    /// From the logarithms of weights, which may be far too small or large to exponentiate.
    pub fn from_log_weights(log_weights: &[f64]) -> Result<Self, Error> {
        if let Some(index) = log_weights
            .iter()
            .position(|w| w.is_nan() || *w == f64::INFINITY)
        {
            return Err(Error::BadWeight {
                index,
                value: log_weights[index],
            });
        }
        let largest = log_weights.iter().copied().fold(f64::MIN, f64::max);
        Self::new(
            &log_weights
                .iter()
                .map(|w| (w - largest).exp())
                .collect::<Vec<_>>(),
        )
    }

    /// The weights divided by their sum.
    pub fn probabilities(&self) -> &[f64] {
        &self.probabilities
    }

    /// The exact expectation Σ h(i) pᵢ.
    pub fn expectation(&self, h: impl Fn(usize) -> f64) -> f64 {
        let possible = self
            .probabilities
            .iter()
            .enumerate()
            .filter(|(_, p)| **p > 0.0);
        possible.map(|(i, p)| h(i) * p).sum()
    }
}

impl Distribution<usize> for Discrete {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> usize {
        let u: f64 = rng.random();
        self.cumulative.partition_point(|&sum| sum <= u)
    }
}

/// Checks weights, and divides them by their sum.
pub(crate) fn normalise(weights: &[f64]) -> Result<Vec<f64>, Error> {
    if let Some(index) = weights
        .iter()
        .position(|w| !(0.0..f64::INFINITY).contains(w))
    {
        return Err(Error::BadWeight {
            index,
            value: weights[index],
        });
    }
    let total: f64 = weights.iter().sum();
    if total == 0.0 {
        return Err(Error::NoWeight);
    }
    if total == f64::INFINITY {
        return normalise(&weights.iter().map(|w| w / 2.0).collect::<Vec<_>>());
    }
    Ok(weights.iter().map(|w| w / total).collect())
}
