//! A normal envelope over a Laplace target, which no m can make valid.

use std::f64::consts::TAU;

use anyhow::Result;
use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel, Shape};
use mc_basics::{Generator, variance};

use crate::exhibits::Exhibit;

const M: f64 = 4.0;

fn target(x: f64) -> f64 {
    (-x.abs()).exp() / 2.0
}

fn envelope(x: f64) -> f64 {
    M * (-x * x / 2.0).exp() / TAU.sqrt()
}

pub(super) fn exhibit() -> Result<Exhibit> {
    // The library refuses this envelope, so the loop is written out without its check.
    let mut rng = Generator::new(1);
    let trial = |_| {
        let x = rng.standard_normal();
        (rng.uniform() * envelope(x) < target(x)).then_some(x)
    };
    let draws: Vec<f64> = (0..400_000).filter_map(trial).collect();

    // The curves cross where x²/2 − x = ln(envelope(0)/target(0)).
    let crossing = 1.0 + (1.0 + 2.0 * (envelope(0.0) / target(0.0)).ln()).sqrt();
    let panel = |title, height| {
        Panel::new("x", height)
            .title(title)
            .shape(Shape::Strip)
            .mark(
                Mark::curve(-6.0, 6.0, target)
                    .colour(Colour::Orange)
                    .label("target"),
            )
            .mark(
                Mark::curve(-6.0, 6.0, envelope)
                    .colour(Colour::Ink)
                    .dashed()
                    .label("envelope"),
            )
    };
    let figure = Figure::new("An envelope that only looks safe")
        .caption("The Laplace density, and 4 times the standard normal density. In logarithms, one is a pair of straight lines and the other a parabola, which must fall below them.")
        .alt("Above, a tall bell seems to cover a low peaked curve. Below, on a logarithmic axis, the bell plunges under the target beyond about 2.8 on each side.")
        .panel(panel("On an ordinary axis", Axis::new("height")))
        .panel(panel("On a logarithmic axis", Axis::new("height").log().range(1e-5, 10.0)));

    Ok(Exhibit::new()
        .figure("curves", &figure)
        .number("crossing", crossing)
        .number("mass_beyond", (-crossing).exp())
        .number("variance", variance(&draws)?.against(2.0)))
}
