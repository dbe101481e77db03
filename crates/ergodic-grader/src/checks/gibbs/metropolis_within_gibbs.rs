use crate::Generator;
use crate::checks::mh::step::{CALLS, Rule, WRONG_RULES};
use crate::toolkit::{Check, Outcome};

type State = [f64; 2];

#[derive(Clone, Copy, PartialEq)]
enum Slip {
    None,
    Scale,
    PowerForShape,
    RateWithoutBeta,
    NoPrior,
    NoPower,
    Stale,
    RejectsBoth,
    Redrawn,
    Negative,
    BetaFirst,
}

const SLIPS: [(Slip, &str, &str); 10] = [
    (
        Slip::Scale,
        "rate_for_scale",
        "Your λ has t + β for its scale. It is the rate, and `gamma_with_rate` takes it as it is.",
    ),
    (
        Slip::PowerForShape,
        "wrong_conditional",
        "Your λ has the shape y + 1. That is the power of λ in f, and a gamma law's shape is one more than its power.",
    ),
    (
        Slip::RateWithoutBeta,
        "wrong_conditional",
        "Your λ has the rate t. The factor exp(−λβ) holds λ too.",
    ),
    (
        Slip::NoPrior,
        "wrong_conditional",
        "Your step for β leaves out its prior, exp(−β²/2).",
    ),
    (
        Slip::NoPower,
        "wrong_conditional",
        "Your step for β leaves out the factor β². It is a constant for λ, but not for β.",
    ),
    (
        Slip::Stale,
        "stale_value",
        "Your step for β uses the old λ. It must use the one that has just been drawn.",
    ),
    (
        Slip::RejectsBoth,
        "rejects_both",
        "When the proposal for β is rejected, you go back to the old λ too. The draw of λ is an update of its own, and stands.",
    ),
    (
        Slip::Redrawn,
        "redraw_until_inside",
        "You propose β again until it is positive, so the proposal is no longer symmetric. A proposal outside the support is a rejection.",
    ),
    (
        Slip::Negative,
        "outside_support",
        "You accept negative proposals for β, as if the formula for f held there too. The target is 0 there, so reject them.",
    ),
    (
        Slip::BetaFirst,
        "wrong_order",
        "You update β first. That keeps the target, but the task asks for λ first.",
    ),
];

pub fn metropolis_within_gibbs(
    check: &mut Check,
    answer: fn(State, f64, f64, f64, &mut Generator) -> State,
) -> Outcome {
    for (model @ [y, t, sd], start) in [
        ([1.0, 1.05, 1.5], [6.0, 0.8]),
        ([4.0, 2.1, 0.5], [0.5, 1.5]),
    ] {
        check
            .kernel(
                [start],
                |rng| posterior(y, t, rng),
                |state| format!("metropolis_within_gibbs({state}, {y:?}, {t:?}, {sd:?}, rng)"),
                |&state, rng| answer(state, y, t, sd, rng),
                |&state, rng| sweep(state, model, Rule::Right, Slip::None, rng),
            )
            .always("keep λ and β at or above 0", |state| {
                state.iter().all(|&x| x >= 0.0)
            })
            .compare("the new λ", |_, &[lambda, _]| lambda)
            .compare("the new β", |_, &[_, beta]| beta)
            .compare("the product λβ", |_, &[lambda, beta]| lambda * beta)
            .mistakes(&SLIPS, |slip, &state, rng| {
                sweep(state, model, Rule::Right, slip, rng)
            })
            .mistakes(&WRONG_RULES, |rule, &state, rng| {
                sweep(state, model, rule, Slip::None, rng)
            })
            .replicates(CALLS / 2)
            .run()?;
    }
    Ok(())
}

fn sweep(
    [old_lambda, old_beta]: State,
    [y, t, sd]: [f64; 3],
    rule: Rule,
    slip: Slip,
    rng: &mut Generator,
) -> State {
    let draw_lambda = |beta: f64, rng: &mut Generator| match slip {
        Slip::Scale => rng.gamma_with_rate(y + 2.0, 1.0 / (t + beta)),
        Slip::PowerForShape => rng.gamma_with_rate(y + 1.0, t + beta),
        Slip::RateWithoutBeta => rng.gamma_with_rate(y + 2.0, t),
        _ => rng.gamma_with_rate(y + 2.0, t + beta),
    };
    let step_beta = |lambda: f64, rng: &mut Generator| {
        let log_f = |b: f64| match slip {
            Slip::NoPrior => 2.0 * b.ln() - lambda * b,
            Slip::NoPower => -lambda * b - b * b / 2.0,
            Slip::Negative => (b * b).ln() - lambda * b - b * b / 2.0,
            _ => 2.0 * b.ln() - lambda * b - b * b / 2.0,
        };
        rule.step(old_beta, rng, |rng| {
            loop {
                let b = old_beta + sd * rng.standard_normal();
                if b > 0.0 || slip == Slip::Negative {
                    return Some((b, log_f(b) - log_f(old_beta)));
                } else if slip != Slip::Redrawn {
                    return None;
                }
            }
        })
    };
    if slip == Slip::BetaFirst {
        let beta = step_beta(old_lambda, rng);
        return [draw_lambda(beta, rng), beta];
    }
    let lambda = draw_lambda(old_beta, rng);
    let beta = step_beta(
        if slip == Slip::Stale {
            old_lambda
        } else {
            lambda
        },
        rng,
    );
    if slip == Slip::RejectsBoth && beta == old_beta {
        [old_lambda, beta]
    } else {
        [lambda, beta]
    }
}

/// With λ integrated out, β is half-normal times β²/(t + β)ʸ⁺², which peaks at β = 2t/y.
fn posterior(y: f64, t: f64, rng: &mut Generator) -> State {
    let factor = |beta: f64| beta * beta / (t + beta).powi(y as i32 + 2);
    loop {
        let beta = rng.standard_normal().abs();
        if rng.uniform() * factor(2.0 * t / y) < factor(beta) {
            return [rng.gamma_with_rate(y + 2.0, t + beta), beta];
        }
    }
}
