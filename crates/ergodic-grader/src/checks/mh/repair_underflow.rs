use super::step::{CALLS, RATIO_OF_LOGS, Rule, WRONG_RULES};
use crate::Generator;
use crate::toolkit::{Check, Outcome};

const UNDERFLOWS: [(Rule, &str, &str); 2] = [
    (
        Rule::Never,
        "underflow",
        "Your step is right for 20 trials, but for 20,000 it never moves. That is what happens when f(x) and f(y) both underflow to 0: their ratio is NaN, and so is the difference of their logarithms. No comparison with NaN is true.",
    ),
    (
        Rule::Always,
        "underflow",
        "Your step is right for 20 trials, but for 20,000 it accepts every proposal. That is what happens when f(x) and f(y) both underflow to 0, and so look equal. Never form f itself.",
    ),
];

pub fn repair_underflow(
    check: &mut Check,
    answer: fn(f64, f64, f64, f64, &mut Generator) -> f64,
) -> Outcome {
    // The small data come first, so that a chain which is stuck on both is not blamed on underflow.
    let small = (14.0, 6.0, 0.25, 0.5, &[][..]);
    let large = (14_000.0, 6_000.0, 0.008, 0.695, &UNDERFLOWS[..]);
    // Only a long step shows whether a power of y/x overflows.
    let far = (14_000.0, 6_000.0, 0.25, 0.5, &[][..]);
    for (s, r, sd, start, underflows) in [small, large, far] {
        let log_f = |x: f64| s * x.ln() + r * (1.0 - x).ln();
        let propose = |x: f64, rng: &mut Generator| {
            Some(x + sd * rng.standard_normal()).filter(|&y| 0.0 < y && y < 1.0)
        };
        let step = |rule: Rule, &x: &f64, rng: &mut Generator| {
            rule.step(x, rng, |rng| {
                propose(x, rng).map(|y| (y, log_f(y) - log_f(x)))
            })
        };
        let posterior = |rng: &mut Generator| {
            let [a, b] = [s, r].map(|count| rng.gamma_with_rate(count + 1.0, 1.0));
            a / (a + b)
        };
        check
            .kernel(
                [start],
                posterior,
                |x| format!("repair_underflow({x}, {s:?}, {r:?}, {sd:?}, rng)"),
                |&x, rng| answer(x, s, r, sd, rng),
                |x, rng| step(Rule::Right, x, rng),
            )
            .compare("the next state", |_, &x| x)
            .always("lie between 0 and 1", |x| (0.0..=1.0).contains(x))
            .mistakes(underflows, step)
            .mistakes(&WRONG_RULES, step)
            .mistake("ratio_of_logs", RATIO_OF_LOGS, |&x, rng| {
                propose(x, rng)
                    .filter(|&y| rng.uniform() < log_f(y) / log_f(x))
                    .unwrap_or(x)
            })
            .mistake("overflow", "You form (y/x)ˢ and ((1 − y)/(1 − x))ʳ. That serves for short steps, but after a long one, one power overflows to ∞ and the other underflows to 0. Their product is NaN. Take logarithms on paper, so that no power is formed.", |&x, rng| {
                let ratio = |y: f64| (y / x).powf(s) * ((1.0 - y) / (1.0 - x)).powf(r);
                propose(x, rng)
                    .filter(|&y| rng.uniform() < ratio(y))
                    .unwrap_or(x)
            })
            .replicates(CALLS)
            .run()?;
    }
    Ok(())
}
