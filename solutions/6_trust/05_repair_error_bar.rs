// Repair the error bar
//
// The function below is given 4,000 successive draws of a chain, already past its
// burn-in. It should return the standard error of their mean.
//
// It was tested on independent draws, where the mean ± 2 errors held the truth in
// 95% of runs. On a slow chain it holds the truth in only a third. Repair it, with
// an effective size or with batch means, as you prefer.
//
// The grader runs chains whose true error it knows, with autocorrelation times
// from 1 to 20. For each kind of chain, your typical (median) result must be
// between 2/3 and 3/2 of the true error.
//
// `v.iter().sum::<f64>()` adds up v, and a `.map(|x| …)` before the sum changes
// each term first. Plain loops will do as well.
//
// Read:  book/src/6_trust/02_effective_size.md
// Check: cargo run -p exercises --bin repair_error_bar

pub fn repair_error_bar(draws: &[f64]) -> f64 {
    // ---- your code starts here ----
    // s/√n needs independent values, and the draws are not: it was too small by the factor √τ.
    // The means of batches far longer than τ nearly are, so the same formula is right for them.
    // Twenty batches of 200 are ten times the longest τ, and still enough to measure a spread.
    let length = draws.len() / 20;
    let average = |x: &[f64]| x.iter().sum::<f64>() / x.len() as f64;
    let means: Vec<f64> = draws.chunks_exact(length).map(average).collect();
    let (a, mean) = (means.len() as f64, average(&means));
    let squares: f64 = means.iter().map(|m| (m - mean).powi(2)).sum();
    let s = (squares / (a - 1.0)).sqrt();
    s / a.sqrt()
    // ---- your code ends here ----
}

course::check!(repair_error_bar);
