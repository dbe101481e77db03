use super::sweep::{Sweep, WRONG_SWEEPS};
use crate::Generator;
use crate::checks::mh::step::CALLS;
use crate::toolkit::{Check, Outcome};

pub fn bimodal_sweep(
    check: &mut Check,
    answer: fn([f64; 2], &mut Generator) -> [f64; 2],
) -> Outcome {
    let sweep =
        |sweep: Sweep, &point: &[f64; 2], rng: &mut Generator| sweep.run(point, conditional, rng);
    check
        .kernel(
            [[3.0, 1.0], [0.5, -2.0]],
            target,
            |point| format!("bimodal_sweep({point}, rng)"),
            |&point, rng| answer(point, rng),
            |point, rng| sweep(Sweep::Right, point, rng),
        )
        .compare("the new x", |_, &[x, _]| x)
        .compare("the new y", |_, &[_, y]| y)
        .compare("the difference x − y", |_, &[x, y]| x - y)
        .mistakes(&WRONG_SWEEPS, sweep)
        .mistake(
            "wrong_conditional",
            "Your draws have the variance 1 + c². The variance is its reciprocal, so divide the standard normal by √(1 + c²).",
            |&point, rng| {
                let too_wide = |other| (conditional(other).0, 1.0 + other * other);
                Sweep::Right.run(point, too_wide, rng)
            },
        )
        .replicates(CALLS)
        .run()
}

/// The mean and variance of one coordinate, given the other.
fn conditional(other: f64) -> (f64, f64) {
    let variance = 1.0 / (1.0 + other * other);
    (4.0 * variance, variance)
}

/// Draws x by rejection from a box around its marginal density, and then y given x.
fn target(rng: &mut Generator) -> [f64; 2] {
    loop {
        let x = -3.0 + 13.0 * rng.uniform();
        let (mean, variance) = conditional(x);
        // This peaks at about 4,760, near x = 0.25.
        let marginal = variance.sqrt() * (8.0 * variance - x * x / 2.0 + 4.0 * x).exp();
        if 4_800.0 * rng.uniform() < marginal {
            return [x, mean + variance.sqrt() * rng.standard_normal()];
        }
    }
}
