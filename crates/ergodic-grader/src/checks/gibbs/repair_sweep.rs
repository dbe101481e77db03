use super::sweep::{Sweep, WRONG_SWEEPS};
use crate::Generator;
use crate::checks::mh::step::CALLS;
use crate::toolkit::{Check, Law, Outcome};

pub fn repair_sweep(
    check: &mut Check,
    answer: fn([f64; 2], f64, &mut Generator) -> [f64; 2],
) -> Outcome {
    for (rho, start) in [(0.8_f64, [-1.0, 2.0]), (-0.5, [2.0, 1.0])] {
        let v = 1.0 - rho * rho;
        let normal = Law::normal_with_variance;
        let sweep = |sweep: Sweep, &point: &[f64; 2], rng: &mut Generator| {
            sweep.run(point, |other| (rho * other, v), rng)
        };
        let target = |rng: &mut Generator| {
            let x = rng.standard_normal();
            [x, rho * x + v.sqrt() * rng.standard_normal()]
        };
        check
            .kernel(
                [start],
                target,
                |point| format!("repair_sweep({point}, {rho:?}, rng)"),
                |&point, rng| answer(point, rho, rng),
                |point, rng| sweep(Sweep::Right, point, rng),
            )
            .transition_law(
                "the new x",
                |&[x, _]| x,
                |&[_, y]| normal(rho * y, v),
                normal(0.0, 1.0),
            )
            .transition_law(
                "the new y",
                |&[_, y]| y,
                |&[_, y]| normal(rho * rho * y, v * (1.0 + rho * rho)),
                normal(0.0, 1.0),
            )
            .transition_law(
                "the residual y − ρx",
                |&[x, y]| y - rho * x,
                |_| normal(0.0, v),
                normal(0.0, v),
            )
            .mistakes(&WRONG_SWEEPS, sweep)
            .replicates(CALLS)
            .run()?;
    }
    Ok(())
}
