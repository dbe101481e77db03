// The exact Metropolis–Hastings matrix
//
// On the states 0, …, n − 1, the target is proportional to the positive
// `weights` w. From i, the state j is proposed with probability Qᵢⱼ, which is
// `proposal[i][j]`. Each row of Q sums to 1. Q need not be symmetric, may hold
// zeros, and may propose i itself.
//
// Return the transition matrix P of the Metropolis–Hastings chain, by rows. To
// move from i to another state j, the chain must propose j and then accept it,
// with probability
//
//     αᵢⱼ = min(1, wⱼ Qⱼᵢ / (wᵢ Qᵢⱼ)).
//
// In every other case it stays at i.
//
// `vec![vec![0.0; n]; n]` is an n × n matrix of zeros.
//
// Read:  book/src/4_mh/01_acceptance_rule.md
// Check: cargo run -p exercises --bin exact_matrix

pub fn exact_matrix(weights: &[f64], proposal: &[Vec<f64>]) -> Vec<Vec<f64>> {
    // ---- your code starts here ----
    todo!("return the chain's transition matrix")
    // ---- your code ends here ----
}

course::check!(exact_matrix);
