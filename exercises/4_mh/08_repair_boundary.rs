// Repair the boundary at 0
//
// The target is exponential: f(x) = exp(−rate × x) for x > 0, and f(x) = 0
// elsewhere. This function should make one step of random-walk Metropolis from
// x > 0, and return the next state. The proposal should be normal, with mean x
// and standard deviation `std_dev`.
//
// The chain never leaves x > 0, and its trace looks healthy. But it spends too
// little time near 0, so its mean is above 1/rate.
//
// Repair it, so that it is the Metropolis step for exactly that normal
// proposal. `while test { … }` repeats for as long as the test holds.
//
// Read:  book/src/4_mh/06_logs_and_boundaries.md
// Check: cargo run -p exercises --bin repair_boundary

use course::Generator;

pub fn repair_boundary(x: f64, rate: f64, std_dev: f64, rng: &mut Generator) -> f64 {
    // ---- your code starts here ----
    let mut y = x + std_dev * rng.standard_normal();
    while y <= 0.0 {
        y = x + std_dev * rng.standard_normal();
    }
    let log_ratio = -rate * (y - x);
    if rng.uniform().ln() < log_ratio { y } else { x }
    // ---- your code ends here ----
}

course::check!(repair_boundary);
