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
    todo!("propose a neighbour, and accept or reject it")
    // ---- your code ends here ----
}

course::check!(poisson_step);
