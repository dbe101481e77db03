//! Detailed balance: π(i) P(i, j) = π(j) P(j, i) for every pair of states.

use super::{Error, TransitionMatrix};

/// Two flows are equal if they differ by less than this fraction of the larger.
const RELATIVE_TOLERANCE: f64 = 1e-9;
/// Flows below this are near underflow, and have too few digits to compare.
const SMALLEST_FLOW: f64 = 1e-290;

/// The pair of states that is furthest from detailed balance.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Balance {
    /// The state that sends more than it gets back.
    pub from: usize,
    /// The state that gets more than it sends back.
    pub to: usize,
    /// The net flow, π(from) P(from, to) − π(to) P(to, from). It is never negative.
    pub imbalance: f64,
    holds: bool,
}

impl Balance {
    /// Whether the two flows of every pair agree to nine digits, so that the chain is reversible.
    /// The test is relative: a one-way flow of 10⁻¹⁷ breaks detailed balance too.
    pub fn holds(&self) -> bool {
        self.holds
    }
}

impl TransitionMatrix {
    /// Compares the flows π(i) P(i, j) and π(j) P(j, i), and returns the pair with the largest net
    /// flow among those that break detailed balance, or among all pairs if none does.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// // Going round 0 → 1 → 2 → 0 keeps the uniform law, but is not reversible.
    /// let p = TransitionMatrix::from_rows(&[[0., 1., 0.], [0., 0., 1.], [1., 0., 0.]])?;
    /// let balance = p.detailed_balance(&[1.0 / 3.0; 3])?;
    /// assert!(!balance.holds());
    /// assert_eq!((balance.from, balance.to, balance.imbalance), (0, 1, 1.0 / 3.0));
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `pi` is not a distribution over the states.
    pub fn detailed_balance(&self, pi: &[f64]) -> Result<Balance, Error> {
        self.check_distribution("π", pi)?;
        let mut worst = Balance {
            from: 0,
            to: 0,
            imbalance: 0.0,
            holds: true,
        };
        for i in 0..self.states() {
            for j in i + 1..self.states() {
                let (there, back) = (pi[i] * self[(i, j)], pi[j] * self[(j, i)]);
                let imbalance = (there - back).abs();
                let holds = imbalance <= RELATIVE_TOLERANCE * there.max(back) + SMALLEST_FLOW;
                if (!holds, imbalance) > (!worst.holds, worst.imbalance) {
                    let (from, to) = if there > back { (i, j) } else { (j, i) };
                    worst = Balance {
                        from,
                        to,
                        imbalance,
                        holds,
                    };
                }
            }
        }
        Ok(worst)
    }
}
