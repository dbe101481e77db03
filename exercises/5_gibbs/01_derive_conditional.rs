// Derive a full conditional
//
// For a ≥ 0 and any b, consider the density
//
//     f(x, y) ∝ exp(−(a x²y² + x² + y² − 2bx − 2by)/2).
//
// With a = 1 and b = 4 it is the bimodal target.
//
// Given Y = y, the law of X is normal. Find its mean and its variance on paper,
// and return them as the pair `(mean, variance)`.
//
// Read:  book/src/5_gibbs/01_full_conditionals.md
// Check: cargo run -p exercises --bin derive_conditional

pub fn derive_conditional(y: f64, a: f64, b: f64) -> (f64, f64) {
    // ---- your code starts here ----
    todo!("return the mean and the variance of X given Y = y")
    // ---- your code ends here ----
}

course::check!(derive_conditional);
