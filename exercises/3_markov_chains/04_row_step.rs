// A step from a row
//
// A chain on the states 0, …, k − 1 moves from i to j with probability `p[i][j]`.
// It is now in `state`. Return its next state, which may be the same one.
//
// This is discrete inversion on one row of the matrix. Some entries may be 0.
// `let row = &p[i];` names row i without copying it.
//
// Read:  book/src/3_markov_chains/02_simulating.md
// Check: cargo run -p exercises --bin row_step

use course::Generator;

pub fn row_step(p: &[Vec<f64>], state: usize, rng: &mut Generator) -> usize {
    // ---- your code starts here ----
    todo!("return the next state")
    // ---- your code ends here ----
}

course::check!(row_step);
