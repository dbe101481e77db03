use super::matrix::{Matrix, shares};
use crate::toolkit::{Check, Outcome, Value, show};

type Input = (Vec<f64>, Vec<Vec<f64>>);
type Answer = fn(&[f64], &[Vec<f64>]) -> Vec<Vec<f64>>;

pub fn exact_matrix(check: &mut Check, answer: Answer) -> Outcome {
    let inputs = check.inputs(100, |size, rng| {
        if size == 0 {
            return (vec![1.0, 8.0], vec![vec![0.2, 0.8], vec![0.4, 0.6]]);
        }
        // Ten tenths among up to six states leave zeros, some of them in one direction only.
        let n = 3 + size / 30;
        let weights = (0..n).map(|_| (1 + rng.below(9)) as f64).collect();
        (weights, (0..n).map(|_| shares(n, 10, 0, rng)).collect())
    });
    let moves = |w: f64, forward: f64, back: f64| forward * (w * back / forward).min(1.0);
    let rest = |leaves: f64, _| 1.0 - leaves;
    let right = matrix(moves, rest);
    let outcome = check
        .exact(
            &inputs,
            |(weights, q)| format!("exact_matrix(&{}, &{})", show(weights), show(q)),
            |(weights, q)| Matrix(answer(weights, q)),
            &right,
        )
        .mistake("accepted_only", "Your diagonal is that of Q, so your rows can sum to less than 1. A rejected proposal leaves the chain at i, and its probability belongs in Pᵢᵢ.", matrix(moves, |_, stay| stay))
        .mistake("empty_diagonal", "Your diagonal is 0, so your rows sum to less than 1. The rest of row i is the probability of staying at i.", matrix(moves, |_, _| 0.0))
        .mistake("rejections_only", "Your diagonal holds the rejections, but lacks Qᵢᵢ, the proposal to stay. If you subtract the row's sum from 1, leave the diagonal out of that sum.", matrix(moves, |leaves, stay| 1.0 - leaves - stay))
        .mistake("missing_hastings", "Your α is min(1, wⱼ/wᵢ), without the Hastings ratio Qⱼᵢ/Qᵢⱼ. That is right only where Q is symmetric.", matrix(|w, forward, _| forward * w.min(1.0), rest))
        .mistake("inverted_hastings", "Your Hastings ratio is upside down. The proposal of the move back, Qⱼᵢ, goes on top.", matrix(|w, forward, back| forward * (w * forward / back).min(1.0), rest))
        .mistake("inverted_target", "Your α has wᵢ/wⱼ, so your chain prefers the lighter state.", matrix(|w, forward, back| forward.min(back / w), rest))
        .mistake("not_proposed", "Off the diagonal you have αᵢⱼ alone. A move must be proposed before it can be accepted.", matrix(|w, forward, back| (w * back / forward).min(1.0), rest))
        .mistake("no_minimum", "Your α is the ratio itself, even where that is above 1.", matrix(|w, _, back| w * back, rest))
        .mistake("transposed", "Your matrix is the transpose of the right one. Row i holds the moves from i.", |input| right(input).transposed())
        .run();
    outcome.map_err(|failure| {
        let moves_are_right = |input @ (w, q): &Input| {
            let Ok(mut p) = check.call("", |_| answer(w, q)) else {
                return false;
            };
            let expected = right(input);
            for (i, (row, right_row)) in p.iter_mut().zip(&expected.0).enumerate() {
                if let Some(stay) = row.get_mut(i) {
                    *stay = right_row[i];
                }
            }
            Matrix(p).agrees(&expected, 1e-9)
        };
        failure.explained_if(
            || inputs.iter().all(moves_are_right),
            "wrong_diagonal",
            "Your entries are right off the diagonal, but your rows do not sum to 1. Pᵢᵢ is all the rest of row i: the proposal to stay, and every rejection. If you add those up as you go, check that nothing overwrites the total.",
        )
    })
}

/// The matrix with `moves(wⱼ/wᵢ, Qᵢⱼ, Qⱼᵢ)` off the diagonal, and `stays(their sum, Qᵢᵢ)` on it.
fn matrix(
    moves: fn(f64, f64, f64) -> f64,
    stays: fn(f64, f64) -> f64,
) -> impl Fn(&Input) -> Matrix {
    move |(w, q)| {
        let mut p = Matrix::from_fn(w.len(), |i, j| {
            if i != j && q[i][j] > 0.0 {
                moves(w[j] / w[i], q[i][j], q[j][i])
            } else {
                0.0
            }
        });
        for (i, row) in p.0.iter_mut().enumerate() {
            row[i] = stays(row.iter().sum(), q[i][i]);
        }
        p
    }
}
