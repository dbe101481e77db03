// Total variation and mixing time
//
// Write two functions. `total_variation` is the distance between two laws on the
// same states:
//
//     ‖a − b‖ = ½ Σᵢ |aᵢ − bᵢ|.
//
// `mixing_time` is given a chain that moves from i to j with probability
// `p[i][j]`, and its stationary law `pi`. Return the least t ≥ 0 such that,
// whichever state the chain starts in, its law after t steps has
//
//     ‖π(t) − π‖ ≤ epsilon.
//
// Each of these chains gets there within 1,000 steps. If yours has not, return
// 1000, so that a mistake cannot loop for ever. `x.abs()` is |x|, and
// `total_variation(&law, pi)` lends a vector `law` to your first function.
//
// Read:  book/src/3_markov_chains/05_mixing.md
// Check: cargo run -p exercises --bin mixing_time

// ---- your code starts here ----
pub fn total_variation(a: &[f64], b: &[f64]) -> f64 {
    // What a has too much of in some states, it lacks in others, so the sum counts it twice.
    // With the ½, this is the most that a and b differ on any event.
    0.5 * (0..a.len()).map(|i| (a[i] - b[i]).abs()).sum::<f64>()
}

pub fn mixing_time(p: &[Vec<f64>], pi: &[f64], epsilon: f64) -> usize {
    let k = pi.len();
    let mut slowest = 0;
    for start in 0..k {
        let mut law = vec![0.0; k];
        law[start] = 1.0;
        let mut t = 0;
        // The distance to π never grows, so a start that has come close stays close.
        while total_variation(&law, pi) > epsilon && t < 1000 {
            let arriving = |j: usize| (0..k).map(|i| law[i] * p[i][j]).sum();
            law = (0..k).map(arriving).collect();
            t += 1;
        }
        slowest = slowest.max(t);
    }
    slowest
}
// ---- your code ends here ----

course::check!(mixing_time: total_variation, mixing_time);
