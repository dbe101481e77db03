// A mean and its error
//
// Independent draws x₁, …, xₙ estimate E(X) by their mean. Return that mean and
// its standard error, as the pair `(mean, error)`:
//
//     mean = (x₁ + … + xₙ) / n
//     s² = Σ (xᵢ − mean)² / (n − 1)
//     error = s / √n
//
// There are at least two draws. `for x in draws { … }` visits each of them,
// and `draws.len() as f64` is n as a number that you can divide by.
//
// Read:  book/src/1_monte_carlo/01_averages.md
// Check: cargo run -p exercises --bin mean_and_error

pub fn mean_and_error(draws: &[f64]) -> (f64, f64) {
    // ---- your code starts here ----
    let n = draws.len() as f64;
    let mean = draws.iter().sum::<f64>() / n;
    // A second pass over the draws avoids Σx² − n·mean², which can cancel to rounding error.
    let mut squares = 0.0;
    for x in draws {
        squares += (x - mean).powi(2);
    }
    let variance = squares / (n - 1.0);
    // The mean's variance is s²/n. So a hundred times the draws buy one more digit.
    (mean, (variance / n).sqrt())
    // ---- your code ends here ----
}

course::check!(mean_and_error);
