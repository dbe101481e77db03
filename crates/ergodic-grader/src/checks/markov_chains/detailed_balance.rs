use super::chains::{Matrix, law, left_product, matrix, states};
use crate::toolkit::{Check, Outcome, show};

type Input = (Vec<f64>, Matrix);

pub fn detailed_balance(check: &mut Check, answer: fn(&[f64], &[Vec<f64>]) -> f64) -> Outcome {
    // A law that is not stationary, one that balances, and a stationary one with a flow round a cycle.
    let mut inputs = vec![
        (vec![0.75, 0.25], vec![vec![0.5, 0.5], vec![0.25, 0.75]]),
        (
            vec![0.25, 0.5, 0.25],
            vec![
                vec![0.5, 0.5, 0.0],
                vec![0.25, 0.5, 0.25],
                vec![0.0, 0.5, 0.5],
            ],
        ),
        (
            vec![0.5, 0.25, 0.25],
            vec![
                vec![0.5, 0.5, 0.0],
                vec![0.0, 0.0, 1.0],
                vec![1.0, 0.0, 0.0],
            ],
        ),
    ];
    inputs.extend(check.inputs(97, |size, rng| {
        (law(states(size), rng), matrix(states(size), rng))
    }));
    let unsigned = "You miss the gaps of one sign. Take the absolute value of each.";
    check
        .exact(
            &inputs,
            |(pi, p)| format!("detailed_balance(&{}, &{})", show(pi), show(p)),
            |(pi, p)| answer(pi, p),
            largest(|input, i, j| gap(input, i, j).abs()),
        )
        .mistake(
            "transposed_product",
            "You weight each move by the probability of the state where it ends. The flow from i to j is πᵢ Pᵢⱼ.",
            largest(|(pi, p), i, j| (pi[j] * p[i][j] - pi[i] * p[j][i]).abs()),
        )
        .mistake("law_ignored", "You measure whether P is symmetric. The flows weight each move by π.", largest(|(_, p), i, j| (p[i][j] - p[j][i]).abs()))
        .mistake("missing_absolute", unsigned, largest(gap))
        .mistake("missing_absolute", unsigned, largest(|input, i, j| gap(input, j, i)))
        .mistake(
            "neighbours_only",
            "You compare only states whose numbers differ by 1. Every pair must balance.",
            largest(|input, i, j| if i == j + 1 { gap(input, i, j).abs() } else { 0.0 }),
        )
        .mistake(
            "stationarity_tested",
            "You measure how far πP is from π, which tests stationarity. Detailed balance asks more: that each pair balances by itself.",
            |(pi, p)| left_product(pi, p).iter().zip(pi).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max),
        )
        .mistake(
            "always_zero",
            "You return 0 for every chain. Does your largest gap ever change? A `let` inside the loop makes a new variable, and leaves the outer one as it was.",
            |_| 0.0,
        )
        .run()
}

fn gap((pi, p): &Input, i: usize, j: usize) -> f64 {
    pi[i] * p[i][j] - pi[j] * p[j][i]
}

/// The largest of 0 and the `measure` of each pair with j < i.
fn largest(measure: fn(&Input, usize, usize) -> f64) -> impl Fn(&Input) -> f64 {
    move |input| {
        let pairs = (0..input.0.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
        pairs.map(|(i, j)| measure(input, i, j)).fold(0.0, f64::max)
    }
}
