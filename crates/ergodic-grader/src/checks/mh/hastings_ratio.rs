use super::step::{CALLS, Rule, WRONG_RULES};
use super::targets::GAMMA;
use crate::Generator;
use crate::toolkit::{Check, Outcome};

/// What is added to ln f(y) − ln f(x), as a function of y/x.
type Correction = fn(f64) -> f64;

const CORRECTIONS: [(Correction, &str, &str); 4] = [
    (
        |_| 0.0,
        "missing_hastings",
        "Your chain settles on Gamma(2, 1), not Gamma(3, 1). That is what a log-scale walk does without its Hastings ratio.",
    ),
    (
        |r| -r.ln(),
        "inverted_hastings",
        "Your chain settles on Gamma(1, 1), not Gamma(3, 1). That is what a log-scale walk does with its Hastings ratio upside down. The density of the move back, q(y, x), goes on top.",
    ),
    (
        |r| 2.0 * r.ln(),
        "extra_power",
        "Your chain settles on Gamma(4, 1), not Gamma(3, 1). Its ratio has one factor y/x too many: either f has x³ for x², or the Hastings ratio is counted twice.",
    ),
    (
        |r| r,
        "hastings_not_in_logs",
        "You add the Hastings ratio itself to ln f(y) − ln f(x). Among logarithms, add its logarithm.",
    ),
];

pub fn hastings_ratio(check: &mut Check, answer: fn(f64, f64, &mut Generator) -> f64) -> Outcome {
    for (sd, starts) in [(1.5, &[1.0, 5.0][..]), (0.5, &[3.0])] {
        let scaled =
            |sd| move |&x: &f64, rng: &mut Generator| step(x, sd, f64::ln, Rule::Right, rng);
        check
            .kernel(
                starts.iter().copied(),
                GAMMA.draw,
                |x| format!("hastings_ratio({x}, {sd:?}, rng)"),
                |&x, rng| answer(x, sd, rng),
                scaled(sd),
            )
            .law("the next state", |&x| x, (GAMMA.law)())
            .always("stay positive", |&x| x > 0.0)
            .mistakes(&CORRECTIONS, |correction, &x, rng| step(x, sd, correction, Rule::Right, rng))
            .mistakes(&WRONG_RULES, |rule, &x, rng| step(x, sd, f64::ln, rule, rng))
            .mistake("variance_for_sd", "Your steps on the log scale have standard deviation √σ. Here σ is a standard deviation already.", scaled(sd.sqrt()))
            .mistake("variance_for_sd", "Your steps on the log scale have standard deviation σ². Multiply Z by σ itself.", scaled(sd * sd))
            .mistake("misplaced_exp", "You propose x σ exp(Z). A method applies only to what stands just before its dot, so put σZ in brackets before `.exp()`.", |&x, rng| {
                Rule::Right.step(x, rng, |rng| {
                    let y = x * sd * rng.standard_normal().exp();
                    Some((y, 3.0 * (y / x).ln() - y + x))
                })
            })
            .replicates(CALLS)
            .run()?;
    }
    Ok(())
}

fn step(x: f64, sd: f64, correction: Correction, rule: Rule, rng: &mut Generator) -> f64 {
    rule.step(x, rng, |rng| {
        let log_factor = sd * rng.standard_normal();
        let y = x * log_factor.exp();
        Some((y, 2.0 * log_factor - y + x + correction(y / x)))
    })
}
