//! Running means where the law of large numbers holds, and where it does not.

use anyhow::Result;
use ergodic_gallery::{Axis, Figure, Mark, Panel, Shape};
use mc_basics::{Generator, running_mean};

use crate::exhibits::Exhibit;

fn panel(title: &str, draw: fn(&mut Generator) -> f64) -> Panel {
    let run = |index| {
        let mut rng = Generator::stream(1, index);
        let means: Vec<f64> = running_mean((0..20_000).map(|_| draw(&mut rng))).collect();
        Mark::line(
            (50..=means.len())
                .step_by(50)
                .map(|n| (n as f64, means[n - 1])),
        )
    };
    Panel::new(
        Axis::new("draws").whole(),
        Axis::new("average").range(-4.0, 4.0),
    )
    .title(title)
    .shape(Shape::Strip)
    .marks((0..3).map(run))
}

pub(super) fn exhibit() -> Result<Exhibit> {
    let figure = Figure::new("An average need not settle")
        .caption("Three runs of each. Both laws are symmetric about 0, but the Cauchy law has no mean, and a single draw can undo thousands.")
        .alt("Above, three averages of normal draws lie flat on 0. Below, three averages of Cauchy draws jump abruptly and drift back, again and again.")
        .panel(panel("Normal draws", Generator::standard_normal))
        .panel(panel("Cauchy draws", |rng| rng.standard_normal() / rng.standard_normal()));
    Ok(Exhibit::new().figure("means", &figure))
}
