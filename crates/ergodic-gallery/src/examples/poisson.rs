//! A Poisson law from a walk with unit steps.

use mc_basics::worked::Run;
use mh::worked::poisson::{self, Outcome, Steps};

use super::{EHLERS, meaning, plots, poisson_tuning};
use crate::error::Cause;
use crate::format::significant;
use crate::report::{Present, Reruns};
use crate::{Align, Axis, Details, Draws, Example, Figure, Mark, Quantity, Table};

pub(super) const LAMBDA_5: Example = Example {
    name: "poisson-5",
    title: "Poisson(5) by steps of ±1",
    description: "A Metropolis walk on 0, 1, 2, … proposes a step up or down, or from 0 to stay, \
        and needs only the ratios of the Poisson probabilities. It starts at 1, with no burn-in.",
    sources: &[EHLERS],
    library: "mh",
    draws: Some(poisson::DRAWS),
    question: None,
    runner: |run| Walk::run(5.0, run),
};

pub(super) const LAMBDA_50: Example = Example {
    name: "poisson-50",
    title: "Poisson(50) by steps of ±1",
    question: Some("Why is λ = 50 so much worse than λ = 5?"),
    runner: |run| Walk::run(50.0, run),
    ..LAMBDA_5
};

/// The lecture's table for λ = 5 and k = 0, …, 15: its simulated column, and its exact one.
const LECTURE: [[f64; 16]; 2] = [
    [
        0.0062, 0.0323, 0.0748, 0.1366, 0.1797, 0.1837, 0.1451, 0.1028, 0.0644, 0.0393, 0.0214,
        0.0097, 0.0027, 0.0012, 0.0001, 0.0000,
    ],
    [
        0.0067, 0.0337, 0.0842, 0.1404, 0.1755, 0.1755, 0.1462, 0.1044, 0.0653, 0.0363, 0.0181,
        0.0082, 0.0034, 0.0013, 0.0005, 0.0002,
    ],
];

struct Walk {
    lambda: f64,
    outcome: Outcome,
}

impl Present for Walk {
    fn quantities(&self) -> Vec<Quantity> {
        let (outcome, exact) = (&self.outcome, &self.outcome.exact);
        vec![
            Quantity::compared("mean", "E(X)", outcome.mean),
            Quantity::compared("variance", "Var(X)", outcome.variance),
            Quantity::compared(
                "move_rate",
                "the share of steps that change the state",
                outcome.move_rate,
            ),
            Quantity::exact(
                "acceptance",
                "the share accepted, counting stays at 0",
                exact.acceptance,
            ),
            Quantity::exact("lag1", meaning::LAG1, outcome.lag1.exact),
            Quantity::exact("spectral_gap", meaning::GAP, exact.spectral_gap),
            Quantity::exact(
                "autocorrelation_time",
                meaning::TIME,
                exact.autocorrelation_time,
            ),
            Quantity::exact(
                "steps_from_1_to_tv_0.01",
                "the steps until total variation is 0.01",
                exact.steps_to_tv_001 as f64,
            ),
        ]
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let details = Details::default()
            .with_figure("trace", self.trace())
            .with_figure("autocorrelation", self.autocorrelation()?)
            .with_figure("histogram", self.histogram());
        if self.lambda == 5.0 {
            let details = details.with_table("probabilities", self.beside_the_lecture());
            Ok(self.with_notes(poisson_tuning::with_proposals(details, reruns)?))
        } else {
            let start = self.probabilities("far below the mean", 0..=15).caption(
                "These states are all but impossible under Poisson(50). The walk was there only on its way up from 1, which is what burn-in would remove.",
            );
            let centre = self
                .probabilities("around the mean", (35..=65).step_by(2))
                .caption(
                    "Neighbouring shares err in the same direction, because the walk lingers.",
                );
            let details = details
                .with_table("probabilities", start)
                .with_table("centre", centre);
            poisson_tuning::with_answer(details, reruns)
        }
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::of("x", &self.outcome.x)
    }
}

impl Walk {
    fn run(lambda: f64, run: &Run) -> Result<Box<dyn Present>, Cause> {
        let outcome = poisson::run(lambda, Steps::UNIT, run)?;
        Ok(Box::new(Self { lambda, outcome }))
    }

    fn trace(&self) -> Figure {
        let (lambda, steps) = (self.lambda, self.outcome.exact.steps_to_tv_001);
        let panel = plots::trace(Axis::new("x").whole(), 1, &self.outcome.x);
        Figure::new(format!("The walk for λ = {lambda}"))
            .caption(format!("From its start at 1, it takes {steps} steps to come within 0.01 of the Poisson law in total variation."))
            .alt(format!("A jagged line that climbs from 1 and then wanders around {lambda}."))
            .panel(panel.mark(plots::exact(Mark::horizontal(lambda)).label("exact mean")))
    }

    fn autocorrelation(&self) -> Result<Figure, Cause> {
        let exact = &self.outcome.exact;
        let line = plots::exact(Mark::line(plots::indexed(&exact.autocorrelation)));
        Ok(Figure::new(format!("Autocorrelations for λ = {}", self.lambda))
            .caption(format!(
                "The exact ones come from the chain's matrix. They make {} steps worth one independent draw.",
                significant(exact.autocorrelation_time, 3)
            ))
            .alt(format!(
                "Bars beside a curve that falls from 1 at lag 0 to {:.2} at lag 50.",
                exact.autocorrelation[poisson::MAX_LAG]
            ))
            .panel(plots::autocorrelation(&self.outcome.x)?.mark(line)))
    }

    fn histogram(&self) -> Figure {
        let reach = 3.5 * self.lambda.sqrt();
        let states = (self.lambda - reach) as usize..=(self.lambda + reach) as usize + 2;
        let share = |k| self.outcome.frequencies[k];
        let probability = |k| self.outcome.exact.probabilities[k];
        Figure::new(format!(
            "Time spent in each state, against Poisson({})",
            self.lambda
        ))
        .caption("A rejected proposal counts as another visit to the same state.")
        .alt(format!(
            "Bars, with the exact probabilities as dots that peak near {}.",
            self.lambda
        ))
        .panel(plots::masses("k", states, share, probability))
    }

    fn probabilities(&self, title: &str, states: impl Iterator<Item = usize>) -> Table {
        let row = |k: usize| {
            let exact = match self.outcome.exact.probabilities[k] {
                tiny @ ..1e-4 => format!("{tiny:.1e}"),
                p => format!("{p:.4}"),
            };
            [
                k.to_string(),
                format!("{:.4}", self.outcome.frequencies[k]),
                exact,
            ]
        };
        Table::new(format!("P(X = k) {title}"))
            .column("k", Align::Right)
            .column("our run", Align::Right)
            .column("exact", Align::Decimal)
            .rows(states.map(row))
    }

    fn beside_the_lecture(&self) -> Table {
        let (ours, exact) = (&self.outcome.frequencies, &self.outcome.exact.probabilities);
        let row = |k: usize| {
            let shares = [LECTURE[0][k], ours[k], LECTURE[1][k], exact[k]];
            [k.to_string()]
                .into_iter()
                .chain(shares.map(|p| format!("{p:.4}")))
        };
        Table::new("P(X = k), approximate and exact")
            .column("k", Align::Right)
            .column("lecture's run", Align::Right)
            .column("our run", Align::Right)
            .column("lecture's exact", Align::Right)
            .column("our exact", Align::Right)
            .rows((0..16).map(row))
            .caption(
                "The two runs differ by chance. The two exact columns should not differ at all.",
            )
    }

    fn with_notes(&self, details: Details) -> Details {
        let even: f64 = self.outcome.exact.probabilities.iter().step_by(2).sum();
        details
            .with_note("Step 4 of the lecture's algorithm has λ/i for the move up from i to j = i + 1. It is λ/j, as in the lecture's own code.")
            .with_note("The lecture sums the autocorrelation's denominator over n − k terms, which can take it outside [−1, 1]. We sum over all n.")
            .with_note(format!(
                "Not every proposal will do: the chain must be able to reach every state. Steps \
                 of ±2 from 1 satisfy detailed balance, but never visit an even number, and so \
                 miss {:.0} % of this law.",
                100.0 * even
            ))
    }
}
