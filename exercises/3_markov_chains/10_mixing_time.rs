// Total variation and mixing time
//
// Write two functions. `total_variation` is the distance between two laws on the
// same states:
//
//     ‖a − b‖ = ½ Σᵢ |aᵢ − bᵢ|.
//
// `mixing_time` is given a chain that moves from i to j with probability
// `p[i][j]`, and its stationary law `pi`. Return the least t ≥ 0 such that,
// whichever state the chain starts in, its law after t steps has
//
//     ‖π(t) − π‖ ≤ epsilon.
//
// Each of these chains gets there within 1,000 steps. If yours has not, return
// 1000, so that a mistake cannot loop for ever. `x.abs()` is |x|, and
// `total_variation(&law, pi)` lends a vector `law` to your first function.
//
// Read:  book/src/3_markov_chains/05_mixing.md
// Check: cargo run -p exercises --bin mixing_time

// ---- your code starts here ----
pub fn total_variation(a: &[f64], b: &[f64]) -> f64 {
    todo!("return the distance between the two laws")
}

pub fn mixing_time(p: &[Vec<f64>], pi: &[f64], epsilon: f64) -> usize {
    todo!("return the number of steps that the slowest start needs")
}
// ---- your code ends here ----

course::check!(mixing_time: total_variation, mixing_time);
