use super::chains::{draw, search};
use crate::Generator;
use crate::toolkit::{Check, Law, Outcome, show};

type Answer = fn(&[Vec<(usize, f64)>], usize, &mut Generator) -> usize;

pub fn adjacency_step(check: &mut Check, answer: Answer) -> Outcome {
    let moves = [
        vec![(3, 0.2), (1, 0.5), (4, 0.3)],
        vec![(2, 1.0)],
        vec![(4, 0.001), (0, 0.999)],
        vec![(4, 0.1), (3, 0.4), (0, 0.35), (1, 0.15)],
        vec![(0, 0.5), (2, 0.5)],
    ];
    let masses: Vec<Vec<f64>> = moves
        .iter()
        .map(|list| list.iter().map(|pair| pair.1).collect())
        .collect();
    let row = |&i: &usize| {
        let mut row = vec![0.0; moves.len()];
        moves[i]
            .iter()
            .for_each(|&(j, probability)| row[j] = probability);
        Law::masses("the listed probabilities", &row)
    };
    check
        .random(
            0..4,
            |&i| format!("adjacency_step(‹moves, with moves[{i}] = {}›, {i}, rng)", show(&moves[i])),
            |&i, rng| answer(&moves, i, rng),
        )
        .law("the next state", |_, &j| j as f64, row)
        .mistake("never_moves", "Your chain never moves: every step returns the state it was given.", |&i, _| i)
        .mistake(
            "place_for_state",
            "You choose the right pair, but return its place in the list. Return the state that it holds.",
            |&i, rng| draw(&masses[i], rng),
        )
        .mistake(
            "probabilities_ignored",
            "You choose each listed move equally often. Each has a probability of its own.",
            |&i, rng| moves[i][rng.below(moves[i].len())].0,
        )
        .mistake(
            "no_running_total",
            "You take the first move whose own probability is above U. Compare U with the running total.",
            |&i, rng| {
                let u = rng.uniform();
                moves[i][search(&masses[i], |mass, _| u < mass)].0
            },
        )
        .mistake(
            "uniform_redrawn",
            "Your states have the law that comes of drawing a new U for each comparison. One U must serve the whole search.",
            |&i, rng| moves[i][search(&masses[i], |_, total| rng.uniform() < total)].0,
        )
        .mistake(
            "no_running_total",
            "You take the first move whose own probability is above U, and stay if there is none. Compare U with the running total.",
            |&i, rng| {
                let u = rng.uniform();
                moves[i].iter().find(|pair| u < pair.1).map_or(i, |pair| pair.0)
            },
        )
        .run()
}
