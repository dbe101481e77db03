//! Spectral gaps: the rate at which a chain forgets its start.
//!
//! An eigenvalue of 1 − 10⁻¹⁷ rounds to 1, so a gap cannot be read from the eigenvalues of P.
//! But Pᵗ has the eigenvalues λᵗ, and squaring P subtracts nothing. So square until the slowest λᵗ
//! is well below 1, find it there, and take its t-th root in logs.

use std::cmp::Ordering;

use mc_basics::Generator;

use super::numerics::{Dense, Radius, Wide, ln_spectral_radius, square_chain};
use super::{Class, Error, TransitionMatrix};

/// After this many squarings, a gap that has not shown is below 10⁻³⁸.
const MOST_SQUARINGS: i32 = 128;
/// Rounds of merging equal rows. Each takes O(n²) time, and may remove only one state.
const MOST_MERGES: usize = 100;
/// An entry of Pᵗ below this moves no such gap, and the product of two larger ones cannot underflow.
const NEGLIGIBLE: f64 = 1e-150;
/// A gap is reported only if noise of the size of rounding error moves it by less than this fraction.
const RESOLUTION: f64 = 1e-6;

impl TransitionMatrix {
    /// The absolute spectral gap 1 − |λ|, where λ is the eigenvalue of second largest modulus.
    /// In the long run the distance to π shrinks by a factor |λ| each step. The gap is 0 if the
    /// chain is periodic or has several recurrent classes.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// // The eigenvalues are 1 and −0.8.
    /// let p = TransitionMatrix::from_rows(&[[0.1, 0.9], [0.9, 0.1]])?;
    /// assert!((p.absolute_spectral_gap()? - 0.2).abs() < 1e-12);
    /// assert!((p.spectral_gap()? - 1.8).abs() < 1e-12);
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Unresolved`] if the gap is below about 10⁻³⁸, or if rounding would leave fewer than
    /// six of its digits, as it can for a repeated eigenvalue of a chain that is not reversible.
    pub fn absolute_spectral_gap(&self) -> Result<f64, Error> {
        if self.check_convergence().is_err() {
            return Ok(0.0);
        }
        // Ordered by class, P is block triangular, so its eigenvalues are those of the blocks.
        self.classes().iter().try_fold(1.0, |least: f64, class| {
            let gap = if class.recurrent {
                self.recurrent_gap(class)?
            } else {
                self.gap_below_one(class)?
            };
            Ok(least.min(gap))
        })
    }

    /// The spectral gap 1 − λ₂ of a reversible chain, whose eigenvalues are real:
    /// 1 = λ₁ ≥ λ₂ ≥ … ≥ −1. It is 0 if there are several recurrent classes, and 1 for one state.
    ///
    /// # Errors
    /// [`Error::NotReversible`] if the recurrent class breaks detailed balance, and otherwise as
    /// for [`absolute_spectral_gap`](Self::absolute_spectral_gap).
    pub fn spectral_gap(&self) -> Result<f64, Error> {
        let Ok(pi) = self.stationary() else {
            return Ok(0.0);
        };
        if !self.detailed_balance(&pi)?.holds() {
            return Err(Error::NotReversible);
        }
        if self.states() == 1 {
            return Ok(1.0);
        }
        let classes = self.classes();
        classes.iter().try_fold(2.0, |least: f64, class| {
            Ok(least.min(self.gap_below_one(class)?))
        })
    }

    /// The absolute gap of a recurrent class.
    ///
    /// Merging states that have the same row removes only eigenvalues 0. A chain that remembers
    /// its last few tosses has many of those, and rounding would scatter them far from 0.
    fn recurrent_gap(&self, class: &Class) -> Result<f64, Error> {
        let mut merged = Self {
            entries: self.restricted_to(&class.states),
        };
        for _ in 0..MOST_MERGES {
            match merged.merge_equal_rows() {
                Some(smaller) => merged = smaller,
                None => break,
            }
        }
        let whole = Class {
            states: (0..merged.states()).collect(),
            ..*class
        };
        let chain = ClassChain::new(&merged, &whole);
        drop(merged);
        chain.gap()
    }

    /// The chain with one state for each different row, if that is fewer.
    fn merge_equal_rows(&self) -> Option<Self> {
        let mut states: Vec<usize> = (0..self.states()).collect();
        states.sort_by(|&i, &j| {
            self.row(i)
                .partial_cmp(self.row(j))
                .unwrap_or(Ordering::Equal)
        });
        let groups: Vec<&[usize]> = states
            .chunk_by(|&i, &j| self.row(i) == self.row(j))
            .collect();
        let n = groups.len();
        (n < self.states()).then(|| Self {
            entries: Dense::from_fn(n, n, |a, b| self.step_into(groups[a][0], groups[b])),
        })
    }

    /// 1 − λ for the largest eigenvalue λ < 1 of a class that is reversible or transient. In a
    /// transient class it is also the largest in modulus, by the Perron–Frobenius theorem.
    fn gap_below_one(&self, class: &Class) -> Result<f64, Error> {
        if let [state] = class.states[..] {
            // The only eigenvalue is P(state, state), and it is below 1 only if transient.
            let leaving = self.step_into(state, &self.complement(&[state]));
            return Ok(if class.recurrent {
                f64::INFINITY
            } else {
                leaving
            });
        }
        // The lazy chain (I + P)/2 has the eigenvalues (1 + λ)/2, so the largest in modulus
        // comes from the largest λ.
        let mut chain = ClassChain::new(self, class);
        for (i, row) in chain.power.rows_mut().enumerate() {
            row[i] += 1.0;
            row.iter_mut().for_each(|p| *p /= 2.0);
        }
        Ok(2.0 * chain.gap()?)
    }
}

/// A chain watched until it leaves one class.
struct ClassChain {
    /// Pᵗ on the class. If that is transient, a last state stands for everywhere else.
    power: Dense,
    /// √π, for the chain that refuses to leave the class.
    root_pi: Vec<Wide>,
    recurrent: bool,
}

impl ClassChain {
    fn new(p: &TransitionMatrix, class: &Class) -> Self {
        let pi = p.wide_stationary_on(&class.states);
        Self {
            power: if class.recurrent {
                p.restricted_to(&class.states)
            } else {
                p.stopped_outside(&class.states)
            },
            root_pi: class.states.iter().map(|&i| pi[i].sqrt()).collect(),
            recurrent: class.recurrent,
        }
    }

    /// 1 − the largest modulus of an eigenvalue other than 1.
    fn gap(mut self) -> Result<f64, Error> {
        for squarings in 0..MOST_SQUARINGS {
            let decaying = self.decaying_part();
            // Most steps are settled by the trace, the sum of the n eigenvalues, at no cost.
            let n = decaying.height();
            let mean_eigenvalue = (0..n).map(|i| decaying[i][i]).sum::<f64>() / n as f64;
            if mean_eigenvalue < 0.9 && Radius::estimate(&decaying).value < 0.9 {
                drop(self);
                return resolved_gap(decaying, 2f64.powi(squarings));
            }
            drop(decaying);
            self.power = square_chain(&self.power, NEGLIGIBLE);
        }
        Err(unresolved("it is smaller than 10⁻³⁸"))
    }

    /// The matrix √π(i) (Pᵗ(i, j) − π(j)) / √π(j). Taking away π turns the eigenvalue 1 into 0. The
    /// scaling changes no eigenvalue, but makes the matrix symmetric if the chain is reversible.
    fn decaying_part(&self) -> Dense {
        let root = &self.root_pi;
        let limit = |r: &Wide| if self.recurrent { r.to_f64() } else { 0.0 };
        let limit: Vec<f64> = root.iter().map(limit).collect();
        Dense::from_fn(root.len(), root.len(), |i, j| {
            let scaled = match self.power[i][j] {
                0.0 => 0.0,
                p => (Wide::from(p) * root[i] / root[j]).to_f64(),
            };
            scaled - limit[i] * limit[j]
        })
    }
}

/// The gap, from the decaying part of Pᵗ, provided that it does not hang on rounding errors.
fn resolved_gap(decaying: Dense, t: f64) -> Result<f64, Error> {
    let gap_of = |matrix: Dense| match ln_spectral_radius(matrix) {
        Some(ln_radius) => Ok(-(ln_radius / t).exp_m1()),
        None => Err(unresolved(
            "the search for the second eigenvalue did not settle",
        )),
    };
    // Rounding moves the eigenvalues of a symmetric matrix no further than it moves the entries.
    if decaying.is_symmetric() {
        return gap_of(decaying);
    }
    // Otherwise it can move them a long way. Shake the entries, and see whether it does.
    let n = decaying.height();
    let mut rng = Generator::new(0);
    let shaken = Dense::from_fn(n, n, |i, j| {
        let size = decaying[i][j].abs() + 1.0 / n as f64;
        decaying[i][j] + 32.0 * f64::EPSILON * size * (rng.uniform() - 0.5)
    });
    let (gap, shaken_gap) = (gap_of(decaying)?, gap_of(shaken)?);
    if (gap - shaken_gap).abs() <= RESOLUTION * gap {
        Ok(gap)
    } else {
        Err(unresolved(
            "changing P in its last digit moves the second eigenvalue too far",
        ))
    }
}

fn unresolved(why: &'static str) -> Error {
    Error::Unresolved {
        what: "the spectral gap",
        why,
    }
}
