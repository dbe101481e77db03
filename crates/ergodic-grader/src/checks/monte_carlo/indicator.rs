use crate::toolkit::{Check, Outcome, decimals, show};

pub fn indicator(check: &mut Check, answer: fn(&[f64], f64) -> (f64, f64)) -> Outcome {
    // Every other threshold is one of the draws, which tells > from ≥.
    let inputs = check.inputs(100, |size, rng| {
        let draws = decimals(5 + size, rng);
        let c = if size % 2 == 0 {
            draws[rng.below(draws.len())]
        } else {
            decimals(1, rng)[0]
        };
        (draws, c)
    });
    let above = |x, c| x > c;
    let error = |p: f64, n: f64| (p * (1.0 - p) / n).sqrt();
    check
        .exact(
            &inputs,
            |(draws, c)| format!("indicator(&{}, {c:?})", show(draws)),
            |(draws, c)| answer(draws, *c),
            estimate(above, error),
        )
        .mistake(
            "off_by_one",
            "You count the draws that equal c. The event is X > c, which leaves them out.",
            estimate(|x, c| x >= c, error),
        )
        .mistake("wrong_tail", "You estimate P(X ≤ c), the other tail.", estimate(|x, c| x <= c, error))
        .mistake("wrong_tail", "You estimate P(X < c), the other tail.", estimate(|x, c| x < c, error))
        .mistake(
            "n_for_sqrt_n",
            "Your error is √(p(1 − p))/n. The n belongs under the root.",
            estimate(above, |p, n| (p * (1.0 - p)).sqrt() / n),
        )
        .mistake(
            "variance_for_sd",
            "Your error is p(1 − p)/n, the variance of the estimate. The standard error is its square root.",
            estimate(above, |p, n| p * (1.0 - p) / n),
        )
        .mistake(
            "whole_division",
            "Your share is rounded down to a whole number. Between whole numbers 3 / 4 is 0, so convert each with `as f64` before you divide.",
            |input| (estimate(above, error)(input).0.floor(), 0.0),
        )
        .mistake(
            "root_misplaced",
            "Your error is p(1 − p)/√n. `.sqrt()` takes only what stands just before it, so put the whole fraction in brackets.",
            estimate(above, |p, n| p * (1.0 - p) / n.sqrt()),
        )
        .run()
}

/// The answer that counts these draws, and whose error is this function of p and n.
fn estimate(
    counts: fn(f64, f64) -> bool,
    error: fn(f64, f64) -> f64,
) -> impl Fn(&(Vec<f64>, f64)) -> (f64, f64) {
    move |(draws, c)| {
        let n = draws.len() as f64;
        let p = draws.iter().filter(|&&x| counts(x, *c)).count() as f64 / n;
        (p, error(p, n))
    }
}
