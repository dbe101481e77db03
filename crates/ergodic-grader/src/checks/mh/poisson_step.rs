use statrs::function::factorial::ln_factorial;

use super::step::{CALLS, Rule, WRONG_RULES, law_of_step, pick};
use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

#[derive(Clone, Copy, PartialEq)]
enum Slip {
    None,
    UpByCurrent,
    DownByProposed,
    BothLow,
    DownHigh,
    UpFromZero,
    OneUniform { up_first: bool },
}

const ONE_UNIFORM: &str = "One uniform seems to choose your direction and also decide on acceptance. Once it has chosen a direction, it is known to lie in one half of (0, 1). Draw a fresh one for the test.";
const SLIPS: [(Slip, &str, &str); 7] = [
    (
        Slip::UpByCurrent,
        "off_by_one",
        "You accept a step up with probability λ/x. Work out f(x + 1)/f(x) again: which factor of (x + 1)! is left?",
    ),
    (
        Slip::DownByProposed,
        "off_by_one",
        "You accept a step down with probability (x − 1)/λ. Work out f(x − 1)/f(x) again: which factor of x! is left?",
    ),
    (
        Slip::BothLow,
        "off_by_one",
        "Your ratios are λ/x going up and (x − 1)/λ going down. Each is off by one: the factor that is left is the larger of the two states.",
    ),
    (
        Slip::DownHigh,
        "off_by_one",
        "You accept a step down with probability (x + 1)/λ. Work out f(x − 1)/f(x) again: which factor of x! is left?",
    ),
    (
        Slip::UpFromZero,
        "redraw_until_inside",
        "From 0 you always propose 1, as if you drew again until the proposal was allowed. Then 0 → 1 is proposed twice as often as 1 → 0, and the chain visits 0 too seldom. Half of the time, stay at 0.",
    ),
    (
        Slip::OneUniform { up_first: true },
        "uniform_reused",
        ONE_UNIFORM,
    ),
    (
        Slip::OneUniform { up_first: false },
        "uniform_reused",
        ONE_UNIFORM,
    ),
];

pub fn poisson_step(check: &mut Check, answer: fn(usize, f64, &mut Generator) -> usize) -> Outcome {
    for (lambda, starts) in [(3.5_f64, &[6, 2, 1, 0][..]), (300.0, &[330]), (0.6, &[0])] {
        let log_f = move |k: usize| k as f64 * lambda.ln() - ln_factorial(k as u64);
        let size = (30.0 + 2.0 * lambda) as usize;
        let masses: Vec<_> = (0..size).map(|k| (log_f(k) - lambda).exp()).collect();
        let mut kernel = check
            .kernel(
                starts.iter().copied(),
                pick(&masses),
                |x| format!("poisson_step({x}, {lambda:?}, rng)"),
                |&x, rng| answer(x, lambda, rng),
                |&x, rng| step(x, lambda, Rule::Right, Slip::None, rng),
            )
            .transition_law(
                "the next state",
                |&x| x as f64,
                |&x| {
                    law_of_step(x, &[x + 1, x.saturating_sub(1)], |y| {
                        (log_f(y) - log_f(x)).exp().min(1.0)
                    })
                },
                Law::masses(format!("Poisson({lambda})"), &masses),
            )
            .replicates(CALLS);
        if lambda > 100.0 {
            // The small λ has passed by now, so only the size of the numbers is new.
            let explanation = "Your step is right at small states, but at large ones it stops weighing f(y) against f(x). That is what happens when λᵏ or k! overflows to ∞, since ∞/∞ is NaN. Cancel them on paper.";
            for rule in [Rule::Never, Rule::Always] {
                kernel = kernel.mistake("overflow", explanation, move |&x, rng| {
                    step(x, lambda, rule, Slip::None, rng)
                });
            }
        }
        kernel
            .mistakes(&WRONG_RULES, |rule, &x, rng| {
                step(x, lambda, rule, Slip::None, rng)
            })
            .mistakes(&SLIPS, |slip, &x, rng| {
                step(x, lambda, Rule::Right, slip, rng)
            })
            .run()?;
    }
    Ok(())
}

fn step(x: usize, lambda: f64, rule: Rule, slip: Slip, rng: &mut Generator) -> usize {
    let k = x as f64;
    let (above, below) = match slip {
        Slip::UpByCurrent => (k, k),
        Slip::DownByProposed => (k + 1.0, k - 1.0),
        Slip::BothLow => (k, k - 1.0),
        Slip::DownHigh => (k + 1.0, k + 1.0),
        _ => (k + 1.0, k),
    };
    let proposal = |up: bool| match x {
        _ if up => (x + 1, lambda / above),
        0 => (0, 1.0),
        _ => (x - 1, below / lambda),
    };
    if let Slip::OneUniform { up_first } = slip {
        let u = rng.uniform();
        let (y, ratio) = proposal((u < 0.5) == up_first);
        return if u < ratio { y } else { x };
    }
    rule.step(x, rng, |rng| {
        let (y, ratio) = proposal(rng.below(2) == 0 || (x == 0 && slip == Slip::UpFromZero));
        Some((y, ratio.ln()))
    })
}
