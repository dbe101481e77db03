//! The distance between two random points of the unit square: its mean, tail and quantiles.

use std::f64::consts::{PI, SQRT_2};

use anyhow::Result;
use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Axis, Colour, Figure, Mark, Panel, Table};
use mc_basics::{Generator, mean, probability, quantile_interval, variance};

use crate::exhibits::Exhibit;

const SIZES: [usize; 4] = [100, 1_000, 10_000, 100_000];

fn exact_mean() -> f64 {
    (2.0 + SQRT_2 + 5.0 * SQRT_2.ln_1p()) / 15.0
}

/// P(D ≤ x), for x up to 1.
fn cdf(x: f64) -> f64 {
    PI * x * x - 8.0 * x.powi(3) / 3.0 + x.powi(4) / 2.0
}

/// The p-quantile by bisection, for p up to P(D ≤ 1).
fn exact_quantile(p: f64) -> f64 {
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        if cdf(middle) < p {
            low = middle
        } else {
            high = middle
        }
    }
    high
}

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut rng = Generator::new(1);
    let mut gap = || rng.uniform() - rng.uniform();
    let draws: Vec<f64> = (0..100_000).map(|_| gap().hypot(gap())).collect();

    let mut means = Table::new("The mean distance as the draws grow")
        .caption(
            "The standard error comes from the draws alone. The true error needs the exact answer.",
        )
        .column("draws", Align::Right)
        .column("estimate ± error", Align::Estimate)
        .column("true error", Align::Decimal);
    let mut ends = Table::new("The ends of the central 90% interval")
        .caption("The ends settle on two different numbers. Only their errors shrink.")
        .column("draws", Align::Right)
        .column("lower end", Align::Estimate)
        .column("upper end", Align::Estimate);
    for n in SIZES {
        let estimate = mean(&draws[..n])?;
        let miss = significant(estimate.value - exact_mean(), 2);
        means = means.row([count(n as u64), estimate.to_string(), miss]);
        let (low, high) = quantile_interval(&draws[..n], 0.9)?;
        ends = ends.row([count(n as u64), low.to_string(), high.to_string()]);
    }

    let (low, high) = quantile_interval(&draws, 0.9)?;
    let histogram = Figure::new("Where the distances fall")
        .caption("A twentieth of the 100,000 draws lie beyond each dashed line.")
        .alt("A histogram that rises from 0, peaks near 0.5 and fades by 1.2, with dashed lines near 0.13 and 0.93.")
        .panel(
            Panel::new("distance", "density")
                .mark(Mark::histogram(&draws, 0.0, 1.4, 56).label("draws"))
                .mark(Mark::vertical(low.value).label("central 90% interval"))
                .mark(Mark::vertical(high.value)),
        );

    let (intervals, misses) = intervals(&draws)?;
    let far = probability(draws.iter().map(|&d| d > 1.0))?;
    Ok(Exhibit::new()
        .table("means", &means)
        .table("ends", &ends)
        .figure("intervals", &intervals)
        .figure("histogram", &histogram)
        .number("misses", misses as f64)
        .number("mean", mean(&draws)?.against(exact_mean()))
        .number(
            "variance",
            variance(&draws)?.against(1.0 / 3.0 - exact_mean().powi(2)),
        )
        .number("far", far.against(1.0 - cdf(1.0)))
        .number("low", low.against(exact_quantile(0.05)))
        .number("high", high.against(exact_quantile(0.95))))
}

/// The 95% intervals of 50 separate runs, and how many of them miss.
fn intervals(draws: &[f64]) -> Result<(Figure, usize)> {
    let (mut hits, mut misses) = (Vec::new(), Vec::new());
    for (run, draws) in (1..=50).zip(draws.chunks(1_000)) {
        let (low, high) = mean(draws)?.interval(0.95)?;
        let group = if (low..=high).contains(&exact_mean()) {
            &mut hits
        } else {
            &mut misses
        };
        group.push((f64::from(run), low, high));
    }
    let missed = misses.len();
    let figure = Figure::new("Fifty runs, fifty intervals")
        .caption("Each bar is the 95% interval from 1,000 fresh draws. The answer is fixed, and the intervals are random.")
        .alt("Fifty vertical bars of nearly equal length, scattered about a level line at 0.521. Nearly all of them cross it.")
        .panel(
            Panel::new(Axis::new("run").whole().range(0.0, 51.0), "mean distance")
                .mark(Mark::horizontal(exact_mean()).colour(Colour::Orange).label("exact"))
                .mark(Mark::intervals(hits).colour(Colour::Blue).label("covers"))
                .mark(Mark::intervals(misses).colour(Colour::Ink).label("misses")),
        );
    Ok((figure, missed))
}
