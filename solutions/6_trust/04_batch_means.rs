// Batch means
//
// Long stretches of a chain are nearly independent, even where single draws are
// not. Cut the draws into a = `batches` consecutive stretches of equal length, and
// treat the stretches' means m₁, …, mₐ as an ordinary sample.
//
// Return the pair `(mean, error)`: the mean m̄ of all the draws, and its standard
// error s/√a, where
//
//     s² = Σⱼ (mⱼ − m̄)² / (a − 1).
//
// There are at least 2 batches, and the number of draws is a multiple of a.
// `&draws[i..j]` is the slice from index i up to, but not including, j.
//
// Read:  book/src/6_trust/02_effective_size.md
// Check: cargo run -p exercises --bin batch_means

pub fn batch_means(draws: &[f64], batches: usize) -> (f64, f64) {
    // ---- your code starts here ----
    let length = draws.len() / batches;
    let mean = draws.iter().sum::<f64>() / draws.len() as f64;
    let mut squares = 0.0;
    for j in 0..batches {
        // Neighbours stay together, so that their correlation shows up in the batch's mean.
        let batch = &draws[j * length..(j + 1) * length];
        let batch_mean = batch.iter().sum::<f64>() / length as f64;
        squares += (batch_mean - mean).powi(2);
    }
    // The sample now has a values, not n, and that holds for both divisors.
    let a = batches as f64;
    let s = (squares / (a - 1.0)).sqrt();
    (mean, s / a.sqrt())
    // ---- your code ends here ----
}

course::check!(batch_means);
