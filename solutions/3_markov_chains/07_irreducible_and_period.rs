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
/// The states where the chain can be next, given those where it can be now.
fn successors(p: &[Vec<f64>], now: &[bool]) -> Vec<bool> {
    let can_enter = |j: usize| (0..p.len()).any(|i| now[i] && p[i][j] > 0.0);
    (0..p.len()).map(can_enter).collect()
}

pub fn is_irreducible(p: &[Vec<f64>]) -> bool {
    let k = p.len();
    // Every start must be tried: a state may reach all the others, and they not reach it.
    for start in 0..k {
        let mut reached = vec![false; k];
        reached[start] = true;
        // A shortest path repeats no state, so it has fewer than k steps.
        for _ in 1..k {
            let next = successors(p, &reached);
            reached = (0..k).map(|j| reached[j] || next[j]).collect();
        }
        if reached.contains(&false) {
            return false;
        }
    }
    true
}

pub fn period(p: &[Vec<f64>]) -> usize {
    let k = p.len();
    let mut now = vec![false; k];
    now[0] = true;
    let mut divisor = 0;
    // Going out to any cycle, once round it and back takes under 3k steps. The same trip
    // without the cycle is a return too, so the divisor comes to divide the cycle's length.
    for t in 1..=3 * k {
        now = successors(p, &now);
        if now[0] {
            divisor = gcd(divisor, t);
        }
    }
    divisor
}
// ---- your code ends here ----

course::check!(irreducible_and_period: is_irreducible, period);
