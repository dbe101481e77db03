//! Error bars on the AR(1) chain with ρ = 0.9, whose autocorrelation time is 19.

use anyhow::Result;
use chain_theory::{Kernel, from_fn};
use ergodic_gallery::{Align, Axis, Colour, Figure, Mark, Panel, Table};
use mc_basics::{Estimate, Generator, probability};
use mcmc_diagnostics::{autocorrelation, batch_means};

use crate::exhibits::Exhibit;

const RHO: f64 = 0.9;
const VARIANCE: f64 = 1.0 / (1.0 - RHO * RHO);
const TAU: f64 = (1.0 + RHO) / (1.0 - RHO);
const DRAWS: usize = 5_000;
const RUNS: u64 = 400;

pub(super) fn exhibit() -> Result<Exhibit> {
    let (mut naive, mut effective, mut batched) = (Vec::new(), Vec::new(), Vec::new());
    for index in 0..RUNS {
        let x = run(index)?;
        naive.push(mc_basics::mean(&x)?);
        effective.push(mcmc_diagnostics::mean(&x)?);
        batched.push(batch_means(&x, 20)?);
    }
    let true_error = (VARIANCE * TAU / DRAWS as f64).sqrt();
    let mut table = Table::new("Three error bars, tried on 400 runs of 5,000 steps")
        .caption(format!("The true standard error is {true_error:.3}. The last column is the share of the 95% intervals that hold the true mean."))
        .column("method", Align::Left)
        .column("average error bar", Align::Right)
        .column("coverage", Align::Estimate);
    for (name, estimates) in [
        ("s/√n", &naive),
        ("effective size", &effective),
        ("20 batch means", &batched),
    ] {
        let error = mc_basics::mean(estimates.iter().map(|e| e.standard_error))?;
        table = table.row([
            name.to_owned(),
            format!("{:.3}", error.value),
            coverage(estimates)?.to_string(),
        ]);
    }
    Ok(Exhibit::new()
        .table("coverage", &table)
        .figure("partial-sums", &partial_sums()?)
        .number("naive_coverage", coverage(&naive)?))
}

/// A run that starts from the stationary law.
fn run(index: u64) -> Result<Vec<f64>> {
    let mut rng = Generator::stream(1, index);
    let start = VARIANCE.sqrt() * rng.standard_normal();
    let ar1 = from_fn(|x: &f64, rng| RHO * x + rng.standard_normal());
    Ok(ar1.chain(start, &mut rng)?.draws(DRAWS)?)
}

fn coverage(estimates: &[Estimate]) -> Result<Estimate> {
    let mut covers = Vec::new();
    for estimate in estimates {
        let (low, high) = estimate.interval(0.95)?;
        covers.push((low..=high).contains(&0.0));
    }
    Ok(probability(covers)?)
}

fn partial_sums() -> Result<Figure> {
    let sums = |rho: Vec<f64>| {
        let mut tau = 1.0;
        Mark::line((1..rho.len()).map(|k| {
            tau += 2.0 * rho[k];
            (k as f64, tau)
        }))
    };
    let mut panel = Panel::new(Axis::new("last lag in the sum").log(), "estimate of τ");
    for index in 0..5 {
        let label = if index == 0 { "five runs" } else { "" };
        let rho = autocorrelation(&run(index)?, DRAWS - 1)?;
        panel = panel.mark(sums(rho).colour(Colour::Blue).label(label));
    }
    let exact = (0..DRAWS).map(|k| RHO.powi(k as i32)).collect();
    Ok(Figure::new("More lags do not give a better estimate")
        .caption("The exact sum settles at 19 by about lag 50. Beyond that, each run only adds noise.")
        .alt("Five lines climb with the exact curve towards 19, then scatter widely, and all end at 0.")
        .panel(panel.mark(sums(exact).colour(Colour::Orange).label("exact"))))
}
