// Autocorrelation
//
// How much does a draw resemble the one k steps before it? For n draws x₀, …, xₙ₋₁
// with mean x̄, return the autocorrelation at the lag k:
//
//     ρₖ = Σₜ (xₜ − x̄)(xₜ₊ₖ − x̄) / Σₜ (xₜ − x̄)².
//
// The first sum has the n − k terms t = 0, …, n − k − 1. The second has all n, and
// x̄ is the mean of all n. Neither sum is divided by its number of terms. This is
// what R's `acf` computes.
//
// The lag is from 0 to n − 1, and the draws are not all equal.
//
// Read:  book/src/6_trust/02_effective_size.md
// Check: cargo run -p exercises --bin autocorrelation

pub fn autocorrelation(draws: &[f64], lag: usize) -> f64 {
    // ---- your code starts here ----
    let n = draws.len();
    let mean = draws.iter().sum::<f64>() / n as f64;
    let mut products = 0.0;
    // The last `lag` draws have no partner that far ahead.
    for t in 0..n - lag {
        products += (draws[t] - mean) * (draws[t + lag] - mean);
    }
    let squares: f64 = draws.iter().map(|x| (x - mean).powi(2)).sum();
    // Having fewer terms above than below shrinks the far lags, which are mostly noise, and
    // keeps every ρₖ within [−1, 1].
    products / squares
    // ---- your code ends here ----
}

course::check!(autocorrelation);
