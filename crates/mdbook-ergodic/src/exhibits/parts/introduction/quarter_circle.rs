//! The area of a quarter circle, from darts thrown at the unit square.

use std::f64::consts::FRAC_PI_4;

use anyhow::Result;
use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Axis, Colour, Figure, Mark, Panel, Table};
use mc_basics::{Generator, probability};

use crate::exhibits::Exhibit;

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut rng = Generator::new(1);
    let hits: Vec<bool> = (0..100_000)
        .map(|_| rng.uniform().hypot(rng.uniform()) < 1.0)
        .collect();
    let after = |n: usize| probability(hits[..n].iter().copied());

    let (mut line, mut band) = (Vec::new(), Vec::new());
    for step in 0..=140 {
        let n = 10_f64.powf(1.5 + f64::from(step) / 40.0).round();
        let area = after(n as usize)?;
        let (low, high) = area.interval(0.95)?;
        line.push((n, area.value));
        band.push((n, low, high));
    }
    let figure = Figure::new("The estimate closes on the exact area")
        .caption("The band is computed from the darts alone, with no knowledge of the answer.")
        .alt("A wavering line inside a narrowing band approaches a level line at 0.785 as the darts grow to 100,000.")
        .panel(
            Panel::new(Axis::new("darts").log(), "area")
                .mark(Mark::band(band).colour(Colour::Blue).label("95% interval"))
                .mark(Mark::line(line).colour(Colour::Blue).label("estimate"))
                .mark(Mark::horizontal(FRAC_PI_4).colour(Colour::Orange).label("exact")),
        );

    let mut table = Table::new("A hundred times the darts buys one more digit")
        .column("darts", Align::Right)
        .column("estimate", Align::Decimal)
        .column("true error", Align::Decimal);
    for n in [100, 1_000, 10_000, 100_000] {
        let area = after(n)?;
        table = table.row([
            count(n as u64),
            area.to_string(),
            significant(area.value - FRAC_PI_4, 2),
        ]);
    }

    Ok(Exhibit::new()
        .figure("estimate", &figure)
        .table("errors", &table)
        .number("area", after(hits.len())?.against(FRAC_PI_4)))
}
