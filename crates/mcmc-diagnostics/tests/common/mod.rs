//! Chains whose answers are known.

use mc_basics::Generator;

/// n draws of X′ = φ X + N(0, 1), started in its stationary law N(0, 1/(1 − φ²)).
pub(crate) fn ar1(phi: f64, n: usize, stream: u64) -> Vec<f64> {
    let mut rng = Generator::stream(stat_assert::seed(), stream);
    let start = rng.standard_normal() / (1.0 - phi * phi).sqrt();
    let step = |x: &f64| Some(phi * x + rng.standard_normal());
    std::iter::successors(Some(start), step).take(n).collect()
}
