//! The share of a cube that its ball fills, as the dimension grows.

use std::f64::consts::PI;

use anyhow::Result;
use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel};
use mc_basics::{Generator, probability};
use statrs::function::gamma::gamma;

use crate::exhibits::Exhibit;

fn share(d: f64) -> f64 {
    (PI / 4.0).powf(d / 2.0) / gamma(d / 2.0 + 1.0)
}

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut rng = Generator::new(1);
    let mut simulated = Vec::new();
    for d in 1..=20 {
        let mut squared_length = || {
            (0..d)
                .map(|_| (2.0 * rng.uniform() - 1.0).powi(2))
                .sum::<f64>()
        };
        let kept = probability((0..100_000).map(|_| squared_length() < 1.0))?;
        simulated.push((f64::from(d), kept.value));
    }
    let figure = Figure::new("The ball vanishes inside its cube")
        .caption("Each dot is from 100,000 darts. A dot is missing where none of them hit.")
        .alt("On a logarithmic axis, the share kept falls ever faster, from 1 in one dimension to a few in a hundred million in twenty. The dots follow the line until about fifteen dimensions.")
        .panel(
            Panel::new(Axis::new("dimension d").whole(), Axis::new("share kept").log())
                .mark(Mark::curve(1.0, 20.0, share).colour(Colour::Orange).label("exact"))
                .mark(Mark::points(simulated).colour(Colour::Blue).label("simulated")),
        );
    Ok(Exhibit::new()
        .figure("ball", &figure)
        .number("darts_10", 1.0 / share(10.0))
        .number("million_darts_20", 1e-6 / share(20.0)))
}
