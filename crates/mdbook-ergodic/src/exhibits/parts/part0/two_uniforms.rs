//! The sum of two uniforms, drawn rightly and with one uniform used twice.

use anyhow::Result;
use ergodic_gallery::format::count;
use ergodic_gallery::{Align, Axis, Colour, Figure, Mark, Panel, Table};
use mc_basics::{Generator, mean};

use crate::exhibits::Exhibit;

const FALSE_ALARM: f64 = 1e-9;
const PLOTTED: usize = 2_000;

fn cdf(x: f64) -> f64 {
    if x < 1.0 {
        x * x / 2.0
    } else {
        1.0 - (2.0 - x).powi(2) / 2.0
    }
}

fn tolerance(n: usize) -> f64 {
    ((2.0 / FALSE_ALARM).ln() / (2.0 * n as f64)).sqrt()
}

/// The points (x, Fₙ(x)) at each draw, in order.
fn empirical(draws: &[f64]) -> Vec<(f64, f64)> {
    let mut sorted = draws.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    let shares = (1..).map(|rank| f64::from(rank) / draws.len() as f64);
    sorted.into_iter().zip(shares).collect()
}

fn kolmogorov_distance(draws: &[f64]) -> f64 {
    let jump = 1.0 / draws.len() as f64;
    let gap = |(x, share): (f64, f64)| (share - cdf(x)).max(cdf(x) - (share - jump));
    empirical(draws).into_iter().map(gap).fold(0.0, f64::max)
}

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut rng = Generator::new(1);
    let right: Vec<f64> = (0..200_000)
        .map(|_| rng.uniform() + rng.uniform())
        .collect();
    let wrong: Vec<f64> = (0..200_000).map(|_| 2.0 * rng.uniform()).collect();

    let epsilon = tolerance(PLOTTED);
    let band = (0..=100)
        .map(|i| f64::from(i) / 50.0)
        .map(|x| (x, (cdf(x) - epsilon).max(0.0), (cdf(x) + epsilon).min(1.0)));
    let line = |draws: &[f64]| Mark::line(empirical(&draws[..PLOTTED]).into_iter().step_by(5));
    let figure = Figure::new("A right sampler stays in the band")
        .caption("Each line is the empirical distribution function of 2,000 draws. The band is centred on the exact one, and a right sampler leaves it less than once in a billion runs.")
        .alt("An S-shaped band rises from 0 to 1. The right sampler's line runs along its middle. The wrong sampler's line is straight, and leaves the band on both sides.")
        .panel(
            Panel::new("x", Axis::new("share of draws up to x").range(0.0, 1.0))
                .mark(Mark::band(band).colour(Colour::Orange).label("exact ± ε"))
                .mark(line(&right).colour(Colour::Blue).label("right"))
                .mark(line(&wrong).colour(Colour::Purple).dashed().label("wrong")),
        );

    let row = |n: usize| {
        let [allowed, right, wrong] = [
            tolerance(n),
            kolmogorov_distance(&right[..n]),
            kolmogorov_distance(&wrong[..n]),
        ]
        .map(|d| format!("{d:.4}"));
        [count(n as u64), allowed, right, wrong]
    };
    let table = Table::new("Kolmogorov distances as the draws grow")
        .caption("The allowance shrinks, and the right sampler's distance with it. The wrong sampler's settles at 1/8.")
        .column("draws", Align::Right)
        .column("allowed, ε", Align::Right)
        .column("right", Align::Right)
        .column("wrong", Align::Right)
        .rows([200, 2_000, 20_000, 200_000].map(row));

    Ok(Exhibit::new()
        .figure("band", &figure)
        .table("distances", &table)
        .number("right_mean", mean(&right)?.against(1.0))
        .number("wrong_mean", mean(&wrong)?.against(1.0)))
}
