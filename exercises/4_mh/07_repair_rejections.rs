// Repair a chain that loses draws
//
// This function should run random-walk Metropolis for n steps from
// X₀ = `start`, and return the states X₁, …, Xₙ. The start itself is not among
// them. Each proposal is normal, centred on the current state, with standard
// deviation `std_dev`, and `log_f` is the logarithm of the target.
//
// It runs, and the histogram of its draws is a plausible bell. But with the
// target N(0, 1), their variance stays above 1 however long the run.
//
// Find the mistake, and repair it.
//
// Read:  book/src/4_mh/06_logs_and_boundaries.md
// Check: cargo run -p exercises --bin repair_rejections

use course::Generator;

pub fn repair_rejections(
    start: f64,
    log_f: fn(f64) -> f64,
    std_dev: f64,
    n: usize,
    rng: &mut Generator,
) -> Vec<f64> {
    // ---- your code starts here ----
    let mut x = start;
    let mut draws = Vec::new();
    for _ in 0..n {
        let y = x + std_dev * rng.standard_normal();
        if rng.uniform().ln() < log_f(y) - log_f(x) {
            x = y;
            draws.push(x);
        }
    }
    draws
    // ---- your code ends here ----
}

course::check!(repair_rejections);
