//! Transition matrices as results, and probabilities as inputs, that a verdict can show.

use std::fmt;

use crate::Generator;
use crate::toolkit::Value;

/// Compared in full, but shown to four decimals, so that a 4 × 4 matrix fits in a verdict.
pub(crate) struct Matrix(pub Vec<Vec<f64>>);

impl Matrix {
    pub(crate) fn from_fn(n: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        Self(
            (0..n)
                .map(|i| (0..n).map(|j| entry(i, j)).collect())
                .collect(),
        )
    }

    pub(crate) fn transposed(&self) -> Self {
        Self::from_fn(self.0.len(), |i, j| self.0[j][i])
    }
}

impl fmt::Debug for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let rounded = |row: &Vec<f64>| -> Vec<f64> {
            row.iter().map(|p| (p * 1e4).round() / 1e4 + 0.0).collect()
        };
        f.debug_list().entries(self.0.iter().map(rounded)).finish()
    }
}

impl Value for Matrix {
    fn agrees(&self, other: &Self, tolerance: f64) -> bool {
        self.0.agrees(&other.0, tolerance)
    }

    fn has_nan(&self) -> bool {
        self.0.has_nan()
    }
}

/// n probabilities that sum to 1. Each is a multiple of 1/`parts`, and at least `least` of them.
pub(crate) fn shares(n: usize, parts: usize, least: usize, rng: &mut Generator) -> Vec<f64> {
    let mut counts = vec![least; n];
    for _ in n * least..parts {
        counts[rng.below(n)] += 1;
    }
    counts
        .iter()
        .map(|&count| count as f64 / parts as f64)
        .collect()
}
