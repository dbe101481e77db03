//! Steps of ±2 on a Poisson target: reversible, but not irreducible.

use anyhow::Result;
use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel};
use mc_basics::Generator;
use mh::worked::poisson::log_weight;
use mh::{Kernel, MetropolisHastings, Symmetric};

use crate::exhibits::Exhibit;

const LAMBDA: f64 = 5.0;

pub(super) fn exhibit() -> Result<Exhibit> {
    let by_two = Symmetric::new(|&k: &usize, rng| match rng.below(2) {
        0 => k + 2,
        _ => k.checked_sub(2).unwrap_or(k),
    });
    let walk = MetropolisHastings::new(|&k: &usize| log_weight(LAMBDA, k), by_two);
    let states = walk.chain(1, &mut Generator::new(1))?.draws(10_000)?;
    let x: Vec<f64> = states.iter().map(|&k| k as f64).collect();

    let share = |k| states.iter().filter(|&&state| state == k).count() as f64 / x.len() as f64;
    let shares = (0..15).map(|k| (k as f64, share(k)));
    let exact = (0..15).map(|k| (k as f64, (log_weight(LAMBDA, k) - LAMBDA).exp()));
    let figure = Figure::new("Steps of ±2 on Poisson(5)")
        .caption("In 10,000 steps from 1, the odd numbers get twice their due and the even ones nothing.")
        .alt("Bars stand only at the odd numbers, each about twice as high as the dot for its exact probability.")
        .panel(
            Panel::new(Axis::new("k").whole(), "probability")
                .mark(Mark::bars(shares, 0.8).label("simulated"))
                .mark(Mark::points(exact).colour(Colour::Orange).label("exact")),
        );
    Ok(Exhibit::new()
        .figure("histogram", &figure)
        .number("mean", mcmc_diagnostics::mean(&x)?))
}
