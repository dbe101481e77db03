use super::chains::{in_place, left_product, matrix, repeated, right_product, states};
use crate::toolkit::{Check, Outcome, decimals, show};

type Answer = fn(&[f64], &[Vec<f64>], usize) -> Vec<f64>;

pub fn repair_product(check: &mut Check, answer: Answer) -> Outcome {
    let mut inputs = check.inputs(99, |size, rng| {
        (
            decimals(states(size), rng),
            matrix(states(size), rng),
            (size + 2) % 7,
        )
    });
    inputs.insert(
        0,
        (vec![4.0, 8.0], vec![vec![0.5, 0.5], vec![0.25, 0.75]], 1),
    );
    check
        .exact(
            &inputs,
            |(reward, p, t)| format!("repair_product(&{}, &{}, {t})", show(reward), show(p)),
            |(reward, p, t)| answer(reward, p, *t),
            |(reward, p, t)| repeated(right_product, reward, p, *t),
        )
        .mistake(
            "transposed_product",
            "You compute vP, which carries the rewards forward as if they were probabilities. An expectation needs the product the other way round.",
            |(reward, p, t)| repeated(left_product, reward, p, *t),
        )
        .mistake(
            "never_moves",
            "You return the rewards unchanged, as Σⱼ Pᵢⱼ vᵢ does, since a row sums to 1. Average the values of the states j that the chain moves to.",
            |(reward, _, _)| reward.clone(),
        )
        .mistake(
            "column_sums",
            "Each step multiplies a state's own value by the sum of its column of P. The new value of i must be an average of the values of all states j.",
            |(reward, p, t)| {
                let sums = left_product(&vec![1.0; p.len()], p);
                reward.iter().zip(sums).map(|(v, sum)| v * sum.powi(*t as i32)).collect()
            },
        )
        .mistake("off_by_one", "You return v(t + 1). With t = 0 there is no step at all.", |(reward, p, t)| repeated(right_product, reward, p, t + 1))
        .mistake(
            "updated_in_place",
            "You overwrite values while later entries still need their old ones. Build each step in a vector of its own.",
            |(reward, p, t)| repeated(|v, p| in_place(right_product, v, p), reward, p, *t),
        )
        .run()
}
