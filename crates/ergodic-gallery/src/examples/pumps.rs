//! The ten pumps: a hierarchical model of real data.

use gibbs::worked::pumps::{self, BETA, FAILURES, Outcome, TIMES};
use mc_basics::quantile_interval;

use super::plots;
use crate::error::Cause;
use crate::format::{count, significant};
use crate::report::{Present, Reruns};
use crate::{
    Align, Axis, Colour, Details, Draws, Example, Figure, Mark, Panel, Quantity, Source, Table,
};

pub(super) const EXAMPLE: Example = Example {
    name: "pumps",
    title: "a hierarchical model of real data",
    description: "Ten pumps at a nuclear power plant fail as Poisson processes, each at a rate of \
        its own. The rates are Gamma with shape 1.8 and rate β, and β is Gamma with shape 0.01 \
        and rate 1. Every conditional is a Gamma, so a Gibbs sampler draws from the posterior.",
    sources: &[Source {
        name: "ours",
        credit: "Our own example, on the data of Gaver and O'Muircheartaigh (1987)",
    }],
    library: "gibbs",
    draws: Some(pumps::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(pumps::run(run)?)),
};

const MEAN_BETA: &str = "the posterior mean of β";

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        vec![
            Quantity::compared("mean_beta", MEAN_BETA, self.mean_beta),
            Quantity::compared("mean_rate_1", "pump 1's mean rate", self.mean_rates[0]),
            Quantity::compared("mean_rate_10", "pump 10's mean rate", self.mean_rates[9]),
        ]
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let metropolis = pumps::run_with_metropolis(&reruns.up_to(200_000)?)?;
        let beta = column(self, BETA);
        let line = plots::exact(Mark::horizontal(self.mean_beta.exact)).label("exact mean");
        let trace = Figure::new("The first sweeps of β")
            .caption(format!("After {} sweeps of burn-in. A trace with no slow waves is what quick mixing looks like.", pumps::BURN_IN))
            .alt("A dense jagged band around 2.5, with no trend.")
            .panel(plots::trace("β", 1, plots::first(&beta, 1000)).mark(line));
        let rate = |i: usize| {
            Quantity::compared(
                format!("mean_rate_{}", i + 1),
                "a rate's posterior mean",
                self.mean_rates[i],
            )
        };
        Ok(Details::default()
            .with_table("posterior", posterior(self))
            .with_figure("rates", rates(self)?)
            .with_figure("trace", trace)
            .with_table("updates", updates(self, &metropolis))
            .with_list("failures", "a pump's failures", &FAILURES)
            .with_list("times", "a pump's time in service", &TIMES)
            .with_numbers((1..BETA - 1).map(rate))
            .with_numbers([Quantity::compared(
                "metropolis_mean_beta",
                MEAN_BETA,
                metropolis.mean_beta,
            )]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        let rates = (1..=BETA).map(|i| format!("rate[{i}]"));
        let variables = rates.chain(["beta".to_owned()]);
        Draws::new(variables, self.states.len(), |i, j| self.states[i][j])
    }
}

fn column(outcome: &Outcome, j: usize) -> Vec<f64> {
    outcome.states.iter().map(|state| state[j]).collect()
}

fn posterior(outcome: &Outcome) -> Table {
    let row = |i: usize| {
        [
            (i + 1).to_string(),
            FAILURES[i].to_string(),
            format!("{:.2}", TIMES[i]),
            format!("{:.4}", FAILURES[i] / TIMES[i]),
            format!("{:.4}", outcome.mean_rates[i].exact),
            outcome.mean_rates[i].estimate.to_string(),
        ]
    };
    Table::new("The data, and each rate's posterior mean")
        .column("pump", Align::Right)
        .column("failures", Align::Right)
        .column("time", Align::Right)
        .column("raw rate", Align::Right)
        .column("exact", Align::Right)
        .column("estimate ± error", Align::Estimate)
        .rows((0..BETA).map(row))
        .caption("Times are in thousands of hours. The raw rate is failures divided by time. The exact means come from one integral over β.")
}

fn rates(outcome: &Outcome) -> Result<Figure, Cause> {
    let pump = |i: usize| (i + 1) as f64;
    let mut intervals = Vec::new();
    for i in 0..BETA {
        let (low, high) = quantile_interval(&column(outcome, i), 0.95)?;
        intervals.extend([
            (pump(i), low.value),
            (pump(i), high.value),
            (f64::NAN, f64::NAN),
        ]);
    }
    let means = (0..BETA).map(|i| (pump(i), outcome.mean_rates[i].estimate.value));
    let raw = (0..BETA).map(|i| (pump(i) + 0.25, FAILURES[i] / TIMES[i]));
    let x = Axis::new("pump").whole().range(0.5, 10.5);
    let panel = Panel::new(x, Axis::new("failures in 1,000 hours").log())
        .mark(Mark::line(intervals).label("95 % interval"))
        .mark(
            Mark::points(means)
                .colour(Colour::Blue)
                .label("posterior mean"),
        )
        .mark(Mark::points(raw).colour(Colour::Ink).label("raw rate"));
    Ok(Figure::new("The ten failure rates")
        .caption("A pump with few failures says little about itself, so its interval is wide, and leans on what the others say about β.")
        .alt("Ten upright intervals on a logarithmic axis, from about 0.07 for pump 1 to about 1.8 for pump 10. Those of pumps 2, 7 and 8 are the widest.")
        .panel(panel))
}

fn updates(direct: &Outcome, metropolis: &Outcome) -> Table {
    let row = |name: &str, outcome: &Outcome| {
        let estimate = outcome.mean_beta.estimate;
        let [sweeps, size] = [
            outcome.states.len() as u64,
            estimate.effective_size.round() as u64,
        ]
        .map(count);
        [name.to_owned(), sweeps, size, estimate.to_string()]
    };
    Table::new("Two ways to update β")
        .column("update", Align::Left)
        .column("sweeps", Align::Right)
        .column("effective size", Align::Right)
        .column("mean of β", Align::Estimate)
        .row(row("a draw from its conditional", direct))
        .row(row("a Metropolis step", metropolis))
        .caption(format!(
            "The exact mean is {}. A Metropolis step serves where a conditional cannot be drawn, at some cost in effective size.",
            significant(direct.mean_beta.exact, 5)
        ))
}
