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
    // Count in f64: between whole numbers, 3 / 4 would be 0.
    let mut hits = 0.0;
    for &x in draws {
        if x > c {
            hits += 1.0;
        }
    }
    let n = draws.len() as f64;
    let p = hits / n;
    // An indicator has variance p(1 − p), so this is the usual error of a mean.
    (p, (p * (1.0 - p) / n).sqrt())
    // ---- your code ends here ----
}

course::check!(indicator);
