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
    todo!("return the ratio and its standard error")
    // ---- your code ends here ----
}

course::check!(ratio_estimate);
