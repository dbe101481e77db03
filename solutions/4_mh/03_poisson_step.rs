// One step on a Poisson target
//
// The target is Poisson(λ) on 0, 1, 2, …, so f(k) = λᵏ/k! up to a constant.
// Make one Metropolis step from x, and return the next state.
//
// Propose y = x + 1 or y = x − 1, each with probability ½. At x = 0, the step
// down becomes a proposal to stay at 0. Accept y with probability
// min(1, f(y)/f(x)), and otherwise return x.
//
// Simplify the ratio on paper first: x may be 300, and 300! is too large for an
// f64. A usize cannot go below 0, and `x as f64` converts one.
//
// An `if` has a value: `if accepted { y } else { x }` is one or the other.
//
// Read:  book/src/4_mh/02_poisson.md
// Check: cargo run -p exercises --bin poisson_step

use course::Generator;

pub fn poisson_step(x: usize, lambda: f64, rng: &mut Generator) -> usize {
    // ---- your code starts here ----
    // Nearly all of f(y)/f(x) cancels. What is left has the larger of the two states in it.
    let (y, ratio) = if rng.uniform() < 0.5 {
        (x + 1, lambda / (x + 1) as f64)
    } else if x > 0 {
        (x - 1, x as f64 / lambda)
    } else {
        // Staying keeps the proposal symmetric: 0 → 1 and 1 → 0 both have probability ½.
        (0, 1.0)
    };
    // A fresh uniform is below the ratio with probability min(1, ratio).
    if rng.uniform() < ratio { y } else { x }
    // ---- your code ends here ----
}

course::check!(poisson_step);
