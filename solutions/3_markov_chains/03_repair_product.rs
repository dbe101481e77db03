// Repair the expected reward
//
// A chain moves from i to j with probability `p[i][j]`. After t steps it stops,
// and pays `reward[j]` if it is then in state j. The function should return, for
// each starting state i, the expected payment
//
//     vᵢ(t) = E(reward[Xₜ] | X₀ = i).
//
// So v(0) is `reward`. The author adapted the code for π(t), and tested it on a
// symmetric matrix, where it was right. But on other chains, a reward of 1 in
// every state does not give an expected payment of 1. Repair it.
//
// Read:  book/src/3_markov_chains/01_kernels_and_paths.md
// Check: cargo run -p exercises --bin repair_product

pub fn repair_product(reward: &[f64], p: &[Vec<f64>], t: usize) -> Vec<f64> {
    // ---- your code starts here ----
    let k = reward.len();
    let mut value = reward.to_vec();
    for _ in 0..t {
        let mut next = vec![0.0; k];
        for i in 0..k {
            for j in 0..k {
                // Condition on the first move: from i, average the values of where it may lead.
                // A function of the state is a column, and goes on the right of P: Pv.
                // A law is a row, and goes on the left: πP. They agree if P is symmetric.
                next[i] += p[i][j] * value[j];
            }
        }
        value = next;
    }
    value
    // ---- your code ends here ----
}

course::check!(repair_product);
