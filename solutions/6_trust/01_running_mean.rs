// The running mean after burn-in
//
// A chain's first draws remember where it started. Discard the first `burn_in` of
// them, and return the running means of the rest: the mean of the first one that
// is kept, then of the first two, and so on.
//
// For draws [9, 1, 3, 8] and a burn-in of 1, that is [1, 2, 4]. The burn-in is
// anything from 0 to the number of draws, so the result may be empty.
//
// `&draws[b..]` is the slice from index b on. `Vec::new()` is an empty vector,
// and `.push(x)` adds to it.
//
// Read:  book/src/6_trust/01_traces_and_burn_in.md
// Check: cargo run -p exercises --bin running_mean

pub fn running_mean(draws: &[f64], burn_in: usize) -> Vec<f64> {
    // ---- your code starts here ----
    // Indices 0 to burn_in − 1 go, so the first draw that is kept has index burn_in.
    let kept = &draws[burn_in..];
    let mut means = Vec::new();
    // A running total gives all n means in n additions.
    let mut total = 0.0;
    for i in 0..kept.len() {
        total += kept[i];
        // Discarded draws are in neither the total nor the count.
        means.push(total / (i + 1) as f64);
    }
    means
    // ---- your code ends here ----
}

course::check!(running_mean);
