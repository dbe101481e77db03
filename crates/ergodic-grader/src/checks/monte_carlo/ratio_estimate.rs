use statrs::statistics::Statistics;

use crate::toolkit::{Check, Outcome, decimals, show};

type Input = (Vec<f64>, Vec<f64>);

pub fn ratio_estimate(check: &mut Check, answer: fn(&[f64], &[f64]) -> (f64, f64)) -> Outcome {
    let inputs = check.inputs(100, |size, rng| {
        // Later inputs have weights of 0, as when b is the indicator of a condition.
        let weight = |i| if i < 5 { 1 + rng.below(4) } else { rng.below(3) } as f64;
        let mut b: Vec<f64> = (0..3 + size).map(weight).collect();
        // With two equal weights and two different values, the residuals are never all 0.
        b[1] = b[0];
        (decimals(b.len(), rng), b)
    });
    let error = |s: f64, b: f64, n: f64| s / (b * n.sqrt());
    check
        .exact(
            &inputs,
            |(a, b)| format!("ratio_estimate(&{}, &{})", show(a), show(b)),
            |(a, b)| answer(a, b),
            with_error(error),
        )
        .mistake(
            "mean_of_ratios",
            "Your r is the mean of the ratios aᵢ/bᵢ, which estimates E(A/B). Average first, and then divide.",
            |input @ (a, b)| around(a.iter().zip(b).map(|(a, b)| a / b).sum::<f64>() / a.len() as f64, input, error),
        )
        .mistake("n_for_sqrt_n", "Your error divides by n, where it should divide by √n.", with_error(|s, b, n| s / (b * n)))
        .mistake(
            "denominator_forgotten",
            "Your error is s/√n, that of the mean residual. For the ratio, divide it by mean(b).",
            with_error(|s, _, n| s / n.sqrt()),
        )
        .mistake(
            "missing_brackets",
            "Your error is multiplied by √n. `x / y * z` means (x/y)·z, so the divisor needs brackets.",
            with_error(|s, b, n| s / b * n.sqrt()),
        )
        .mistake(
            "variance_for_sd",
            "Your error has the variance s² in place of the standard deviation s.",
            with_error(|s, b, n| s * s / (b * n.sqrt())),
        )
        .mistake(
            "n_for_n_minus_1",
            "Your s² divides by n, where it should divide by n − 1.",
            with_error(|s, b, n| s * (n - 1.0).sqrt() / (b * n)),
        )
        .mistake(
            "sum_for_mean",
            "Your error is n times too small. It divides by the sum of b, where it should divide by the mean.",
            with_error(|s, b, n| s / (n * b * n.sqrt())),
        )
        .run()
}

/// An error as a function of s, mean(b) and n.
type ErrorFormula = fn(f64, f64, f64) -> f64;

fn with_error(error: ErrorFormula) -> impl Fn(&Input) -> (f64, f64) {
    move |input @ (a, b)| around(a.mean() / b.mean(), input, error)
}

/// The estimate r, and the error from the residuals around it.
fn around(r: f64, (a, b): &Input, error: ErrorFormula) -> (f64, f64) {
    let n = a.len() as f64;
    let squares: f64 = a.iter().zip(b).map(|(a, b)| (a - r * b).powi(2)).sum();
    (r, error((squares / (n - 1.0)).sqrt(), b.mean(), n))
}
