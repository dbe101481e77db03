//! Inputs that a student can read in a verdict, and work through by hand.

use crate::Generator;

/// n numbers between −5 and 15 with one decimal place. The first two always differ, so a
/// variance is never 0.
pub(crate) fn decimals(n: usize, rng: &mut Generator) -> Vec<f64> {
    let mut tenths: Vec<usize> = (0..n).map(|_| rng.below(200)).collect();
    if n > 1 && tenths[0] == tenths[1] {
        tenths[1] += 1;
    }
    tenths
        .into_iter()
        .map(|tenths| (tenths as f64 - 50.0) / 10.0)
        .collect()
}
