use std::f64::consts::{FRAC_PI_2, PI};

use super::tabulated;
use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

type Answer = fn(f64, &mut Generator) -> f64;

/// About 0.06% of the posterior lies past this, where no usable normal envelope reaches.
const FAR: f64 = 1000.0;

pub fn repair_envelope(check: &mut Check, answer: Answer) -> Outcome {
    let outcome = check
        .random([0.0, 1.5], |d| format!("repair_envelope({d:?}, rng)"), |&d, rng| answer(d, rng))
        // The tails are too long to plot, and the angle keeps the order of the draws.
.law("the angle atan x of the draw", |_, &x| x.atan(), |&d| Law::continuous("its posterior law", cdf_of_angle(d)))
        .probability("the draw is above 1000", |_, &x| x > FAR, |&d| 1.0 - cdf(d)(FAR))
        .mistake(
            "old_envelope_kept",
            "You propose from the Cauchy law, but still test against the normal curve. The curve must have the shape of the proposal's density.",
            sampler(cauchy, |x| (-x * x / 8.0).exp()),
        )
        .mistake(
            "old_proposal_kept",
            "You test against the Cauchy curve, but still propose from the normal law. The proposals must come from the envelope's own density.",
            sampler(|rng| 2.0 * rng.standard_normal(), prior),
        )
        .mistake(
            "envelope_forgotten",
            "Your draws count the Cauchy density twice. That is what proposing from it and accepting with probability target(x, d) does. Divide by the envelope.",
            sampler(cauchy, |_| 1.0),
        )
        .mistake(
            "bound_too_small",
            "Your envelope 1/(π(1 + x²)) has the right tails, but is too low to cover the target. It needs m = π.",
            sampler(cauchy, |x| prior(x) / PI),
        )
        .run();
    outcome.map_err(|failure| {
        failure.explained_if(
            || lacks_only_the_tail(check, answer),
            "light_tails",
            "Your draws have the right shape near 0, but the far right tail is missing. That is what an envelope with tails lighter than the target's does, however high or wide it is made.",
        )
    })
}

/// Recognises a light-tailed envelope of any height and width, by what it does at d = 0.
fn lacks_only_the_tail(check: &mut Check, answer: Answer) -> bool {
    let draws = check.call("", |rng| {
        (0..30_000).map(|_| answer(0.0, rng)).collect::<Vec<_>>()
    });
    let Ok(draws) = draws else { return false };
    let below = |x: f64| draws.iter().filter(|&&draw| draw <= x).count();
    let cdf = cdf(0.0);
    let fits = |x: f64| (below(x) as f64 / below(3.0) as f64 - cdf(x) / cdf(3.0)).abs() < 0.02;
    below(FAR) == draws.len() && [-1.0, 0.0, 1.0, 2.0].into_iter().all(fits)
}

/// Under the prior the angle atan x is uniform, so its posterior density is the likelihood.
fn cdf_of_angle(d: f64) -> impl Fn(f64) -> f64 {
    tabulated::cdf(-FRAC_PI_2, FRAC_PI_2, move |angle| {
        likelihood(angle.tan(), d)
    })
}

fn cdf(d: f64) -> impl Fn(f64) -> f64 {
    let of_angle = cdf_of_angle(d);
    move |x| of_angle(x.atan())
}

fn prior(x: f64) -> f64 {
    1.0 / (1.0 + x * x)
}

fn likelihood(x: f64, d: f64) -> f64 {
    1.0 / (1.0 + (d - x).exp())
}

fn cauchy(rng: &mut Generator) -> f64 {
    (PI * (rng.uniform() - 0.5)).tan()
}

fn sampler(
    propose: fn(&mut Generator) -> f64,
    envelope: fn(f64) -> f64,
) -> impl Fn(&f64, &mut Generator) -> f64 {
    move |&d, rng| loop {
        let x = propose(rng);
        if rng.uniform() * envelope(x) < prior(x) * likelihood(x, d) {
            return x;
        }
    }
}
