//! State reduction (Grassmann, Taksar and Heyman, 1985): Gaussian elimination with no subtraction.
//!
//! Watch a chain only while it is away from state k. What you see is again a Markov chain, which
//! goes from i to j either directly or by way of k:
//!
//! ```text
//! P′(i, j) = P(i, j) + P(i, k) P(k, j) / s(k),    s(k) = Σ P(k, j) over j ≠ k.
//! ```
//!
//! Ordinary elimination has 1 − P(k, k) for s(k). The two are equal, but the sum loses no digits
//! however small it is. Removing every state but the last in this way solves the equations for
//! stationary laws and for hitting times, with a small *relative* error in every entry.

use rayon::prelude::*;

use super::TransitionMatrix;
use super::numerics::{Block, Dense, Wide, add_multiple, add_product};

/// How many states are removed together, when there are more than this.
const PANEL: usize = 64;

/// Removes the states `first`, `first + 1`, … whose rows are `rows`, each of length `n`, and
/// returns their s(k). Given the whole matrix, this is the whole algorithm.
///
/// Afterwards row k holds, right of the diagonal, where the chain goes when it leaves k, and
/// column k holds, below the diagonal, the chance of entering k at the time that k was removed.
fn remove_states(rows: &mut [f64], n: usize, first: usize) -> Vec<f64> {
    let mut leaving = Vec::new();
    let mut remaining = rows;
    for k in first..n - 1 {
        let Some((row_k, later_rows)) = remaining.split_at_mut_checked(n) else {
            break;
        };
        let exits = &mut row_k[k + 1..];
        let s: f64 = exits.iter().sum();
        exits.iter_mut().for_each(|p| *p /= s);
        for row_i in later_rows.chunks_exact_mut(n) {
            let into_k = row_i[k];
            add_multiple(&mut row_i[k + 1..], into_k, exits);
        }
        leaving.push(s);
        remaining = later_rows;
    }
    leaving
}

/// The same sums as [`remove_states`] on the whole matrix, in an order that suits the processor.
/// A panel of states is removed from its own rows, and one matrix product then brings the later
/// rows up to date.
fn remove_states_by_panels(matrix: &mut [f64], n: usize) -> Vec<f64> {
    let mut leaving = Vec::new();
    for first in (0..n).step_by(PANEL) {
        let end = n.min(first + PANEL);
        let (panel, later_rows) = matrix[first * n..].split_at_mut((end - first) * n);
        leaving.extend(remove_states(panel, n, first));
        let panel = &*panel;
        later_rows.par_chunks_mut(2 * PANEL * n).for_each(|rows| {
            let mut entering = Vec::new();
            for row in rows.chunks_exact_mut(n) {
                for (k, row_k) in (first..end).zip(panel.chunks_exact(n)) {
                    let into_k = row[k];
                    add_multiple(&mut row[k + 1..end], into_k, &row_k[k + 1..end]);
                }
                entering.extend_from_slice(&row[first..end]);
            }
            let entering = Block::new(&entering, PANEL, 0..PANEL);
            if !entering.is_zero() {
                add_product(&mut rows[end..], n, entering, Block::new(panel, n, end..n));
            }
        });
    }
    leaving
}

/// A chain with all its states removed but the last.
pub(super) struct Reduction {
    matrix: Dense,
    /// s(k), for each state removed.
    leaving: Vec<f64>,
}

impl Reduction {
    /// Removes the states of `matrix` in order. Each must have a direct step to a later one, so
    /// that s(k) is at least an entry of the matrix and cannot underflow to 0.
    pub(super) fn new(mut matrix: Dense) -> Self {
        let n = matrix.height();
        let leaving = remove_states_by_panels(matrix.as_mut_slice(), n);
        Self { matrix, leaving }
    }

    /// Weights in proportion to the stationary law. Putting k back, the flow out of it must equal
    /// the flow into it: w(k) s(k) = Σ w(i) P(i, k) over the later states i.
    pub(super) fn stationary_weights(&self) -> Vec<Wide> {
        let last = self.leaving.len();
        let mut weights = vec![Wide::ZERO; last + 1];
        for i in (0..=last).rev() {
            let weight = match self.leaving.get(i) {
                Some(&s) => weights[i] / Wide::from(s),
                None => Wide::from(1.0),
            };
            weights[i] = weight;
            for (inflow, &p) in weights.iter_mut().zip(&self.matrix[i][..i]) {
                *inflow = *inflow + weight * Wide::from(p);
            }
        }
        weights
    }

    /// The expected total reward before the last state is reached, from each other state, where a
    /// visit to i earns `reward[i]`. It solves g = reward + P g with g = 0 at the last state.
    pub(super) fn expected_total(&self, reward: &[f64]) -> Vec<f64> {
        let last = self.leaving.len();
        let dot = |p: &[f64], g: &[Wide]| -> Wide {
            p.iter().zip(g).map(|(&p, &g)| Wide::from(p) * g).sum()
        };
        // First what is earned from k until the chain reaches any later state…
        let mut total: Vec<Wide> = Vec::with_capacity(last);
        for (k, &s) in self.leaving.iter().enumerate() {
            let per_visit = Wide::from(reward[k]) + dot(&self.matrix[k][..k], &total);
            total.push(per_visit / Wide::from(s));
        }
        // …and then what is earned from there on.
        for k in (0..last).rev() {
            total[k] = total[k] + dot(&self.matrix[k][k + 1..], &total[k + 1..]);
        }
        total.into_iter().map(Wide::to_f64).collect()
    }
}

impl TransitionMatrix {
    /// The chain on `states`, in that order, with one more state that stands for all the others
    /// and is never left.
    pub(super) fn stopped_outside(&self, states: &[usize]) -> Dense {
        let outside = self.complement(states);
        let n = states.len() + 1;
        Dense::from_fn(n, n, |i, j| match (states.get(i), states.get(j)) {
            (Some(&from), Some(&to)) => self[(from, to)],
            (Some(&from), None) => self.step_into(from, &outside),
            (None, Some(_)) => 0.0,
            (None, None) => 1.0,
        })
    }

    /// The rows and columns of `states`, in that order.
    pub(super) fn restricted_to(&self, states: &[usize]) -> Dense {
        Dense::from_fn(states.len(), states.len(), |i, j| {
            self[(states[i], states[j])]
        })
    }

    /// The states of a class in an order fit for [`Reduction::new`], ending with `last`.
    pub(super) fn farthest_first(&self, class: &[usize], last: usize) -> Vec<usize> {
        let mut others: Vec<usize> = class.iter().copied().filter(|&i| i != last).collect();
        let mut order = self.take_leading_to(&[last], &mut others);
        order.reverse();
        order.push(last);
        order
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn removing_by_panels_gives_the_plain_algorithms_numbers() {
        for n in [PANEL - 1, PANEL, PANEL + 1, PANEL + 2, 3 * PANEL + 9] {
            let mut plain: Vec<f64> = (0..n * n).map(|k| (k * k % 101 + 1) as f64).collect();
            let mut blocked = plain.clone();
            let mut expected = remove_states(&mut plain, n, 0);
            let mut found = remove_states_by_panels(&mut blocked, n);
            expected.extend(plain);
            found.extend(blocked);
            approx::assert_relative_eq!(found[..], expected[..], max_relative = 1e-12);
        }
    }
}
