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
    todo!("return the mean and its standard error")
    // ---- your code ends here ----
}

course::check!(mean_and_error);
