//! The AR(1) chain, and the random walk beside it.

use chain_theory::worked::ar1::{self, Outcome, RHO};
use mc_basics::Normal;

use super::{OSORIO, meaning, plots};
use crate::error::Cause;
use crate::report::{Present, Reruns};
use crate::{Axis, Colour, Details, Draws, Example, Figure, Mark, Panel, Quantity};

pub(super) const EXAMPLE: Example = Example {
    name: "ar1",
    title: "a chain with a stationary law",
    description: "X′ = 0.9 X + N(0, 1), from X₀ ~ N(0, 1), settles on N(0, 1/0.19). The plain \
        random walk, with 1 in place of 0.9, has no stationary law.",
    sources: &[OSORIO],
    library: "chain-theory",
    draws: Some(ar1::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(ar1::run(run)?)),
};

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        vec![
            Quantity::compared("variance", "the stationary variance", self.variance),
            Quantity::compared("lag1", meaning::LAG1, self.lag1),
            Quantity::exact(
                "autocorrelation_time",
                meaning::TIME,
                self.autocorrelation_time,
            ),
        ]
    }

    fn details(&self, _: Reruns) -> Result<Details, Cause> {
        let trace = Figure::new("The AR(1) chain")
            .caption(
                "Each step pulls it a tenth of the way back to 0, so it never strays for long.",
            )
            .alt("A jagged line that keeps crossing 0 and stays between about −8 and 8.")
            .panel(plots::trace(Axis::new("x").range(-10.0, 10.0), 1, &self.x));

        let law = Normal::with_variance(0.0, self.variance.exact)?;
        let density = Figure::new("The AR(1) chain's draws against N(0, 1/0.19)")
            .caption("The draws are dependent, yet over time they fill out the stationary law.")
            .alt("A histogram under a bell curve with standard deviation 2.3.")
            .panel(plots::density("x", &self.x, (-10.0, 10.0), |x| {
                law.log_density(x).exp()
            }));

        let exact = plots::exact(Mark::curve(0.0, 50.0, |lag| RHO.powf(lag)));
        let autocorrelation = Figure::new("The AR(1) chain's autocorrelations")
            .caption(format!(
                "They fall as 0.9 to the power of the lag, so {:.0} steps are worth one independent draw.",
                self.autocorrelation_time
            ))
            .alt("Bars beside a curve that falls from 1 at lag 0 to nearly 0 at lag 40.")
            .panel(plots::autocorrelation(&self.x)?.mark(exact));

        Ok(Details::default()
            .with_figure("trace", trace)
            .with_figure("density", density)
            .with_figure("autocorrelation", autocorrelation)
            .with_figure("random-walk", random_walk(self)))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        let value = |i: usize, j: usize| [&self.x, &self.random_walk][j][i];
        Draws::new(["x", "random_walk"], self.x.len(), value)
    }
}

fn random_walk(outcome: &Outcome) -> Figure {
    // After t steps its variance is 1 + t. Squares put more points where the band curves most.
    let times = (0..=60).map(|i| outcome.x.len() as f64 * (f64::from(i) / 60.0).powi(2));
    let band = times.map(|t| (t, -2.0 * (1.0 + t).sqrt(), 2.0 * (1.0 + t).sqrt()));
    let panel = Panel::new(Axis::new("step").whole(), "x")
        .mark(
            Mark::band(band)
                .colour(Colour::Grey)
                .label("± 2 standard deviations"),
        )
        .mark(Mark::trace(1, &outcome.x).label("AR(1)"))
        .mark(
            Mark::trace(1, &outcome.random_walk)
                .colour(Colour::Purple)
                .label("random walk"),
        );
    Figure::new("The random walk has no stationary law")
        .caption("Both chains are driven by the same noise. With nothing to pull it back, the walk spreads as √t for ever.")
        .alt("One line stays in a thin strip around 0. The other drifts, in a band that keeps widening.")
        .panel(panel)
}
