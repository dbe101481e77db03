//! A coin's posterior by rejection from its flat prior, as the data grow.

use anyhow::Result;
use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Figure, Mark, Panel, Table};
use mc_basics::{Generator, mean};
use rejection::{BoxSampler, Sampler};
use statrs::function::beta::ln_beta;

use crate::exhibits::Exhibit;

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut exhibit = Exhibit::new();
    let mut table = Table::new("More data, fewer draws kept")
        .caption("In each row 35% of the tosses are heads. A hundred times the data makes the posterior about ten times narrower.")
        .column("tosses", Align::Right)
        .column("ln m", Align::Decimal)
        .column("share kept", Align::Estimate)
        .column("exact", Align::Decimal);
    let mut rng = Generator::new(1);
    for (tosses, draws) in [(20, 50_000), (200, 10_000), (2_000, 10_000)] {
        let (heads, tails) = (0.35 * tosses as f64, 0.65 * tosses as f64);
        let log_f = |p: &f64| heads * p.ln() + tails * (1.0 - p).ln();
        let (log_m, log_c) = (log_f(&0.35), ln_beta(heads + 1.0, tails + 1.0));
        let sample = BoxSampler::new(log_f, 0.0..1.0, log_m)?.draws(draws, &mut rng)?;
        let (kept, exact) = (sample.acceptance()?, (log_c - log_m).exp());
        table = table.row([
            count(tosses),
            significant(log_m, 4),
            kept.to_string(),
            significant(exact, 3),
        ]);
        if tosses == 20 {
            let figure = Figure::new("The posterior after 7 heads in 20 tosses")
                .caption("The sampler never saw the constant that scales the exact curve.")
                .alt("A histogram that peaks at 0.35 and follows the exact Beta(8, 14) density.")
                .panel(
                    Panel::new("chance of heads", "density")
                        .mark(Mark::histogram(&sample.values, 0.0, 1.0, 50).label("draws"))
                        .mark(
                            Mark::curve(0.001, 0.999, |p| (log_f(&p) - log_c).exp()).label("exact"),
                        ),
                );
            exhibit = exhibit
                .figure("posterior", &figure)
                .number(
                    "mean",
                    mean(&sample.values)?.against((heads + 1.0) / (heads + tails + 2.0)),
                )
                .number("kept", kept.against(exact));
        }
    }
    Ok(exhibit.table("cost", &table))
}
