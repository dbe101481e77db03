//! Four chains on two far modes: stuck apart, mixing, and stuck together.

use anyhow::Result;
use ergodic_gallery::format::count;
use ergodic_gallery::{Align, Axis, Colour, Figure, Mark, Panel, Shape, Table};
use mcmc_diagnostics::{Verdict, rank_histograms, summarise};
use mh::{MetropolisHastings, RandomWalk, run_chains};

use crate::exhibits::Exhibit;

/// The modes are at 0 and here.
const FAR: f64 = 20.0;
const BINS: usize = 20;
const SPREAD: [f64; 4] = [-10.0, 0.0, 20.0, 30.0];
const CLOSE: [f64; 4] = [-3.0, -1.0, 1.0, 3.0];

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut figure = Figure::new("Three sets of four chains")
        .caption("The first 500 draws after burn-in, with a colour for each chain.")
        .alt("In the first panel two traces stay near 0 and two near 20. In the second all four jump between those levels. In the third all four stay near 0.");
    let mut ranks = Figure::new("Rank plots of the last page's three sets of chains")
.caption("Each line is one chain's histogram. Chains that are stuck apart divide the ranks between them. Chains that agree give level lines, even when all are wrong.")
.alt("In the first panel two lines are high for the lower half of the ranks, and two for the upper half. In the other two panels all four lines are level.");
    let mut table = Table::new("The same three sets, at 20,000 draws for each chain")
        .caption("The exact mean is 10. Each chain had a burn-in of 500 steps.")
        .column("starts, σ", Align::Left)
        .column("R-hat", Align::Right)
        .column("bulk size", Align::Right)
        .column("mean", Align::Estimate)
        .column("verdict", Align::Left);
    for (name, starts, std_dev) in [
        ("spread", SPREAD, 2.0),
        ("spread", SPREAD, 20.0),
        ("close", CLOSE, 2.0),
    ] {
        let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(std_dev)?);
        let chains = run_chains(&walk, &starts, 1, |chain| chain.burn_in(500)?.draws(20_000))?;

        let trace = |i: usize| Mark::trace(1, &chains[i][..500]).colour(Colour::nth(i));
        figure = figure.panel(
            Panel::new(Axis::new("draw").whole(), Axis::new("x").range(-5.0, 25.0))
                .title(format!("{name} starts, σ = {std_dev}"))
                .shape(Shape::Strip)
                .marks((0..chains.len()).map(trace)),
        );

        let histograms = rank_histograms(&chains, BINS)?;
        let outline = |(i, bins): (usize, &Vec<f64>)| {
            let total: f64 = bins.iter().sum();
            let corner = |k: usize| (k as f64 / BINS as f64, bins[k.min(BINS - 1)] / total);
            Mark::steps((0..=BINS).map(corner)).colour(Colour::nth(i))
        };
        ranks = ranks.panel(
            Panel::new(
                "rank, as a share of all the draws",
                Axis::new("share").range(0.0, 0.12),
            )
            .title(format!("{name} starts, σ = {std_dev}"))
            .shape(Shape::Strip)
            .marks(histograms.iter().enumerate().map(outline)),
        );

        let summary = summarise(&chains)?;
        let verdict = if summary.verdict() == Verdict::Passed {
            "passes"
        } else {
            "fails"
        };
        let size = summary.ess_bulk?.value;
        table = table.row([
            format!("{name}, {std_dev}"),
            format!("{:.3}", summary.rhat?),
            count(size.round() as u64),
            mc_basics::Estimate::correlated(summary.mean, summary.mcse_mean?, size).to_string(),
            verdict.to_owned(),
        ]);
    }
    Ok(Exhibit::new()
        .figure("traces", &figure)
        .figure("ranks", &ranks)
        .table("verdicts", &table))
}

/// An equal mixture of N(0, 1) and N(20, 1). The larger term is taken out, so nothing underflows.
fn log_density(x: &f64) -> f64 {
    let (a, b) = (-x * x / 2.0, -(x - FAR).powi(2) / 2.0);
    a.max(b) + (-(a - b).abs()).exp().ln_1p()
}
