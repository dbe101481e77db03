//! The summary of one variable's draws.

use super::Report;
use crate::toolkit::{Check, Outcome, decimals, show};

type Input = (Vec<f64>, usize);

pub(super) fn check(check: &mut Check, answer: Report) -> Outcome {
    let mut inputs = check.inputs(60, |size, rng| {
        let batches = 2 + size % 5;
        (decimals(batches * (3 + size), rng), batches)
    });
    // Where np is a whole number, rounding could take a right answer to either side of it.
    inputs.retain(|(draws, _)| draws.len() % 40 != 0);
    let error = |draws: &[f64], b: usize| (batch_variance(draws, b) / b as f64).sqrt();
    let rank = |np: f64| np.ceil() as usize - 1;
    check
        .exact(
            &inputs,
            |(draws, batches)| format!("report(&{}, {batches})", show(draws)),
            |(draws, batches)| answer(draws, *batches),
            report(error, rank),
        )
        .mistake("assumes_independence", "Your error is the standard deviation of the draws over √n, which holds only for independent draws. Use the batch means.", report(|draws, _| (batch_variance(draws, draws.len()) / draws.len() as f64).sqrt(), rank))
        .mistake("n_for_sqrt_n", "Your error is s/b. It should be s/√b.", report(|draws, b| batch_variance(draws, b).sqrt() / b as f64, rank))
        .mistake("draws_for_batches", "You divide s by √n. It is the spread of b batch means, so divide by √b.", report(|draws, b| (batch_variance(draws, b) / draws.len() as f64).sqrt(), rank))
        .mistake("variance_for_sd", "Your error is s²/b, the variance of the mean. Take its square root.", report(|draws, b| batch_variance(draws, b) / b as f64, rank))
        .mistake("wrong_divisor", "Your s² has the divisor b. It should have b − 1.", report(|draws, b| (batch_variance(draws, b) * (b - 1) as f64).sqrt() / b as f64, rank))
        .mistake("sorted_batches", "You cut the batches from the sorted draws. They must be in the order of the run.", report(|draws, b| (batch_variance(&sorted(draws), b) / b as f64).sqrt(), rank))
        .mistake("off_by_one", "Your quantiles are one place too high. The ⌈np⌉-th smallest draw has the index ⌈np⌉ − 1.", report(error, |np| np.ceil() as usize))
        .run()
}

/// The report with this error, whose p-quantile has the index `rank(np)`.
fn report(error: fn(&[f64], usize) -> f64, rank: fn(f64) -> usize) -> impl Fn(&Input) -> [f64; 4] {
    move |(draws, batches)| {
        let (n, sorted) = (draws.len(), sorted(draws));
        let [low, high] = [0.025, 0.975].map(|p| sorted[rank(p * n as f64).min(n - 1)]);
        [mean(draws), error(draws, *batches), low, high]
    }
}

fn batch_variance(draws: &[f64], batches: usize) -> f64 {
    let centre = mean(draws);
    let squares = draws
        .chunks(draws.len() / batches)
        .map(|batch| (mean(batch) - centre).powi(2));
    squares.sum::<f64>() / (batches - 1) as f64
}

fn mean(draws: &[f64]) -> f64 {
    draws.iter().sum::<f64>() / draws.len() as f64
}

fn sorted(draws: &[f64]) -> Vec<f64> {
    let mut sorted = draws.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted
}
