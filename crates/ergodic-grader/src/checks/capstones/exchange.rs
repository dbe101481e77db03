use std::f64::consts::LN_2;

use statrs::function::factorial::ln_factorial;

use crate::Generator;
use crate::checks::mh::step::{CALLS, Rule, WRONG_RULES, law_of_step, pick};
use crate::toolkit::{Check, Law, Outcome};

const VALUES: [f64; 5] = [0.5, 1.0, 1.5, 2.0, 3.0];
/// Counts from here on have a probability below 10⁻³⁰ for every x.
const COUNTS: usize = 60;

#[derive(Clone, Copy, PartialEq)]
enum Slip {
    None,
    Dropped,
    FromCurrent,
    Inverted,
    Summed,
    OthersOnly,
}

const SLIPS: [(Slip, &str, &str); 5] = [
    (
        Slip::Dropped,
        "normaliser_dropped",
        "Your ratio is h(x′, y)/h(x, y) alone, as if Z did not depend on x. The factor h(x, w)/h(x′, w) is what stands in for Z(x)/Z(x′).",
    ),
    (
        Slip::FromCurrent,
        "auxiliary_from_current",
        "You draw w given the current x. The normalisers cancel only if it is drawn given the proposed x′.",
    ),
    (
        Slip::Inverted,
        "inverted_auxiliary",
        "Your factor for w is upside down. For the observed y the proposed x′ is on top, but for w the current x is.",
    ),
    (
        Slip::Summed,
        "normaliser_summed",
        "Your step is the ordinary Metropolis step, with Z(x)/Z(x′) worked out. It has the right target, but where Z is out of reach it cannot be run. Use the auxiliary draw.",
    ),
    (
        Slip::OthersOnly,
        "wrong_proposal",
        "You propose only the four other values. That keeps the target, but the task asks for all five.",
    ),
];

pub fn exchange(
    check: &mut Check,
    draw_y: fn(f64, &mut Generator) -> usize,
    answer: fn(f64, usize, &mut Generator) -> f64,
) -> Outcome {
    check_draws(check, draw_y)?;

    let laws = VALUES.map(law_of_y);
    let draws = laws.each_ref().map(|law| pick(law));
    let place = |x: f64| VALUES.iter().position(|value| (value - x).abs() < 1e-9);
    let index = |x: f64| place(x).unwrap_or(VALUES.len());
    for (y, starts) in [(4, &[0.5, 3.0][..]), (1, &[1.0])] {
        let total: f64 = laws.iter().map(|law| law[y]).sum();
        let posterior = laws.each_ref().map(|law| law[y] / total);
        let draw = pick(&posterior);
        // ln h(x′, k) − ln h(x, k).
        let gain = |x: f64, to: usize, k: usize| log_h(VALUES[to] - x, k);
        let step = |rule: Rule, slip, x: f64, rng: &mut Generator| {
            let from = index(x);
            rule.step(x, rng, |rng| {
                let to = match slip {
                    Slip::OthersOnly => (from + 1 + rng.below(4)) % 5,
                    _ => rng.below(5),
                };
                let w = draws[if slip == Slip::FromCurrent { from } else { to }](rng);
                let log_ratio = match slip {
                    Slip::Dropped => gain(x, to, y),
                    Slip::Inverted => gain(x, to, y) + gain(x, to, w),
                    Slip::Summed => (posterior[to] / posterior[from]).ln(),
                    _ => gain(x, to, y) - gain(x, to, w),
                };
                Some((VALUES[to], log_ratio))
            })
        };
        let from_start = |&x: &f64| {
            law_of_step(index(x), &[0, 1, 2, 3, 4], |to| {
                let accepted = |w| laws[to][w] * (gain(x, to, y) - gain(x, to, w)).exp().min(1.0);
                (0..COUNTS).map(accepted).sum::<f64>().min(1.0)
            })
        };
        check
            .kernel(
                starts.iter().copied(),
                |rng| VALUES[draw(rng)],
                |x| format!("exchange({x}, {y}, rng)"),
                |&x, rng| answer(x, y, rng),
                |&x, rng| step(Rule::Right, Slip::None, x, rng),
            )
            .always("equal one of the VALUES", |&x| place(x).is_some())
            .transition_law(
                "the next state's index in VALUES",
                |&x| index(x) as f64,
                from_start,
                Law::masses("the posterior", &posterior),
            )
            .mistakes(&SLIPS, |slip, &x, rng| step(Rule::Right, slip, x, rng))
            .mistakes(&WRONG_RULES, |rule, &x, rng| step(rule, Slip::None, x, rng))
            .replicates(CALLS / 2)
            .run()?;
    }
    Ok(())
}

fn check_draws(check: &mut Check, draw_y: fn(f64, &mut Generator) -> usize) -> Outcome {
    let log_p = (2.0_f64 / 3.0).ln();
    // The sampler that accepts a geometric y with this log probability.
    let accepting = |log_alpha: fn(f64, usize, f64) -> f64| {
        move |&x: &f64, rng: &mut Generator| loop {
            let y = (rng.uniform().ln() / log_p) as usize;
            if rng.uniform().ln() < log_alpha(x, y, y as f64 * log_p) {
                return y;
            }
        }
    };
    check
        .random([0.5, 1.5, 3.0], |x| format!("draw_y({x:?}, rng)"), |&x, rng| draw_y(x, rng))
        .law("the draw", |_, &y| y as f64, |&x| Law::masses("P(y | x)", &law_of_y(x)))
        .mistake("no_rejection", "Your draws follow the geometric proposal: none is ever rejected.", accepting(|_, _, _| 0.0))
        .mistake("bound_too_small", "You accept with probability h/g, as if m were 1. Wherever h/g is above 1, your draws follow the proposal. Divide by the value of h/g at its peak.", accepting(|x, y, log_g| log_h(x, y) - log_g))
        .mistake("bound_too_small", "Your m is the value of h at the peak, which is too small. It must be the value of h/g there.", accepting(|x, y, log_g| log_h(x, y) - log_g - log_h(x, (2.0 * 1.5_f64.powf(1.0 / x)) as usize)))
        .mistake("envelope_ignored", "Your draws follow h × g. The chance of accepting y must be proportional to h/g, to undo the proposal's preference for small counts.", accepting(|x, y, _| log_h(x, y) - log_h(x, 2)))
        .replicates(CALLS / 2)
        .run()
}

fn log_h(x: f64, y: usize) -> f64 {
    x * (y as f64 * LN_2 - ln_factorial(y as u64))
}

/// P(y | x). Only the check sums Z.
fn law_of_y(x: f64) -> Vec<f64> {
    let h: Vec<_> = (0..COUNTS).map(|y| log_h(x, y).exp()).collect();
    let z: f64 = h.iter().sum();
    h.iter().map(|h| h / z).collect()
}
