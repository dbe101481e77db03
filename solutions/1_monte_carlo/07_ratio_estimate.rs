// A ratio of two averages
//
// A conditional expectation, or one under a density with an unknown constant,
// is a ratio E(A)/E(B). From n independent pairs (aᵢ, bᵢ), return its estimate
// and the delta method's standard error, as the pair `(r, error)`:
//
//     r = mean(a) / mean(b)
//     s² = Σ (aᵢ − r bᵢ)² / (n − 1)
//     error = s / (mean(b) √n)
//
// The slices have the same length n ≥ 2. Some bᵢ may be 0, but mean(b) > 0.
//
// Read:  book/src/1_monte_carlo/04_ratio_estimates.md
// Check: cargo run -p exercises --bin ratio_estimate

pub fn ratio_estimate(a: &[f64], b: &[f64]) -> (f64, f64) {
    // ---- your code starts here ----
    let n = a.len() as f64;
    let mean_a = a.iter().sum::<f64>() / n;
    let mean_b = b.iter().sum::<f64>() / n;
    // Average first and divide once: the mean of aᵢ/bᵢ estimates E(A/B), which is another number.
    let r = mean_a / mean_b;
    // a and b come from the same draws, so part of their noise cancels. The residuals, which
    // sum to 0, hold what is left.
    let mut squares = 0.0;
    for i in 0..a.len() {
        squares += (a[i] - r * b[i]).powi(2);
    }
    let s = (squares / (n - 1.0)).sqrt();
    (r, s / (mean_b * n.sqrt()))
    // ---- your code ends here ----
}

course::check!(ratio_estimate);
