use super::series::{mean, variance, wandering};
use crate::toolkit::{Check, Outcome, show};

type Chains = Vec<Vec<f64>>;

pub fn split_rhat(check: &mut Check, answer: fn(&[Vec<f64>]) -> f64) -> Outcome {
    let mut inputs = vec![vec![vec![1.0, 3.0, 2.0, 6.0], vec![4.0, 6.0, 7.0, 9.0]]];
    inputs.extend(check.inputs(99, |size, rng| {
        (0..1 + (size + 1) % 4)
            .map(|_| wandering(4 + 2 * (size / 4), rng))
            .collect()
    }));
    check
        .exact(&inputs, |chains| format!("split_rhat(&{})", show(chains)), |chains| answer(chains), of_halves(rhat))
        .mistake(
            "not_split",
            "You compare whole chains. Cut each in two first, or chains that all drift the same way will seem to agree.",
            |chains| of_pieces(chains.iter().map(|chain| &chain[..]).collect(), rhat),
        )
        .mistake(
            "first_halves_dropped",
            "You use only the second half of each chain. Both halves count, as separate chains.",
            |chains| of_pieces(chains.iter().map(|chain| &chain[chain.len() / 2..]).collect(), rhat),
        )
        .mistake("missing_root", "You return R̂², a ratio of variances. Take its square root.", of_halves(|n, w, v| rhat(n, w, v).powi(2)))
        .mistake(
            "between_not_scaled",
            "Your B is the variance of the means, without its factor n. That makes long chains seem to agree however far apart they are.",
            of_halves(|n, w, v| rhat(n, w, v / n)),
        )
        .mistake("whole_length", "Your n is the length of a whole chain. It should be that of a half.", of_halves(|n, w, v| rhat(2.0 * n, w, v)))
        .run()
}

/// R̂ from n, W and the variance of the means, which is B/n.
type Formula = fn(f64, f64, f64) -> f64;

fn rhat(n: f64, within: f64, of_means: f64) -> f64 {
    ((n - 1.0) / n + of_means / within).sqrt()
}

fn of_halves(formula: Formula) -> impl Fn(&Chains) -> f64 {
    move |chains| {
        of_pieces(
            chains
                .iter()
                .flat_map(|chain| chain.chunks(chain.len() / 2))
                .collect(),
            formula,
        )
    }
}

fn of_pieces(pieces: Vec<&[f64]>, formula: Formula) -> f64 {
    let each = |statistic: fn(&[f64]) -> f64| {
        pieces
            .iter()
            .map(|piece| statistic(piece))
            .collect::<Vec<_>>()
    };
    formula(
        pieces[0].len() as f64,
        mean(&each(variance)),
        variance(&each(mean)),
    )
}
