use crate::toolkit::{Check, Outcome};

pub fn acceptance_probability(check: &mut Check, answer: fn(f64, f64, f64, f64) -> f64) -> Outcome {
    let inputs = check.inputs(100, |size, rng| {
        let mut tenths = |most| (1 + rng.below(most)) as f64 / 10.0;
        let [f_x, f_y, forward, back] = [tenths(50), tenths(50), tenths(10), tenths(10)];
        match size {
            0 => [4.0, 1.0, 0.25, 0.5],
            1 => [1.0, 4.0, 0.25, 0.5],
            // A state outside the support, and a move that cannot be undone.
            20 => [f_x, 0.0, forward, back],
            21 => [f_x, f_y, forward, 0.0],
            _ => [f_x, f_y, forward, back],
        }
    });
    let ratio = |&[f_x, f_y, forward, back]: &[f64; 4]| f_y * back / (f_x * forward);
    check
        .exact(
            &inputs,
            |[a, b, c, d]| format!("acceptance_probability({a:?}, {b:?}, {c:?}, {d:?})"),
            |&[a, b, c, d]| answer(a, b, c, d),
            |input| ratio(input).min(1.0),
        )
        .mistake("missing_hastings", "You return min(1, f(y)/f(x)), which is right only for a symmetric proposal. A move that is proposed more often than its reverse must be accepted less often.", |&[f_x, f_y, ..]| (f_y / f_x).min(1.0))
        .mistake("inverted_hastings", "Your ratio of proposals is upside down. The flow back from y is f(y) q(y, x), so q_back goes with f_y.", |&[f_x, f_y, forward, back]| ratio(&[f_x, f_y, back, forward]).min(1.0))
        .mistake("inverted_ratio", "You return α(y, x), the probability of accepting the move back. The whole ratio is upside down.", |input| ratio(input).recip().min(1.0))
        .mistake("inverted_target", "You have f(x)/f(y) in your ratio, so your chain would prefer the less likely state.", |&[f_x, f_y, forward, back]| ratio(&[f_y, f_x, forward, back]).min(1.0))
        .mistake("no_minimum", "You return the ratio itself, even where it is above 1. A probability is at most 1.", ratio)
        .mistake("max_for_min", "You return the larger of the ratio and 1. It should be the smaller.", |input| ratio(input).max(1.0))
        .mistake("missing_brackets", "You multiply by q_forward where you should divide. Rust reads a / b * c as (a / b) * c.", |&[f_x, f_y, forward, back]| (f_y * back / f_x * forward).min(1.0))
        .run()
}
