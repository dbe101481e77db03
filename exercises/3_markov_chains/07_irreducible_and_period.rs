// Irreducibility and period
//
// A chain on k ≥ 1 states can move from i to j where `p[i][j] > 0.0`. Only that
// pattern matters here, and not the sizes of the entries. Write two functions.
//
// `is_irreducible` says whether every state can reach every other, in any number
// of steps.
//
// `period` is given only irreducible chains, whose states all have one period.
// Return it: the greatest common divisor of the times t ≥ 1 at which a chain that
// starts in 0 can be in 0. The times up to 3k are enough, but those up to k are not.
//
// `vec![false; k]` can mark a set of states. You may add functions of your own.
//
// Read:  book/src/3_markov_chains/03_classes_and_periods.md
// Check: cargo run -p exercises --bin irreducible_and_period

/// The greatest common divisor. Since gcd(0, t) = t, a running gcd can start at 0.
fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

// ---- your code starts here ----
pub fn is_irreducible(p: &[Vec<f64>]) -> bool {
    todo!("say whether every state can reach every other")
}

pub fn period(p: &[Vec<f64>]) -> usize {
    todo!("return the gcd of the possible return times")
}
// ---- your code ends here ----

course::check!(irreducible_and_period: is_irreducible, period);
