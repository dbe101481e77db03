use super::chains::{Matrix, draw, law, matrix, states};
use crate::toolkit::{Check, Outcome, show};

type Answer = fn(&[f64], &[Vec<f64>], &[usize]) -> f64;

pub fn path_probability(check: &mut Check, answer: Answer) -> Outcome {
    let mut inputs = check.inputs(99, |size, rng| {
        let k = states(size);
        let (start, p) = (law(k, rng), matrix(k, rng));
        let mut path = vec![draw(&start, rng)];
        for t in 0..(size + 1) % 6 {
            // Most paths are the chain's own, since an arbitrary one is often impossible.
            path.push(if size % 5 == 4 {
                rng.below(k)
            } else {
                draw(&p[path[t]], rng)
            });
        }
        (start, p, path)
    });
    inputs.insert(
        0,
        (
            vec![0.25, 0.75],
            vec![vec![0.5, 0.5], vec![0.25, 0.75]],
            vec![1, 1, 0],
        ),
    );
    check
        .exact(
            &inputs,
            |(start, p, path)| format!("path_probability(&{}, &{}, &{})", show(start), show(p), show(path)),
            |(start, p, path)| answer(start, p, path),
            |(start, p, path)| start[path[0]] * moves(p, path),
        )
        .mistake(
            "start_forgotten",
            "You return the probability of the moves, given the first state. Multiply by the probability of starting there.",
            |(_, p, path)| moves(p, path),
        )
        .mistake(
            "wrong_start",
            "You use the probability of starting in state 0. The path starts in path[0].",
            |(start, p, path)| start[0] * moves(p, path),
        )
        .mistake(
            "transposed_product",
            "You read each move backwards. In p[i][j], the row i is where the chain is, and j is where it goes.",
            |(start, p, path)| start[path[0]] * path.windows(2).map(|w| p[w[1]][w[0]]).product::<f64>(),
        )
        .mistake("off_by_one", "You leave out the last move. A path of n states makes n − 1.", |(start, p, path)| start[path[0]] * moves(p, &path[..path.len() - 1]))
        .mistake("off_by_one", "You leave out the first move. A path of n states makes n − 1.", |(start, p, path)| start[path[0]] * moves(p, &path[1..]))
        .mistake(
            "added",
            "You add the probabilities. The start and all the moves must happen together, so they multiply.",
            |(start, p, path)| start[path[0]] + path.windows(2).map(|w| p[w[0]][w[1]]).sum::<f64>(),
        )
        .run()
}

fn moves(p: &Matrix, path: &[usize]) -> f64 {
    path.windows(2).map(|w| p[w[0]][w[1]]).product()
}
