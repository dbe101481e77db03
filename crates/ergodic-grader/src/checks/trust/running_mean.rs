use super::series::wandering;
use crate::toolkit::{Check, Outcome, show};

pub fn running_mean(check: &mut Check, answer: fn(&[f64], usize) -> Vec<f64>) -> Outcome {
    let mut inputs = vec![
        (vec![9.0, 1.0, 3.0, 8.0], 1),
        (vec![2.0, 4.0], 0),
        (vec![2.0, 4.0], 2),
    ];
    inputs.extend(check.inputs(97, |size, rng| {
        (wandering(4 + size, rng), rng.below(4 + size))
    }));
    check
        .exact(
            &inputs,
            |(draws, burn_in)| format!("running_mean(&{}, {burn_in})", show(draws)),
            |(draws, burn_in)| answer(draws, *burn_in),
            |(draws, burn_in)| means(&draws[*burn_in..]),
        )
        .mistake("burn_in_ignored", "You return the running means of all the draws, burn-in included.", |(draws, _)| means(draws))
        .mistake(
            "burn_in_only_hidden",
            "You drop the first means, but the later ones still include the burn-in draws. Discard first, and then average.",
            |(draws, burn_in)| means(draws).split_off(*burn_in),
        )
        .mistake(
            "burn_in_counted",
            "Your totals leave out the burn-in, but you divide by a count that includes it.",
            |(draws, burn_in)| totals_over(&draws[*burn_in..], |i| burn_in + i + 1),
        )
        .mistake(
            "final_count",
            "You divide every total by the final number of draws. Divide each by the number that it holds so far.",
            |(draws, burn_in)| totals_over(&draws[*burn_in..], |_| draws.len() - burn_in),
        )
        .mistake(
            "off_by_one",
            "You divide by one too few, beginning with 0. The total up to index i holds i + 1 draws.",
            |(draws, burn_in)| totals_over(&draws[*burn_in..], |i| i),
        )
        .mistake(
            "off_by_one",
            "You discard one draw too many. Indices start at 0, so the first to keep is draws[burn_in].",
            |(draws, burn_in)| means(&draws[draws.len().min(burn_in + 1)..]),
        )
        .run()
}

fn means(x: &[f64]) -> Vec<f64> {
    totals_over(x, |i| i + 1)
}

/// The total up to each index, divided by the `count` for that index.
fn totals_over(x: &[f64], count: impl Fn(usize) -> usize) -> Vec<f64> {
    (0..x.len())
        .map(|i| x[..=i].iter().sum::<f64>() / count(i) as f64)
        .collect()
}
