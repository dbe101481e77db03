//! The lazy walk round a ring: its mixing time, between the bounds that its gap gives.

use anyhow::Result;
use chain_theory::finite::{TransitionMatrix, total_variation};
use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Axis, Colour, Figure, Mark, Panel, Table};

use crate::exhibits::Exhibit;

const EPSILON: f64 = 0.25;

/// The walk on n ≥ 3 states that stays with probability `stay`, or else goes to either neighbour.
pub(super) fn ring(n: usize, stay: f64) -> Result<TransitionMatrix> {
    Ok(TransitionMatrix::from_fn(n, |i, j| {
        match (n + j - i) % n {
            0 => stay,
            ahead if ahead == 1 || ahead == n - 1 => (1.0 - stay) / 2.0,
            _ => 0.0,
        }
    })?)
}

/// The law of a chain that is surely in state 0.
pub(super) fn point_mass(n: usize) -> Vec<f64> {
    (0..n).map(|i| f64::from(i == 0)).collect()
}

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut table = Table::new("Mixing on a ring of N states")
        .caption("The mixing time is for ε = 1/4. Twice the ring takes about four times as long.")
        .column("N", Align::Right)
        .column("gap γ", Align::Decimal)
        .column("at least", Align::Right)
        .column("mixing time", Align::Right)
        .column("at most", Align::Right);
    for n in [10, 20, 40, 80] {
        let p = ring(n, 0.5)?;
        let gap = p.absolute_spectral_gap()?;
        let lower = (2.0 * EPSILON).ln() / (1.0 - gap).ln();
        let upper = ((n as f64).sqrt() / (2.0 * EPSILON)).ln() / gap;
        let [lower, upper] = [lower, upper].map(|t| count(t.ceil() as u64));
        table = table.row([
            n.to_string(),
            significant(gap, 3),
            lower,
            count(p.mixing_time(EPSILON)?),
            upper,
        ]);
    }

    let n = 20;
    let p = ring(n, 0.5)?;
    let (pi, rate) = (p.stationary()?, 1.0 - p.absolute_spectral_gap()?);
    let mut distances = Vec::new();
    for (t, law) in p
        .distributions_every(&point_mass(n), 1, 161)?
        .iter()
        .enumerate()
    {
        distances.push((t as f64, total_variation(law, &pi)?));
    }
    let bound = |factor: f64| {
        Mark::curve(0.0, 160.0, |t| factor * rate.powf(t))
            .colour(Colour::Grey)
            .dashed()
    };
    let figure = Figure::new("The gap sets the slope")
        .caption("The distance from π of the lazy walk on a ring of 20, between the theorem's two bounds.")
        .alt("On a logarithmic axis the distance soon falls along a straight line, between two parallel dashed lines.")
        .panel(
            Panel::new(Axis::new("step t").whole(), Axis::new("total variation").log())
                .mark(Mark::line(distances).colour(Colour::Orange).label("exact distance"))
                .mark(bound(0.5).label("bounds"))
                .mark(bound(0.5 * (n as f64).sqrt())),
        );
    Ok(Exhibit::new()
        .table("times", &table)
        .figure("distance", &figure))
}
