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
    let list = &moves[state];
    let u = rng.uniform();
    let mut total = 0.0;
    // The search is as long as this state's list, however many states the chain has.
    for &(j, probability) in list {
        total += probability;
        if u < total {
            // The result is the state in the pair, not the pair's place in the list.
            return j;
        }
    }
    // Only rounding leads here.
    list[list.len() - 1].0
    // ---- your code ends here ----
}

course::check!(adjacency_step);
