use super::chains::{Matrix, in_place, law, left_product, matrix, repeated, right_product, states};
use crate::toolkit::{Check, Outcome, show};

type Answer = fn(&[f64], &[Vec<f64>], usize) -> Vec<f64>;

pub fn law_at_time(check: &mut Check, answer: Answer) -> Outcome {
    let mut inputs = check.inputs(99, |size, rng| {
        (
            law(states(size), rng),
            matrix(states(size), rng),
            (size + 2) % 7,
        )
    });
    inputs.insert(
        0,
        (vec![0.25, 0.75], vec![vec![0.5, 0.5], vec![0.25, 0.75]], 1),
    );
    check
        .exact(
            &inputs,
            |(start, p, t)| format!("law_at_time(&{}, &{}, {t})", show(start), show(p)),
            |(start, p, t)| answer(start, p, *t),
            |(start, p, t)| repeated(left_product, start, p, *t),
        )
        .mistake(
            "transposed_product",
            "You compute Pπ, where the law needs πP. The probability of arriving in j sums down column j: Σᵢ πᵢ Pᵢⱼ.",
            |(start, p, t)| repeated(right_product, start, p, *t),
        )
        .mistake("off_by_one", "You return π(t + 1). With t = 0 there is no step at all.", |(start, p, t)| repeated(left_product, start, p, t + 1))
        .mistake("off_by_one", "You take one step too few. `0..t` runs t times.", |(start, p, t)| repeated(left_product, start, p, t.saturating_sub(1)))
        .mistake(
            "start_reused",
            "You never get past π(1). Each step must begin from the law that the last one gave.",
            |(start, p, t)| repeated(left_product, start, p, 1.min(*t)),
        )
        .mistake(
            "updated_in_place",
            "You overwrite entries of the law while later entries still need their old values. Build each new law in a vector of its own.",
            |(start, p, t)| repeated(|v, p| in_place(left_product, v, p), start, p, *t),
        )
        .mistake(
            "entrywise_power",
            "You raise each entry of P to the power t. Pᵗ is a product of matrices, which sums over the states in between.",
            |(start, p, t)| {
                let powers: Matrix = p.iter().map(|row| row.iter().map(|x| x.powi(*t as i32)).collect()).collect();
                left_product(start, &powers)
            },
        )
        .mistake(
            "sums_not_cleared",
            "Your entries sum to more than 1, since each step adds to what the last one left. Start every step from a new vector of zeros, made inside the loop.",
            |(start, p, t)| match t {
                0 => start.clone(),
                _ => repeated(added_to, &left_product(start, p), p, t - 1),
            },
        )
        .mistake(
            "sums_not_cleared",
            "Your entries sum to more than 1, since each step adds πP to a copy of π. Start every step from a vector of zeros.",
            |(start, p, t)| repeated(added_to, start, p, *t),
        )
        .run()
}

/// v + vP, which a step gives when its sums start from v and not from 0.
fn added_to(v: &[f64], p: &Matrix) -> Vec<f64> {
    let moved = left_product(v, p);
    v.iter().zip(moved).map(|(old, new)| old + new).collect()
}
