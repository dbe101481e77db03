use rand::distr::Distribution;
use rand::{Rng, RngExt};

use crate::Error;
use crate::discrete::normalise;

/// A law on 0, 1, …, n − 1, drawn in constant time by Walker's alias method.
///
/// The probabilities are packed into n columns of equal height, each holding at most two
/// outcomes. A draw picks a column, then one of its two. Building the table takes O(n) time, so
/// it pays where there are many outcomes and many draws. An outcome of weight 0 is never drawn.
///
/// ```
/// use mc_basics::{AliasTable, Generator};
///
/// let die = AliasTable::new(&[1.0, 0.0, 3.0])?;
/// assert_ne!(Generator::new(1).draw(&die), 1);
/// # Ok::<(), mc_basics::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct AliasTable {
    columns: Vec<Column>,
}

/// Column i holds outcome i up to the height `keep`, and the outcome `alias` above that.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Column {
    keep: f64,
    alias: usize,
}

impl AliasTable {
    /// From weights, which need not sum to 1.
    pub fn new(weights: &[f64]) -> Result<Self, Error> {
        let n = weights.len();
        let mut height: Vec<f64> = normalise(weights)?.iter().map(|p| p * n as f64).collect();
        let (mut short, mut tall): (Vec<usize>, Vec<usize>) =
            (0..n).partition(|&i| height[i] < 1.0);

        // Top up a short column from a tall one. Those left at the end are full, up to rounding.
        let mut columns: Vec<Column> = (0..n)
            .map(|i| Column {
                keep: 1.0,
                alias: i,
            })
            .collect();
        while let (Some(i), Some(j)) = (short.pop(), tall.pop()) {
            columns[i] = Column {
                keep: height[i],
                alias: j,
            };
            height[j] -= 1.0 - height[i];
            if height[j] < 1.0 {
                short.push(j)
            } else {
                tall.push(j)
            }
        }
        Ok(Self { columns })
    }

    /// For each column i, the height up to which it holds i, and the outcome above that.
    pub fn columns(&self) -> impl Iterator<Item = (f64, usize)> {
        self.columns.iter().map(|c| (c.keep, c.alias))
    }
}

impl Distribution<usize> for AliasTable {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> usize {
        let i = rng.random_range(0..self.columns.len());
        let Column { keep, alias } = self.columns[i];
        if rng.random::<f64>() < keep { i } else { alias }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(stat_assert::seed()),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn the_columns_hold_exactly_the_probabilities(
            mut weights in prop::collection::vec(prop_oneof![Just(0.0), Just(1.0), 0.0..10.0], 0..30),
        ) {
            weights.push(1.0);
            let n = weights.len();
            let mut held = vec![0.0; n];
            for (i, column) in AliasTable::new(&weights)?.columns.iter().enumerate() {
                prop_assert!((0.0..=1.0).contains(&column.keep));
                held[i] += column.keep / n as f64;
                held[column.alias] += (1.0 - column.keep) / n as f64;
            }
            for (held, p) in held.into_iter().zip(normalise(&weights)?) {
                prop_assert!((held - p).abs() < 1e-12 && (held == 0.0) == (p == 0.0));
            }
        }
    }
}
