use super::series::{mean, variance, wandering};
use crate::toolkit::{Check, Outcome, show};

type Input = (Vec<f64>, usize);

pub fn batch_means(check: &mut Check, answer: fn(&[f64], usize) -> (f64, f64)) -> Outcome {
    let mut inputs = vec![(vec![1.0, 2.0, 3.0, 5.0, 6.0, 7.0], 2)];
    inputs.extend(check.inputs(99, |size, rng| {
        let (batches, length) = (2 + rng.below(2 + size / 10), 2 + rng.below(2 + size / 5));
        (wandering(batches * length, rng), batches)
    }));
    // An error of 0 would leave right methods nothing but their rounding to agree on.
    inputs.retain(|(x, a)| spread(x, *a) > 0.01);
    check
        .exact(&inputs, |(x, a)| format!("batch_means(&{}, {a})", show(x)), |(x, a)| answer(x, *a), with_error(|s, a, _| s / a.sqrt()))
        .mistake("n_for_sqrt_n", "Your error divides s by the number of batches, where it should divide by its square root.", with_error(|s, a, _| s / a))
        .mistake(
            "draws_for_batches",
            "Your error divides s by √n. But s is the spread of the batch means, and there are only a of those.",
            with_error(|s, _, n| s / n.sqrt()),
        )
        .mistake("n_for_n_minus_1", "Your s² divides by a, where it should divide by a − 1.", with_error(|s, a, _| s * (a - 1.0).sqrt() / a))
        .mistake("variance_for_sd", "Your error has the variance s² in place of the standard deviation s.", with_error(|s, a, _| s * s / a.sqrt()))
        .mistake("sd_for_error", "You return s, the error of one batch's mean. The mean of a batches has error s/√a.", with_error(|s, _, _| s))
        .mistake("length_for_count", "Your batches have `batches` draws each. That argument is the number of batches.", |(x, length)| {
            let a = x.len() / length;
            (mean(x), spread(x, a) / (a as f64).sqrt())
        })
        .mistake(
            "assumes_independence",
            "Your error is that of n independent draws, and takes no notice of the batches.",
            |(x, _)| (mean(x), (variance(x) / x.len() as f64).sqrt()),
        )
        .run()
}

/// The standard deviation of the means of a batches.
fn spread(x: &[f64], a: usize) -> f64 {
    variance(&x.chunks(x.len() / a).map(mean).collect::<Vec<_>>()).sqrt()
}

/// The answer whose error is this function of s, a and n.
fn with_error(error: fn(f64, f64, f64) -> f64) -> impl Fn(&Input) -> (f64, f64) {
    move |(x, a)| (mean(x), error(spread(x, *a), *a as f64, x.len() as f64))
}
