//! Checked draws, and the means and variances that every diagnostic starts from.

use crate::{Error, Result};

/// One or more chains of equal length, in which every draw is finite.
pub(crate) struct Draws<'a> {
    pub(crate) chains: Vec<&'a [f64]>,
    /// A power of two near the largest |draw|. Dividing by it is exact, and stops squares from
    /// overflowing or vanishing however large or small the draws are.
    pub(crate) unit: f64,
}

impl<'a> Draws<'a> {
    /// Checks that the chains are finite, equally long, and at least `needed` draws each.
    pub(crate) fn new(chains: &'a [impl AsRef<[f64]>], needed: usize) -> Result<Self> {
        Self::check(chains.iter().map(AsRef::as_ref).collect(), needed)
    }

    /// The same for a single chain.
    pub(crate) fn single(draws: &'a [f64], needed: usize) -> Result<Self> {
        Self::check(vec![draws], needed)
    }

    fn check(chains: Vec<&'a [f64]>, needed: usize) -> Result<Self> {
        let expected = chains.first().ok_or(Error::NoChains)?.len();
        let mut largest = f64::MIN_POSITIVE;
        for (chain, draws) in chains.iter().enumerate() {
            let found = draws.len();
            if found != expected {
                return Err(Error::UnequalLengths {
                    chain,
                    found,
                    expected,
                });
            }
            for (draw, &value) in (0..).zip(*draws) {
                if !value.is_finite() {
                    return Err(Error::NotFinite { chain, draw, value });
                }
                if value.abs() > largest {
                    largest = value.abs();
                }
            }
        }
        require(expected, needed)?;
        const EXPONENT_BITS: u64 = 0x7ff << 52;
        let unit = f64::from_bits(largest.to_bits() & EXPONENT_BITS);
        Ok(Self { chains, unit })
    }

    /// The number of draws in each chain.
    pub(crate) fn length(&self) -> usize {
        self.chains[0].len()
    }

    /// The first and second half of every chain. An odd chain loses its middle draw.
    ///
    /// A chain that is still drifting disagrees with itself, which comparing halves reveals.
    pub(crate) fn halves(&self) -> Vec<&'a [f64]> {
        let (n, half) = (self.length(), self.length() / 2);
        let split = |chain: &&'a [f64]| [&chain[..half], &chain[n - half..]];
        self.chains.iter().flat_map(split).collect()
    }

    /// The function that expresses a draw as a multiple of `unit`.
    pub(crate) fn in_units(&self) -> impl Fn(f64) -> f64 + Copy + Sync + use<> {
        let per_unit = 1.0 / self.unit;
        move |x| x * per_unit
    }
}

/// Refuses a chain of fewer than `needed` draws.
pub(crate) fn require(found: usize, needed: usize) -> Result<()> {
    if found < needed {
        return Err(Error::TooFewDraws { needed, found });
    }
    Ok(())
}

/// Whether f(x) is the same for every draw.
pub(crate) fn is_constant(chains: &[&[f64]], f: impl Fn(f64) -> f64) -> bool {
    let first = f(chains[0][0]);
    chains
        .iter()
        .all(|chain| chain.iter().all(|&x| f(x) == first))
}

/// The mean of f(x) over all the draws.
pub(crate) fn mean_of(chains: &[&[f64]], f: impl Fn(f64) -> f64) -> f64 {
    let rough = average(chains, &f);
    // A second pass recovers what rounding lost, which matters for draws such as 10⁹ ± 1.
    rough + average(chains, |x| f(x) - rough)
}

/// The mean of f(x) over all the draws, and its variance Σ (f(x) − mean)² / (N − 1).
pub(crate) fn mean_and_variance(chains: &[&[f64]], f: impl Fn(f64) -> f64) -> (f64, f64) {
    let count = (chains.len() * chains[0].len()) as f64;
    let mean = mean_of(chains, &f);
    let mean_square = average(chains, |x| (f(x) - mean) * (f(x) - mean));
    (mean, mean_square * count / (count - 1.0))
}

/// The variance of a list of numbers, with divisor n − 1.
pub(crate) fn variance_of(values: &[f64]) -> f64 {
    mean_and_variance(&[values], |x| x).1
}

fn average(chains: &[&[f64]], f: impl Fn(f64) -> f64) -> f64 {
    let mut total = 0.0;
    for chain in chains {
        // Four at a time, so that each addition need not wait for the one before.
        let (fours, rest) = chain.as_chunks();
        for &[a, b, c, d] in fours {
            total += (f(a) + f(b)) + (f(c) + f(d));
        }
        total += rest.iter().map(|&x| f(x)).sum::<f64>();
    }
    total / (chains.len() * chains[0].len()) as f64
}
