// Repair a chain that freezes on large data
//
// After s successes and r failures, with a uniform prior, the posterior of the
// probability of success is proportional to
//
//     f(x) = xˢ (1 − x)ʳ,  for 0 < x < 1.
//
// This function should make one step of random-walk Metropolis from x, and
// return the next state. The proposal is normal, with mean x and standard
// deviation `std_dev`, and one that falls outside (0, 1) is rejected.
//
// It is right for 20 trials. For 20,000 it never moves. Repair it, so that it
// is right for both, from any x and with any `std_dev`.
//
// `a || b` means a or b, and `let f = |x: f64| …;` defines a small function f.
// To see a value, write `dbg!(value);`.
//
// Read:  book/src/4_mh/06_logs_and_boundaries.md
// Check: cargo run -p exercises --bin repair_underflow

use course::Generator;

pub fn repair_underflow(
    x: f64,
    successes: f64,
    failures: f64,
    std_dev: f64,
    rng: &mut Generator,
) -> f64 {
    // ---- your code starts here ----
    let y = x + std_dev * rng.standard_normal();
    if y <= 0.0 || y >= 1.0 {
        return x;
    }
    // With 20,000 trials f is about 10⁻⁵³⁰⁰, and an f64 rounds anything below 10⁻³²⁴ to 0.
    // Its logarithm, about −12,200, is an ordinary number, so long as f itself is never formed.
    let log_f = |x: f64| successes * x.ln() + failures * (1.0 - x).ln();
    let log_ratio = log_f(y) - log_f(x);
    if rng.uniform().ln() < log_ratio { y } else { x }
    // ---- your code ends here ----
}

course::check!(repair_underflow);
