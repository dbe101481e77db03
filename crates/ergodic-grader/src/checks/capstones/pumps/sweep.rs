//! One sweep, as a kernel.

use super::{Data, PUMPS, Sweep};
use crate::Generator;
use crate::checks::mh::step::pick;
use crate::toolkit::{Check, Law, Outcome};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Slip {
    None,
    Scale {
        rates: bool,
        beta: bool,
    },
    Stale,
    BetaFirst,
    BetaInSum,
    /// The shape of β holds 1.8 this many times.
    Pumps(f64),
    NoPriorRate,
    PowerForShape,
}

const SLIPS: [(Slip, &str, &str); 11] = [
    (
        Slip::Scale {
            rates: true,
            beta: true,
        },
        "rate_for_scale",
        "You pass each gamma law's scale, 1/rate. `gamma_with_rate` takes the rate itself.",
    ),
    (
        Slip::Scale {
            rates: true,
            beta: false,
        },
        "rate_for_scale",
        "Your λᵢ has β + tᵢ for its scale. That is its rate.",
    ),
    (
        Slip::Scale {
            rates: false,
            beta: true,
        },
        "rate_for_scale",
        "Your β has 1 + Σλᵢ for its scale. That is its rate.",
    ),
    (
        Slip::Stale,
        "stale_value",
        "You draw β given the old rates. It must see the ones that have just been drawn.",
    ),
    (
        Slip::BetaFirst,
        "wrong_order",
        "You update β first. That keeps the target, but the task asks for the rates first.",
    ),
    (
        Slip::BetaInSum,
        "beta_in_sum",
        "Your sum of the rates takes in the old β, the last entry of the state.",
    ),
    (
        Slip::Pumps(0.0),
        "wrong_conditional",
        "Your β keeps the shape of its prior. The prior of each λᵢ has the factor β^1.8, which belongs in the conditional of β.",
    ),
    (
        Slip::Pumps(1.0),
        "wrong_conditional",
        "Your β has the shape 0.01 + 1.8. The factor β^1.8 comes once from every pump.",
    ),
    (
        Slip::Pumps(10.0),
        "ten_pumps",
        "Your β has the shape that is right for ten pumps. Take their number from `failures.len()`.",
    ),
    (
        Slip::NoPriorRate,
        "wrong_conditional",
        "Your β has the rate Σλᵢ. Its own prior adds 1.",
    ),
    (
        Slip::PowerForShape,
        "wrong_conditional",
        "Your λᵢ has the shape 0.8 + yᵢ. That is its power, and a gamma law's shape is one more.",
    ),
];

pub(super) fn check(check: &mut Check, answer: Sweep) -> Outcome {
    let three = Data {
        failures: &[0.0, 3.0, 1.0],
        times: &[2.0, 4.0, 0.5],
    };
    let cases = [
        (three, vec![4.0, 0.5, 6.0, 2.5], 30_000),
        (PUMPS, vec![1.0; 11], 10_000),
    ];
    for (data, start, calls) in cases {
        let (Data { failures, times }, k) = (data, start.len() - 1);
        let cell = pick(&data.beta_weights());
        // β is on a grid, so this is not quite the posterior. No exact law below relies on it.
        let target = |rng: &mut Generator| {
            let mut state = vec![Data::beta(cell(rng)); k + 1];
            draw_rates(&mut state, data, Slip::None, rng);
            state
        };
        let total = |state: &[f64]| state[..k].iter().sum::<f64>();
        let pivot = Law::gamma_with_rate(0.01 + 1.8 * k as f64, 1.0);
        check
            .kernel(
                [start],
                target,
                |state| format!("sweep(&{state}, &{failures:?}, &{times:?}, rng)"),
                |state, rng| answer(state, failures, times, rng),
                |state, rng| sweep(state, data, Slip::None, rng),
            )
            .always(
                "hold the k rates and then β, none of them negative",
                |state| state.len() == k + 1 && state.iter().all(|&x| x >= 0.0),
            )
            .compare("the new β", |_, state| state[k])
            .compare("the first rate", |_, state| state[0])
            .compare("the last rate", |_, state| state[k - 1])
            .compare("the sum of the rates", |_, state| total(state))
            .transition_law(
                "the product β(1 + Σλᵢ)",
                |state| state[k] * (1.0 + total(state)),
                |_| pivot.clone(),
                pivot.clone(),
            )
            .mistakes(&SLIPS, |slip, state, rng| sweep(state, data, slip, rng))
            .replicates(calls)
            .run()?;
    }
    Ok(())
}

pub(super) fn sweep(state: &[f64], data: Data, slip: Slip, rng: &mut Generator) -> Vec<f64> {
    let (mut next, k) = (state.to_vec(), data.failures.len());
    if slip != Slip::BetaFirst {
        draw_rates(&mut next, data, slip, rng);
    }
    let rates = match slip {
        Slip::Stale => &state[..k],
        Slip::BetaInSum => &next,
        _ => &next[..k],
    };
    let total: f64 = rates.iter().sum();
    let rate = match slip {
        Slip::Scale { beta: true, .. } => 1.0 / (1.0 + total),
        Slip::NoPriorRate => total,
        _ => 1.0 + total,
    };
    let pumps = if let Slip::Pumps(count) = slip {
        count
    } else {
        k as f64
    };
    next[k] = rng.gamma_with_rate(0.01 + 1.8 * pumps, rate);
    if slip == Slip::BetaFirst {
        draw_rates(&mut next, data, slip, rng);
    }
    next
}

fn draw_rates(state: &mut [f64], data: Data, slip: Slip, rng: &mut Generator) {
    let beta = state[data.failures.len()];
    for (lambda, (y, t)) in state.iter_mut().zip(data.failures.iter().zip(data.times)) {
        *lambda = match slip {
            Slip::Scale { rates: true, .. } => rng.gamma_with_rate(1.8 + y, 1.0 / (beta + t)),
            Slip::PowerForShape => rng.gamma_with_rate(0.8 + y, beta + t),
            _ => rng.gamma_with_rate(1.8 + y, beta + t),
        };
    }
}
