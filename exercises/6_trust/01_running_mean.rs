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
    todo!("return the running means of the draws that are kept")
    // ---- your code ends here ----
}

course::check!(running_mean);
