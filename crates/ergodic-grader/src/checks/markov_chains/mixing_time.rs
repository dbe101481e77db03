use super::chains::{
    Matrix, Product, law, left_product, positive_law, right_product, states, stationary,
};
use crate::toolkit::{Check, Outcome, show};

type Distance = fn(&[f64], &[f64]) -> f64;
type Time = fn(&[Vec<f64>], &[f64], f64) -> usize;
type Input = (Matrix, Vec<f64>, f64);

const LIMIT: usize = 1000;

pub fn mixing_time(check: &mut Check, total_variation: Distance, answer: Time) -> Outcome {
    let mut pairs = vec![(vec![0.5, 0.5], vec![0.25, 0.75])];
    pairs.extend(check.inputs(99, |size, rng| {
        (law(states(size), rng), law(states(size), rng))
    }));
    check
        .exact(&pairs, |(a, b)| format!("total_variation(&{}, &{})", show(a), show(b)), |(a, b)| total_variation(a, b), |(a, b)| distance(a, b))
        .mistake("missing_half", "Your distance is twice what it should be: the ½ is missing. Two laws are never more than 1 apart.", |(a, b)| 2.0 * distance(a, b))
        .mistake("missing_absolute", "Your distance is always 0. Without absolute values the differences cancel, since both laws sum to 1.", |_| 0.0)
        .mistake(
            "largest_gap",
            "You return the largest gap at one state. Total variation is the largest gap on any set of states, which is half the sum.",
            |(a, b)| a.iter().zip(b).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max),
        )
        .run()?;

    let two_states = vec![vec![0.625, 0.375], vec![0.125, 0.875]];
    let mut inputs: Vec<Input> = [0.25, 0.8, 0.01]
        .map(|epsilon| (two_states.clone(), vec![0.25, 0.75], epsilon))
        .into();
    inputs.extend(check.inputs(60, |size, rng| {
        let k = 2 + size / 15;
        // Staying put four times in five slows the chain, so that the times differ.
        let lazy = |(j, x): (usize, &f64), i: usize| {
            ((20.0 * x).round() + if i == j { 80.0 } else { 0.0 }) / 100.0
        };
        let p: Matrix = (0..k)
            .map(|i| {
                positive_law(k, rng)
                    .iter()
                    .enumerate()
                    .map(|entry| lazy(entry, i))
                    .collect()
            })
            .collect();
        let pi = stationary(&p);
        (p, pi, [0.25, 0.1, 0.01, 0.001][size % 4])
    }));
    // Where a distance all but equals ε, rounding would decide.
    let slowest =
        |input: &Input, factor: f64| times(input, left_product, factor).max().unwrap_or(0);
    inputs.retain(|input| slowest(input, 1.0 - 1e-6) == slowest(input, 1.0 + 1e-6));
    check
        .exact(
            &inputs,
            |(p, pi, epsilon)| format!("mixing_time(&{}, &{}, {epsilon:?})", show(p), show(pi)),
            |(p, pi, epsilon)| answer(p, pi, *epsilon),
            |input| slowest(input, 1.0),
        )
        .mistake("one_start_only", "You return the time from state 0. The mixing time is that of the slowest start.", |input| times(input, left_product, 1.0).next().unwrap_or(0))
        .mistake("one_start_only", "You return the time from the last state. The mixing time is that of the slowest start.", |input| times(input, left_product, 1.0).last().unwrap_or(0))
        .mistake("fastest_start", "You stop as soon as one start is close to π. All of them must be.", |input| times(input, left_product, 1.0).min().unwrap_or(0))
        .mistake("off_by_one", "Your time is always one too high. The start itself is time 0.", |input| slowest(input, 1.0) + 1)
        .mistake("off_by_one", "Your time is one too low. Row i of P is the law after 1 step, not 0.", |input| slowest(input, 1.0).saturating_sub(1))
        .mistake("off_by_one", "You never return 0. If every start is already within ε, no step is needed.", |input| slowest(input, 1.0).max(1))
        .mistake("missing_half", "Your times are those for a distance without its ½. Call your total_variation.", |input| slowest(input, 0.5))
        .mistake(
            "transposed_product",
            "You step with Pπ, which does not lead to the stationary law. A law moves by πP.",
            |input| times(input, right_product, 1.0).max().unwrap_or(0),
        )
        .run()
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).abs()).sum::<f64>() / 2.0
}

/// The time that each start takes to come within `factor` × ε.
fn times((p, pi, epsilon): &Input, product: Product, factor: f64) -> impl Iterator<Item = usize> {
    (0..pi.len()).map(move |start| {
        let first: Vec<f64> = (0..pi.len()).map(|i| f64::from(i == start)).collect();
        let laws = std::iter::successors(Some(first), |law| Some(product(law, p)));
        laws.take(LIMIT)
            .take_while(|law| distance(law, pi) > factor * epsilon)
            .count()
    })
}
