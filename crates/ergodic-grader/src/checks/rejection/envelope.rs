use std::f64::consts::TAU;

use statrs::function::erf::erf;

use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

type Density = fn(f64) -> f64;
type Draw = fn(&mut Generator) -> f64;
type Answer = fn(Density, Density, Draw, f64, &mut Generator) -> (f64, usize);

struct Case {
    names: &'static str,
    f: Density,
    g: Density,
    draw_g: Draw,
    m: f64,
    law: Law,
}

pub fn envelope(check: &mut Check, answer: Answer) -> Outcome {
    let half_normal = Case {
        names: "‹half-normal›, ‹Exponential(1)›",
        f: |x| if x < 0.0 { 0.0 } else { 2.0 * normal(x) },
        g: |x| if x < 0.0 { 0.0 } else { (-x).exp() },
        draw_g: |rng| -rng.uniform().ln(),
        m: 2.0,
        law: Law::continuous("the half-normal law", |x| erf(x.max(0.0) / 2f64.sqrt())),
    };
    let whole_normal = Case {
        names: "‹N(0, 1)›, ‹Laplace›",
        f: normal,
        g: |x| (-x.abs()).exp() / 2.0,
        draw_g: |rng| (rng.uniform() / rng.uniform()).ln(),
        m: 1.32,
        law: Law::normal_with_variance(0.0, 1.0),
    };
    let geometric = |c: &Case| {
        let mass = |k| {
            if k == 0 {
                0.0
            } else {
                (1.0 - 1.0 / c.m).powi(k - 1) / c.m
            }
        };
        Law::masses(
            "the geometric law with mean m",
            &(0..16).map(mass).collect::<Vec<_>>(),
        )
    };
    check
        .random(
            [half_normal, whole_normal],
            |c| format!("envelope({}, draw_g, {:?}, rng)", c.names, c.m),
            |c, rng| answer(c.f, c.g, c.draw_g, c.m, rng),
        )
        .law("the draw", |_, &(x, _)| x, |c| c.law.clone())
        .law("the number of trials", |_, &(_, trials)| trials as f64, geometric)
        .mistake(
            "bound_too_small",
            "Your draws follow the lower of f and g. That is what accepting with probability f/g does: without m, the envelope does not cover f.",
            accepting(|f, g, _| f / g),
        )
        .mistake(
            "envelope_forgotten",
            "Your draws have a density proportional to f·g. That is what accepting with probability f/m does. Divide by g too, to undo the proposal's own shape.",
            accepting(|f, _, m| f / m),
        )
        .mistake(
            "missing_brackets",
            "You accept with probability f·g/m. `x / y * z` means (x/y)·z, so the divisor needs brackets.",
            accepting(|f, g, m| f * g / m),
        )
        .mistake(
            "always_accepts",
            "Your first trial is always accepted, so your draws follow g. Check that the ratio is f/(m g) and not its inverse, and that both sides of the test are logarithms or neither is.",
            accepting(|_, _, _| 1.0),
        )
        .mistake(
            "test_reversed",
            "You keep the trials that should be rejected. Accept where U is below the ratio.",
            accepting(|f, g, m| 1.0 - f / (m * g)),
        )
        .mistake("off_by_one", "Your draws are right, but the count is one too low. The accepted trial counts too.", |c, rng| {
            let (x, trials) = accepting(|f, g, m| f / (m * g))(c, rng);
            (x, trials - 1)
        })
        .mistake("off_by_one", "Your draws are right, but the count is one too high. Success at once is 1 trial.", |c, rng| {
            let (x, trials) = accepting(|f, g, m| f / (m * g))(c, rng);
            (x, trials + 1)
        })
        .run()
}

fn normal(x: f64) -> f64 {
    (-x * x / 2.0).exp() / TAU.sqrt()
}

/// The sampler that accepts with this function of f(x), g(x) and m.
fn accepting(chance: fn(f64, f64, f64) -> f64) -> impl Fn(&Case, &mut Generator) -> (f64, usize) {
    move |c, rng| {
        let mut trials = 0;
        loop {
            trials += 1;
            let x = (c.draw_g)(rng);
            if rng.uniform() < chance((c.f)(x), (c.g)(x), c.m) {
                return (x, trials);
            }
        }
    }
}
