// The Hastings ratio
//
// The target is Gamma(3, 1), so f(x) = x² exp(−x) for x > 0, up to a constant.
// A walk on the log scale never leaves x > 0. It proposes
//
//     y = x exp(σZ),  with Z standard normal and σ = `std_dev`.
//
// This proposal is not symmetric. Its density at y is
//
//     q(x, y) = exp(−(ln y − ln x)² / (2σ²)) / (y σ √(2π)).
//
// Make one Metropolis–Hastings step from x, and return the next state: y if it
// is accepted, and otherwise x. Simplify q(y, x)/q(x, y) on paper first.
//
// Read:  book/src/4_mh/04_hastings_ratio.md
// Check: cargo run -p exercises --bin hastings_ratio

use course::Generator;

pub fn hastings_ratio(x: f64, std_dev: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    let log_f = |x: f64| 2.0 * x.ln() - x;
    let y = x * (std_dev * rng.standard_normal()).exp();
    // The exponential in q is the same in both directions. Only the 1/y in front differs,
    // so q(y, x)/q(x, y) = (1/x)/(1/y). Without it, the chain would settle on f(x)/x.
    let log_hastings = (y / x).ln();
    let log_ratio = log_f(y) - log_f(x) + log_hastings;
    if rng.uniform().ln() < log_ratio { y } else { x }
    // ---- your code ends here ----
}

course::check!(hastings_ratio);
