// The stationary law
//
// An irreducible chain moves from i to j with probability `p[i][j]`. Return its
// stationary law: the π whose entries sum to 1, with
//
//     πⱼ = Σᵢ πᵢ Pᵢⱼ   for every j.
//
// Each entry must be right to about six significant figures, by any method.
//
// One method is to start from any law, and take steps until it settles. But some
// of these chains are periodic, and then π(t) may circle for ever. The lazy chain
// (I + P)/2, which stays put half the time, has the same π and always settles.
// Here I is the identity matrix, so a lazy step takes π to (π + πP)/2.
// Some chains are slow too, though none needs more than 10,000 lazy steps.
//
// Read:  book/src/3_markov_chains/04_stationarity.md
// Check: cargo run -p exercises --bin stationary_law

pub fn stationary_law(p: &[Vec<f64>]) -> Vec<f64> {
    // ---- your code starts here ----
    let k = p.len();
    let mut law = vec![1.0 / k as f64; k];
    // A fixed count is enough for these chains. In general no count is, and a small change in
    // one step does not prove that π is near. The chain-theory crate solves the equations instead.
    for _ in 0..10_000 {
        let mut next = vec![0.0; k];
        for i in 0..k {
            // Half stays and half moves. π = (π + πP)/2 is the same equation as π = πP.
            next[i] += 0.5 * law[i];
            for j in 0..k {
                next[j] += 0.5 * law[i] * p[i][j];
            }
        }
        law = next;
    }
    law
    // ---- your code ends here ----
}

course::check!(stationary_law);
