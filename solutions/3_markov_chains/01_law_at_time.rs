// The law at time t
//
// A chain on the states 0, …, k − 1 moves from i to j with probability `p[i][j]`,
// so each row of P sums to 1. It starts in state i with probability `start[i]`.
//
// Return π(t), the law of its state after t steps, where π(0) is `start` and
//
//     πⱼ(t + 1) = Σᵢ πᵢ(t) Pᵢⱼ.
//
// `start.len()` is k, `start.to_vec()` is a copy that you may change, and
// `vec![0.0; k]` is a vector of k zeros.
//
// Read:  book/src/3_markov_chains/01_kernels_and_paths.md
// Check: cargo run -p exercises --bin law_at_time

pub fn law_at_time(start: &[f64], p: &[Vec<f64>], t: usize) -> Vec<f64> {
    // ---- your code starts here ----
    let k = start.len();
    let mut law = start.to_vec();
    for _ in 0..t {
        // Every new entry needs all the old ones, so the new law gets a vector of its own.
        let mut next = vec![0.0; k];
        for i in 0..k {
            for j in 0..k {
                // State i shares out its probability along row i. That is πP, with π on the left.
                next[j] += law[i] * p[i][j];
            }
        }
        law = next;
    }
    law
    // ---- your code ends here ----
}

course::check!(law_at_time);
