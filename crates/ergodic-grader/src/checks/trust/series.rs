//! Short series that a student can read in a verdict, and their moments.

use crate::Generator;

/// n numbers with one decimal place, each near the one before and never equal to it.
pub(super) fn wandering(n: usize, rng: &mut Generator) -> Vec<f64> {
    let mut tenths = 20.0 + rng.below(60) as f64;
    let next = |_| {
        let length = 1.0 + rng.below(15) as f64;
        tenths += if rng.below(2) == 0 { length } else { -length };
        tenths / 10.0
    };
    (0..n).map(next).collect()
}

pub(super) fn mean(x: &[f64]) -> f64 {
    x.iter().sum::<f64>() / x.len() as f64
}

/// Σ (xᵢ − x̄)².
pub(super) fn squares(x: &[f64]) -> f64 {
    let centre = mean(x);
    x.iter().map(|x| (x - centre).powi(2)).sum()
}

/// The sample variance, with the divisor n − 1.
pub(super) fn variance(x: &[f64]) -> f64 {
    squares(x) / (x.len() as f64 - 1.0)
}
