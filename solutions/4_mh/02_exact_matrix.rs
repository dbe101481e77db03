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
    let n = weights.len();
    let mut p = vec![vec![0.0; n]; n];
    for i in 0..n {
        let mut leaves = 0.0;
        for j in 0..n {
            // A move that is never proposed keeps its 0, and its ratio could be 0/0.
            if j != i && proposal[i][j] > 0.0 {
                let hastings = proposal[j][i] / proposal[i][j];
                let alpha = (weights[j] / weights[i] * hastings).min(1.0);
                p[i][j] = proposal[i][j] * alpha;
                leaves += p[i][j];
            }
        }
        // The rest of the row is the proposal to stay, and every rejection.
        p[i][i] = 1.0 - leaves;
    }
    p
    // ---- your code ends here ----
}

course::check!(exact_matrix);
