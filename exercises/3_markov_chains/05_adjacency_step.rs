// A step from an adjacency list
//
// Where most of a matrix is 0, it is faster to list only the possible moves.
// `moves[i]` holds a pair `(j, probability)` for each state j that can follow i,
// in no particular order. Its probabilities sum to 1. For instance,
//
//     moves[2] = [(7, 0.25), (2, 0.5), (0, 0.25)]
//
// goes from 2 to 7 or 0, or stays. Return the state that follows `state`.
//
// `for &(j, probability) in &moves[i] { … }` visits each pair of a list.
// `pair.0` and `pair.1` are the two parts of a pair.
//
// Read:  book/src/3_markov_chains/02_simulating.md
// Check: cargo run -p exercises --bin adjacency_step

use course::Generator;

pub fn adjacency_step(moves: &[Vec<(usize, f64)>], state: usize, rng: &mut Generator) -> usize {
    // ---- your code starts here ----
    todo!("return the next state")
    // ---- your code ends here ----
}

course::check!(adjacency_step);
