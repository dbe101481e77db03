// An interval from quantiles
//
// A central interval at a level such as 0.9 leaves out the same probability on
// each side: here it runs from the 0.05-quantile to the 0.95-quantile.
//
// Estimate the p-quantile by the k-th smallest of the n draws, where k = ⌈np⌉
// is np rounded up, and the smallest draw is the 1st. Return `(lower, upper)`.
//
// The level is strictly between 0 and 1, and the draws come in no order.
// `sorted.sort_by(f64::total_cmp);` sorts the copy below in increasing order,
// and `x.ceil() as usize` rounds x up to a whole number.
//
// Read:  book/src/1_monte_carlo/02_probabilities_and_quantiles.md
// Check: cargo run -p exercises --bin quantile_interval

pub fn quantile_interval(draws: &[f64], level: f64) -> (f64, f64) {
    let mut sorted = draws.to_vec();
    // ---- your code starts here ----
    todo!("return the two ends of the interval")
    // ---- your code ends here ----
}

course::check!(quantile_interval);
