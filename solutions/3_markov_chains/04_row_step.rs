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
    // The row is the law of the next state. Nothing else about the past matters.
    let row = &p[state];
    let u = rng.uniform();
    let mut total = 0.0;
    for j in 0..row.len() {
        total += row[j];
        if u < total {
            return j;
        }
    }
    // Only rounding leads here. Take the last state that is possible.
    row.iter().rposition(|&chance| chance > 0.0).unwrap()
    // ---- your code ends here ----
}

course::check!(row_step);
