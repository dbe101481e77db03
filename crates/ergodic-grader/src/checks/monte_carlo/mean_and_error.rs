use statrs::statistics::Statistics;

use crate::toolkit::{Check, Outcome, decimals, show};

pub fn mean_and_error(check: &mut Check, answer: fn(&[f64]) -> (f64, f64)) -> Outcome {
    let inputs = check.inputs(100, |size, rng| decimals(3 + size, rng));
    check
        .exact(
            &inputs,
            |draws| format!("mean_and_error(&{})", show(draws)),
            |draws| answer(draws),
            with_error(|s, n| s / n.sqrt()),
        )
        .mistake(
            "n_for_sqrt_n",
            "Your error is s/n, where it should be s/√n. It is the mean's variance that falls like 1/n.",
            with_error(|s, n| s / n),
        )
        .mistake(
            "variance_for_sd",
            "Your error is s²/√n. It has the variance s² in place of the standard deviation s.",
            with_error(|s, n| s * s / n.sqrt()),
        )
        .mistake(
            "variance_for_sd",
            "Your error is s²/n, the variance of the mean. The standard error is its square root.",
            with_error(|s, n| s * s / n),
        )
        .mistake(
            "sd_for_error",
            "Your error is s, the spread of one draw. The mean of n draws is √n times more precise.",
            with_error(|s, _| s),
        )
        .mistake(
            "n_for_n_minus_1",
            "Your s² divides by n, where it should divide by n − 1. Draws lie closer to their own mean than to E(X), and n − 1 makes up for that.",
            with_error(|s, n| s * (n - 1.0).sqrt() / n),
        )
        .run()
}

/// The answer whose error is this function of s and n.
fn with_error(error: fn(f64, f64) -> f64) -> impl Fn(&Vec<f64>) -> (f64, f64) {
    move |draws| (draws.mean(), error(draws.std_dev(), draws.len() as f64))
}
