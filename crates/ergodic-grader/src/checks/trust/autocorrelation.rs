use super::series::{mean, squares, wandering};
use crate::toolkit::{Check, Outcome, show};

pub fn autocorrelation(check: &mut Check, answer: fn(&[f64], usize) -> f64) -> Outcome {
    let mut inputs: Vec<_> = [1, 0, 3].map(|lag| (vec![1.0, 2.0, 3.0, 4.0], lag)).into();
    inputs.extend(check.inputs(97, |size, rng| {
        (wandering(5 + size, rng), rng.below(3 + size / 3))
    }));
    let rho = |x: &[f64], lag: usize| products(x, lag, mean(x)).sum::<f64>() / squares(x);
    let n = |x: &[f64]| x.len() as f64;
    check
        .exact(&inputs, |(x, lag)| format!("autocorrelation(&{}, {lag})", show(x)), |(x, lag)| answer(x, *lag), |(x, lag)| rho(x, *lag))
        .mistake("not_centred", "You multiply the draws themselves. Subtract their mean first.", |(x, lag)| products(x, *lag, 0.0).sum::<f64>() / products(x, 0, 0.0).sum::<f64>())
        .mistake(
            "terms_averaged",
            "You divide the upper sum by n − k and the lower by n. That estimator exists, but it can leave [−1, 1]. Here neither sum is divided.",
            |(x, lag)| rho(x, *lag) * n(x) / (n(x) - *lag as f64),
        )
        .mistake(
            "covariance_returned",
            "You return the autocovariance, which has the units of x². Divide the sum of products by the sum of squares.",
            |(x, lag)| rho(x, *lag) * squares(x) / n(x),
        )
        .mistake(
            "mixed_divisors",
            "Your result is (n − 1)/n of the right one, as when a covariance over n meets a variance over n − 1. Neither sum is divided.",
            |(x, lag)| rho(x, *lag) * (n(x) - 1.0) / n(x),
        )
        .mistake(
            "short_denominator",
            "Your sum of squares stops after n − k terms, like the sum of products. It needs all n.",
            |(x, lag)| rho(x, *lag) * squares(x) / products(x, 0, mean(x)).take(x.len() - lag).sum::<f64>(),
        )
        .mistake(
            "off_by_one",
            "You miss the last product. `0..m` already stops at m − 1.",
            |(x, lag)| products(x, *lag, mean(x)).take(x.len() - lag - 1).sum::<f64>() / squares(x),
        )
        .run()
}

fn products(x: &[f64], lag: usize, centre: f64) -> impl Iterator<Item = f64> {
    x.iter()
        .zip(&x[lag..])
        .map(move |(a, b)| (a - centre) * (b - centre))
}
