use super::chains::{Matrix, positive_law, states, stationary};
use crate::toolkit::{Check, Outcome, Value, show};

type Answer = fn(&[Vec<f64>]) -> Vec<f64>;

/// Wider than the task's six figures, so that a fair stopping rule passes.
const TOLERANCE: f64 = 1e-5;

pub fn stationary_law(check: &mut Check, answer: Answer) -> Outcome {
    let mut inputs = vec![vec![vec![0.5, 0.5], vec![0.25, 0.75]]];
    inputs.extend(check.inputs(20, |size, rng| {
        let k = states(5 * size);
        // Rows without zeros, each near the uniform law, make a chain that settles fast.
        (0..k).map(|_| positive_law(k, rng)).collect()
    }));
    let quick = inputs.len();
    inputs.extend([
        vec![vec![1.0]],
        vec![vec![0.99, 0.01], vec![0.02, 0.98]],
        vec![
            vec![0.5, 0.5, 0.0],
            vec![0.49, 0.5, 0.01],
            vec![0.0, 0.02, 0.98],
        ],
    ]);
    let aperiodic = inputs.len();
    inputs.extend([
        vec![
            vec![0.0, 1.0, 0.0],
            vec![0.25, 0.0, 0.75],
            vec![0.0, 1.0, 0.0],
        ],
        vec![
            vec![0.0, 0.2, 0.8, 0.0],
            vec![0.0, 0.0, 0.0, 1.0],
            vec![0.0, 0.0, 0.0, 1.0],
            vec![1.0, 0.0, 0.0, 0.0],
        ],
    ]);
    let outcome = check
        .exact(
            &inputs,
            |p| format!("stationary_law(&{})", show(p)),
            |p| answer(p),
            stationary,
        )
        .tolerance(TOLERANCE)
        .run();

    // What a wrong iteration gives depends on its start and its length, so these are told by the
    // kind of chain on which they fail.
    outcome.map_err(|failure| {
        let mut on_all = |chains: &[Matrix], holds: fn(&Vec<f64>, &Vec<f64>) -> bool| {
            chains.iter().all(|p| check.call("", |_| answer(p)).is_ok_and(|law| holds(&law, &stationary(p))))
        };
        let right = |law: &Vec<f64>, pi: &Vec<f64>| law.agrees(pi, TOLERANCE);
        let flat = |law: &Vec<f64>, pi: &Vec<f64>| law.first().is_some_and(|&x| x > 0.0 && law.agrees(&vec![x; pi.len()], 1e-3));
        let in_proportion = |law: &Vec<f64>, pi: &Vec<f64>| {
            let total: f64 = law.iter().sum();
            (total - 1.0).abs() > 1e-3 && law.iter().map(|x| x / total).collect::<Vec<_>>().agrees(pi, TOLERANCE)
        };
        let huge = |law: &Vec<f64>, _: &Vec<f64>| law.iter().sum::<f64>() > 1e6;
        failure
            .explained_if(
                || on_all(&inputs[..quick], huge),
                "total_grows",
                "Your entries blow up, where a step should keep their sum at 1. Start each step's sums from 0. In (I + P)/2, halve both terms, and note that I is 1 only where i = j, and 0 elsewhere.",
            )
            .explained_if(
                || on_all(&inputs[..quick], flat),
                "transposed_product",
                "Your entries are all equal. That is where repeating Pπ leads, since each row of P sums to 1. A law moves by πP.",
            )
            .explained_if(
                || on_all(&inputs[..quick], in_proportion),
                "not_normalised",
                "Your entries are in the right proportions, but do not sum to 1.",
            )
            .explained_if(
                || on_all(&inputs[..aperiodic], right),
                "periodic_chain",
                "You are right on every aperiodic chain, and wrong on this periodic one. Its π(t) circles for ever, so step with the lazy chain (I + P)/2.",
            )
            .explained_if(
                || on_all(&inputs[..quick], |law, pi| law.agrees(pi, 1e-3)) && !on_all(&inputs[quick + 1..aperiodic], right),
                "stopped_early",
                "You are right, or nearly, on the chains that settle fast, but not on the slow ones. That is what stopping too soon does.",
            )
    })
}
