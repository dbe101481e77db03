// A probability is a mean
//
// P(X > c) is the expectation of an indicator, which is 1 where X > c and 0
// elsewhere. So it is estimated by the share p of the draws that exceed c.
//
// Return that share and its standard error, as the pair `(p, error)`:
//
//     error = √(p (1 − p) / n)
//
// There is at least one draw, and some draws may equal c.
// `for &x in draws { … }` visits each draw as a number that you can compare.
//
// Read:  book/src/1_monte_carlo/02_probabilities_and_quantiles.md
// Check: cargo run -p exercises --bin indicator

pub fn indicator(draws: &[f64], c: f64) -> (f64, f64) {
    // ---- your code starts here ----
    todo!("return the share of draws above c, and its standard error")
    // ---- your code ends here ----
}

course::check!(indicator);
