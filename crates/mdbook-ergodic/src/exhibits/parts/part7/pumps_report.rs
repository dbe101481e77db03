//! Four chains for the pumps: their diagnostics, and answers to an engineer's questions.

use anyhow::Result;
use ergodic_gallery::format::count;
use ergodic_gallery::{Align, Table};
use gibbs::run_chains;
use gibbs::worked::pumps::{BETA, BURN_IN, State, sweep};
use mc_basics::{Estimate, quantile_interval};
use mcmc_diagnostics::{mcse_mean, summarise};

use crate::exhibits::Exhibit;

pub(super) fn exhibit() -> Result<Exhibit> {
    let starts = [0.01, 1.0, 10.0, 100.0].map(|value| [value; BETA + 1]);
    let chains = run_chains(&sweep(), &starts, 1, |chain| {
        chain.burn_in(BURN_IN)?.draws(5_000)
    })?;
    let values = |h: &dyn Fn(&State) -> f64| -> Vec<Vec<f64>> {
        chains
            .iter()
            .map(|chain| chain.iter().map(h).collect())
            .collect()
    };

    let mut table = Table::new("The report, from four chains of 5,000 sweeps")
        .caption("The error belongs to the simulation, and the interval to the posterior. The size is the smaller of the bulk and tail effective sizes.")
        .column("", Align::Left)
        .column("mean ± error", Align::Estimate)
        .column("95% interval", Align::Right)
        .column("R-hat", Align::Right)
        .column("size", Align::Right);
    for i in 0..=BETA {
        let draws = values(&|x| x[i]);
        let summary = summarise(&draws)?;
        let (low, high) = quantile_interval(&draws.concat(), 0.95)?;
        let size = summary.ess_bulk?.value.min(summary.ess_tail?.value);
        table = table.row([
            if i == BETA {
                "β".to_owned()
            } else {
                format!("pump {}", i + 1)
            },
            Estimate::correlated(summary.mean, summary.mcse_mean?, size).to_string(),
            format!("{:.3} to {:.3}", low.value, high.value),
            format!("{:.3}", summary.rhat?),
            count(size.round() as u64),
        ]);
    }

    let average = |h: &dyn Fn(&State) -> f64| -> Result<Estimate> {
        let draws = values(h);
        let (pooled, error) = (mc_basics::mean(draws.concat())?, mcse_mean(&draws)?);
        let size = pooled.effective_size * (pooled.standard_error / error).powi(2);
        Ok(Estimate::correlated(pooled.value, error, size))
    };
    let tenth_is_worst = |x: &State| f64::from(x[..9].iter().all(|&rate| rate < x[9]));
    Ok(Exhibit::new()
        .table("report", &table)
        .number("tenth_is_worst", average(&tenth_is_worst)?)
        .number("seventh_survives", average(&|x| (-x[6]).exp())?))
}
