use super::step::{CALLS, Rule, WRONG_RULES};
use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

/// What becomes of a proposal that is not positive.
#[derive(Clone, Copy, PartialEq)]
enum Outside {
    Rejected,
    Redrawn,
    Clamped,
    Reflected,
    Allowed,
}

const SLIPS: [(Outside, &str, &str); 4] = [
    (
        Outside::Redrawn,
        "redraw_until_inside",
        "You draw again until the proposal is positive. Near 0 that changes the proposal more than far from 0, so it is no longer symmetric, and the chain visits small values too seldom.",
    ),
    (
        Outside::Clamped,
        "clamped",
        "You move a negative proposal to the boundary, so your chain piles up at 0. The target gives no weight to any single point.",
    ),
    (
        Outside::Reflected,
        "reflected",
        "You reflect a negative proposal to −y. That proposal is symmetric, so your chain does have the right target. But the task asks for the plain normal proposal: what does the acceptance rule say where f(y) = 0?",
    ),
    (
        Outside::Allowed,
        "outside_support",
        "You accept negative proposals, as if f were exp(−rate × x) there too. It is 0 there.",
    ),
];

pub fn repair_boundary(
    check: &mut Check,
    answer: fn(f64, f64, f64, &mut Generator) -> f64,
) -> Outcome {
    for (rate, sd, starts) in [(2.0, 0.8, &[0.25, 1.5][..]), (0.5, 3.0, &[1.0])] {
        check
            .kernel(
                starts.iter().copied(),
                |rng| -rng.uniform().ln() / rate,
                |x| format!("repair_boundary({x}, {rate:?}, {sd:?}, rng)"),
                |&x, rng| answer(x, rate, sd, rng),
                |&x, rng| step(x, rate, sd, Outside::Rejected, Rule::Right, rng),
            )
            .law("the next state", |&x| x, Law::exponential_with_rate(rate))
            .always("stay at or above 0", |&x| x >= 0.0)
            .mistakes(&SLIPS, |outside, &x, rng| {
                step(x, rate, sd, outside, Rule::Right, rng)
            })
            .mistakes(&WRONG_RULES, |rule, &x, rng| {
                step(x, rate, sd, Outside::Rejected, rule, rng)
            })
            .mistake(
                "rate_for_scale",
                "Your chain's target has the mean `rate`. It should have the mean 1/rate.",
                |&x, rng| step(x, 1.0 / rate, sd, Outside::Rejected, Rule::Right, rng),
            )
            .replicates(CALLS)
            .run()?;
    }
    Ok(())
}

fn step(x: f64, rate: f64, sd: f64, outside: Outside, rule: Rule, rng: &mut Generator) -> f64 {
    rule.step(x, rng, |rng| {
        let mut y = x + sd * rng.standard_normal();
        while y < 0.0 {
            y = match outside {
                Outside::Rejected => return None,
                Outside::Redrawn => x + sd * rng.standard_normal(),
                Outside::Clamped => 0.0,
                Outside::Reflected => -y,
                Outside::Allowed => break,
            };
        }
        Some((y, -rate * (y - x)))
    })
}
