// Detailed balance
//
// A chain moves from i to j with probability `p[i][j]`. Under a law π, the flow
// from i to j is πᵢ Pᵢⱼ. Detailed balance says that each flow equals the flow back.
//
// Return how far the law `pi` is from that: the largest value of
//
//     |πᵢ Pᵢⱼ − πⱼ Pⱼᵢ|
//
// over all pairs of states. It is 0, up to rounding, exactly where detailed
// balance holds. `pi` need not be stationary, and a stationary law need not balance.
//
// `x.abs()` is |x|, and `x.max(y)` is the larger of two. Rust needs to be told
// the type for these, as in `let mut largest: f64 = 0.0;`.
//
// Read:  book/src/3_markov_chains/04_stationarity.md
// Check: cargo run -p exercises --bin detailed_balance

pub fn detailed_balance(pi: &[f64], p: &[Vec<f64>]) -> f64 {
    // ---- your code starts here ----
    todo!("return the largest gap between a flow and the flow back")
    // ---- your code ends here ----
}

course::check!(detailed_balance);
