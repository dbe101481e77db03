use std::f64::consts::TAU;

use super::tabulated;
use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

type Case = (usize, usize);

pub fn posterior(check: &mut Check, answer: fn(usize, usize, &mut Generator) -> f64) -> Outcome {
    let law = |case: &Case| {
        let case = *case;
        let of_log = tabulated::cdf(-8.0, 5.0, move |z| {
            (log_l(&case, z.exp()) - z * z / 2.0).exp()
        });
        Law::continuous("the posterior", move |theta| of_log(theta.max(0.0).ln()))
    };
    // L peaks above 1 in the first case, which shows up a missing m.
    check
        .random([(2, 7), (3, 5)], |(n, s)| format!("posterior({n}, {s}, rng)"), |&(n, s), rng| answer(n, s, rng))
        .replicates(100_000)
        .law("the draw", |_, &theta| theta, law)
        .mistake(
            "bound_too_small",
            "Your draws follow the prior times L with its top cut off at 1. That is what accepting with probability L(θ) does. Divide by the largest value of L.",
            accepting(log_l),
        )
        .mistake(
            "bound_too_small",
            "Your m is L at s/n rounded down, which is below the peak. Dividing two usize values drops the fraction: convert them to f64 first.",
            accepting(|case @ (n, s), theta| log_l(case, theta) - log_l(case, (s / n) as f64)),
        )
        .mistake(
            "prior_counted_twice",
            "Your draws have a density proportional to prior² · L. Proposing from the prior already counts it once, so it cancels from the acceptance probability.",
            accepting(|case, theta| log_ratio(case, theta) - theta.ln().powi(2) / 2.0 - (theta * TAU.sqrt()).ln()),
        )
        .mistake(
            "always_accepts",
            "Your draws follow the prior, so the data have no say. Check that a rejection draws a new θ, that the ratio is L/m, and that both sides of the test are logarithms or neither is.",
            accepting(|_, _| 0.0),
        )
        .mistake(
            "prior_forgotten",
            "Your draws have a density proportional to L alone. That is the posterior under a flat prior, not the log-normal one.",
            |&(n, s), rng| rng.gamma_with_rate(s as f64 + 1.0, n as f64),
        )
        .mistake("log_returned", "Your draws follow the posterior of ln θ. Return θ itself.", |case, rng| {
            accepting(log_ratio)(case, rng).ln()
        })
        .mistake(
            "bound_too_small",
            "Your m is L at n/s, which is far below the peak. Solve s/θ − n = 0 for θ again.",
            accepting(|case @ &(n, s), theta| log_l(case, theta) - log_l(case, n as f64 / s as f64)),
        )
        .mistake(
            "normal_prior",
            "Your draws follow the posterior under a normal prior. The candidate is θ = exp(Z), not Z itself.",
            |case, rng| loop {
                let theta = rng.standard_normal().abs();
                if rng.uniform().ln() < log_ratio(case, theta) {
                    return theta;
                }
            },
        )
        .run()
}

fn log_l(&(n, s): &Case, theta: f64) -> f64 {
    s as f64 * theta.ln() - n as f64 * theta
}

fn log_ratio(case @ &(n, s): &Case, theta: f64) -> f64 {
    log_l(case, theta) - log_l(case, s as f64 / n as f64)
}

/// The sampler that proposes from the prior, given the logarithm of its acceptance probability.
fn accepting(log_chance: fn(&Case, f64) -> f64) -> impl Fn(&Case, &mut Generator) -> f64 {
    move |case, rng| loop {
        let theta = rng.standard_normal().exp();
        if rng.uniform().ln() < log_chance(case, theta) {
            return theta;
        }
    }
}
