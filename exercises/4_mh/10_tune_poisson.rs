// Tune the walk on a Poisson target
//
// At λ = 50 the walk with steps of ±1 is right, but slow: it takes 212 steps to
// learn as much about the mean as one independent draw tells. That number is
// its autocorrelation time τ.
//
// So let it go further. It now proposes a step up or down, with probability ½
// each, of a size that is uniform on 1, 2, …, reach. A proposal below 0 is
// rejected.
//
// Return a reach that gives τ ≤ 4.2. The check works out τ from the chain's
// exact matrix, and tells you what it is. Find a good reach for λ = 50 by
// trial. Then turn it into a rule in λ, which must also serve at 200 and at
// 800.
//
// `x.round() as usize` is the whole number nearest to the f64 x.
//
// Read:  book/src/4_mh/07_tuning.md
// Check: cargo run -p exercises --bin tune_poisson

pub fn tune_poisson(lambda: f64) -> usize {
    // ---- your code starts here ----
    1
    // ---- your code ends here ----
}

course::check!(tune_poisson);
