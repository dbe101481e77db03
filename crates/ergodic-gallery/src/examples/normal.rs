//! N(0, 1) from a random walk, with three proposal variances.

use mc_basics::Normal;
use mh::worked::normal::{self, Outcome};

use super::{OSORIO, meaning, normal_tuning, plots};
use crate::error::Cause;
use crate::format::{count, significant};
use crate::report::{Present, Reruns};
use crate::{Axis, Details, Draws, Example, Figure, Quantity};

/// The lecture's proposal variances.
pub(super) const VARIANCES: [f64; 3] = [0.1, 0.5, 10.0];

pub(super) const SMALL_STEPS: Example = Example {
    name: "normal-0.1",
    title: "N(0, 1) with proposal variance 0.1",
    description: "A Metropolis walk on the target N(0, 1) proposes its present state plus a \
        normal step. The number in the example's name is that step's variance, and not its \
        standard deviation.",
    sources: &[OSORIO],
    library: "mh",
    draws: Some(normal::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(normal::run(VARIANCES[0], run)?)),
};

pub(super) const MEDIUM_STEPS: Example = Example {
    name: "normal-0.5",
    title: "N(0, 1) with proposal variance 0.5",
    runner: |run| Ok(Box::new(normal::run(VARIANCES[1], run)?)),
    ..SMALL_STEPS
};

pub(super) const LARGE_STEPS: Example = Example {
    name: "normal-10",
    title: "N(0, 1) with proposal variance 10",
    question: Some("Which proposal variance is best?"),
    runner: |run| Ok(Box::new(normal::run(VARIANCES[2], run)?)),
    ..SMALL_STEPS
};

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        let time = self.exact.autocorrelation_time;
        vec![
            Quantity::compared("mean", "E(X)", self.mean),
            Quantity::compared("variance", "Var(X)", self.variance),
            Quantity::compared("acceptance", meaning::ACCEPTANCE, self.acceptance),
            Quantity::compared("lag1", meaning::LAG1, self.lag1).with_digits(4),
            Quantity::exact("autocorrelation_time", meaning::TIME, time).with_digits(4),
        ]
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let (variance, time) = (
            self.exact.proposal_variance,
            self.exact.autocorrelation_time,
        );
        let (first, end) = plots::last(&self.x, 1000);
        let trace = Figure::new(format!("The last {} steps, with proposal variance {variance}", count(end.len() as u64)))
            .caption(format!(
                "In the long run {:.0} % of proposals are accepted. A level stretch is a run of rejections.",
                100.0 * self.exact.acceptance
            ))
            .alt("A jagged line that wanders around 0, mostly between −2 and 2.")
            .panel(plots::trace(Axis::new("x").range(-4.0, 4.0), first, end));

        let target = Normal::with_variance(0.0, 1.0)?;
        let histogram = Figure::new(format!(
            "The draws with proposal variance {variance}, against N(0, 1)"
        ))
        .caption(format!(
            "These {} steps are worth about {} independent draws.",
            count(self.x.len() as u64),
            count((self.x.len() as f64 / time).round() as u64)
        ))
        .alt("A histogram under the standard normal density.")
        .panel(plots::density("x", &self.x, (-4.0, 4.0), |x| {
            target.log_density(x).exp()
        }));

        let autocorrelation = Figure::new(format!(
            "Autocorrelations with proposal variance {variance}"
        ))
        .caption(format!(
            "The exact autocorrelation time, 1 plus twice the sum over all lags from 1, is {}.",
            significant(time, 3)
        ))
        .alt(format!(
            "Bars that start at 1, and fall by about {:.0} % from one lag to the next.",
            100.0 * (1.0 - self.exact.lag1)
        ))
        .panel(plots::autocorrelation(&self.x)?);

        let details = Details::default()
            .with_figure("trace", trace)
            .with_figure("histogram", histogram)
            .with_figure("autocorrelation", autocorrelation);
        if variance == VARIANCES[2] {
            normal_tuning::with_answer(details, reruns)
        } else {
            Ok(details.with_note("The example normal-10 sets the three variances side by side, and finds the best of all."))
        }
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::of("x", &self.x)
    }
}
