use super::chains::{draw, search};
use crate::Generator;
use crate::toolkit::{Check, Law, Outcome, show};

type Answer = fn(&[Vec<f64>], usize, &mut Generator) -> usize;

pub fn row_step(check: &mut Check, answer: Answer) -> Outcome {
    let small = vec![
        vec![0.2, 0.5, 0.3],
        vec![0.6, 0.0, 0.4],
        vec![0.1, 0.2, 0.7],
    ];
    let large = vec![
        vec![0.0, 1.0, 0.0, 0.0, 0.0],
        vec![0.5, 0.0, 0.5, 0.0, 0.0],
        vec![0.0, 0.0, 0.0, 0.5, 0.5],
        vec![0.1, 0.3, 0.001, 0.399, 0.2],
        vec![0.0, 0.0, 0.0, 0.0, 1.0],
    ];
    let cases = [
        (&small, 0),
        (&small, 1),
        (&small, 2),
        (&large, 4),
        (&large, 3),
    ];
    check
        .random(cases, |(p, i)| format!("row_step(&{}, {i}, rng)", show(p)), |&(p, i), rng| answer(p, i, rng))
        .law("the next state", |_, &j| j as f64, |&(p, i)| Law::masses("the state's row", &p[i]))
        .mistake("never_moves", "Your chain never moves: every step returns the state it was given.", |&(_, i), _| i)
        .mistake(
            "transposed_product",
            "You search the state's column, which holds the chances of arriving there. The chances of leaving are in its row, p[state][j].",
            |&(p, i), rng| draw(&p.iter().map(|row| row[i]).collect::<Vec<_>>(), rng),
        )
        .mistake("state_ignored", "You draw from row 0 wherever the chain is. Use the row of `state`.", |&(p, _), rng| draw(&p[0], rng))
        .mistake(
            "no_running_total",
            "You return the first j whose own entry is above U. Compare U with the running total of the row.",
            |&(p, i), rng| {
                let u = rng.uniform();
                search(&p[i], |mass, _| u < mass)
            },
        )
        .mistake(
            "uniform_redrawn",
            "Your states have the law that comes of drawing a new U for each comparison. One U must serve the whole search.",
            |&(p, i), rng| search(&p[i], |_, total| rng.uniform() < total),
        )
        .mistake("off_by_one", "Your state is always one too high. The first state is 0.", |&(p, i), rng| draw(&p[i], rng) + 1)
        .mistake(
            "off_by_one",
            "Your state is one too high, except at the far end. That is what comparing U with the total before adding the entry does.",
            |&(p, i), rng| (draw(&p[i], rng) + 1).min(p.len() - 1),
        )
        .run()
}
