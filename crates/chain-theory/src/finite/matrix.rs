//! The transition matrix, checked once so that nothing else has to check it.

use std::ops::Index;

use super::Error;
use super::distribution::{SUM_TOLERANCE, check_entries, check_size, normalise};
use super::numerics::Dense;

/// A square matrix P whose entry P(i, j) is the probability of stepping from state i to state j.
///
/// Every entry is at least 0, and every row sums to 1.
///
/// ```
/// use chain_theory::finite::TransitionMatrix;
///
/// let p = TransitionMatrix::from_rows(&[[0.9, 0.1], [0.5, 0.5]])?;
/// assert_eq!(p.states(), 2);
/// assert_eq!(p[(0, 1)], 0.1);
/// assert_eq!(p.row(1), [0.5, 0.5]);
/// # Ok::<(), chain_theory::finite::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct TransitionMatrix {
    pub(super) entries: Dense,
}

impl TransitionMatrix {
    /// The matrix with these rows. A row that sums to within 10⁻⁹ of 1 is scaled to sum to 1.
    ///
    /// # Errors
    /// If the matrix is empty or not square, an entry is not a probability, or a row does not sum
    /// to 1. Where the columns do instead, the error is [`Error::Transposed`].
    pub fn from_rows(rows: &[impl AsRef<[f64]>]) -> Result<Self, Error> {
        check_square(rows)?;
        Self::from_fn(rows.len(), |i, j| rows[i].as_ref()[j])
    }

    /// The matrix with P(i, j) = `probability(i, j)`.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// // A walk round a ring of five states.
    /// let neighbours = |i: usize, j: usize| (i + 1) % 5 == j || (j + 1) % 5 == i;
    /// let p = TransitionMatrix::from_fn(5, |i, j| if neighbours(i, j) { 0.5 } else { 0.0 })?;
    /// assert_eq!(p.row(0), [0.0, 0.5, 0.0, 0.0, 0.5]);
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`from_rows`](Self::from_rows).
    pub fn from_fn(
        states: usize,
        probability: impl FnMut(usize, usize) -> f64,
    ) -> Result<Self, Error> {
        Self::checked(Dense::from_fn(states, states, probability))
    }

    /// The matrix whose rows are proportional to these: P(i, j) = w(i, j) / Σₖ w(i, k).
    /// The weights may be counts of transitions, or rounded probabilities such as 0.333.
    ///
    /// # Errors
    /// If the matrix is empty or not square, a weight is negative or not finite, or a row is all 0.
    pub fn from_weights(rows: &[impl AsRef<[f64]>]) -> Result<Self, Error> {
        check_square(rows)?;
        let mut entries = Dense::from_fn(rows.len(), rows.len(), |i, j| rows[i].as_ref()[j]);
        check_probabilities(&entries)?;
        for (row, weights) in entries.rows_mut().enumerate() {
            let sum: f64 = weights.iter().sum();
            if sum == 0.0 || sum.is_infinite() {
                return Err(Error::RowSum { row, sum });
            }
            normalise(weights);
        }
        Ok(Self { entries })
    }

    fn checked(mut entries: Dense) -> Result<Self, Error> {
        let n = entries.height();
        let rounding = n as f64 * f64::EPSILON;
        for i in 0..n {
            // A chance of staying, worked out as 1 − the rest, can round to just below 0.
            if (-rounding..0.0).contains(&entries[i][i]) {
                entries[i][i] = 0.0;
            }
        }
        check_probabilities(&entries)?;

        let is_one = |sum: f64| (sum - 1.0).abs() <= SUM_TOLERANCE;
        let sums: Vec<f64> = entries.rows().map(|row| row.iter().sum()).collect();
        if let Some(row) = sums.iter().position(|&sum| !is_one(sum)) {
            let sum = sums[row];
            let transposed = (0..n).all(|j| is_one(entries.rows().map(|row| row[j]).sum()));
            return Err(if transposed {
                Error::Transposed { row, sum }
            } else {
                Error::RowSum { row, sum }
            });
        }
        for (row, sum) in entries.rows_mut().zip(sums) {
            // A row that is right to rounding keeps the very numbers it was given.
            if (sum - 1.0).abs() > rounding {
                normalise(row);
            }
        }
        Ok(Self { entries })
    }

    /// The number of states, n.
    pub fn states(&self) -> usize {
        self.entries.height()
    }

    /// The law of the next state, given that the chain is at `state`.
    ///
    /// # Panics
    /// If there is no such state, as indexing a slice does.
    pub fn row(&self, state: usize) -> &[f64] {
        &self.entries[state]
    }

    /// A step of this chain P and then a step of the `other`, Q: the product PQ.
    ///
    /// # Errors
    /// If the two have different numbers of states.
    pub fn then(&self, other: &Self) -> Result<Self, Error> {
        check_size("the second matrix", self.states(), other.states())?;
        Self::checked(self.entries.times(&other.entries))
    }

    /// A step of one of the chains, chosen at random: Σₖ wₖ Pₖ / Σₖ wₖ.
    ///
    /// # Errors
    /// If there are no matrices, their sizes differ, there is not one weight for each, or the
    /// weights are negative, not finite or all 0.
    pub fn mixture(matrices: &[Self], weights: &[f64]) -> Result<Self, Error> {
        let first = matrices.first().ok_or(Error::Empty { what: "a mixture" })?;
        for matrix in matrices {
            check_size("a matrix in the mixture", first.states(), matrix.states())?;
        }
        let what = "the list of weights";
        check_size(what, matrices.len(), weights.len())?;
        check_entries(what, weights, |w| w >= 0.0)?;
        let sum: f64 = weights.iter().sum();
        if sum == 0.0 || sum.is_infinite() {
            return Err(Error::NotADistribution { what, sum });
        }
        Self::from_fn(first.states(), |i, j| {
            let terms = matrices.iter().zip(weights);
            terms.map(|(p, w)| w / sum * p[(i, j)]).sum()
        })
    }

    pub(super) fn check_state(&self, state: usize) -> Result<(), Error> {
        let states = self.states();
        if state >= states {
            return Err(Error::NoSuchState { state, states });
        }
        Ok(())
    }
}

/// `p[(i, j)]` is the probability of stepping from i to j.
impl Index<(usize, usize)> for TransitionMatrix {
    type Output = f64;

    #[inline]
    fn index(&self, (from, to): (usize, usize)) -> &f64 {
        &self.entries[from][to]
    }
}

fn check_square(rows: &[impl AsRef<[f64]>]) -> Result<(), Error> {
    let states = rows.len();
    for (row, entries) in rows.iter().enumerate() {
        let length = entries.as_ref().len();
        if length != states {
            return Err(Error::NotSquare {
                row,
                length,
                states,
            });
        }
    }
    Ok(())
}

fn check_probabilities(entries: &Dense) -> Result<(), Error> {
    if entries.height() == 0 {
        return Err(Error::Empty {
            what: "a transition matrix",
        });
    }
    for (from, row) in entries.rows().enumerate() {
        if let Some(to) = row.iter().position(|&p| p < 0.0 || !p.is_finite()) {
            let value = row[to];
            return Err(Error::NotAProbability { from, to, value });
        }
    }
    Ok(())
}
