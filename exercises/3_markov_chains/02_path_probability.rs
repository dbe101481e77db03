// The probability of a path
//
// A chain starts in state i with probability `start[i]`, and moves from i to j
// with probability `p[i][j]`. Return the probability that its first states are
// exactly those in `path`:
//
//     P(X₀ = path[0], X₁ = path[1], …).
//
// That includes the chance of starting where the path does. A path has at least
// one state, and may be impossible. `path.len()` is its number of states.
//
// Read:  book/src/3_markov_chains/01_kernels_and_paths.md
// Check: cargo run -p exercises --bin path_probability

pub fn path_probability(start: &[f64], p: &[Vec<f64>], path: &[usize]) -> f64 {
    // ---- your code starts here ----
    todo!("multiply the chances of the start and of each move")
    // ---- your code ends here ----
}

course::check!(path_probability);
