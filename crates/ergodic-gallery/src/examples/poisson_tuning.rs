//! Other proposals for the Poisson walk, and why λ = 50 is worse.

use mh::worked::poisson::{self, Outcome, Steps};

use super::{meaning, plots};
use crate::error::Cause;
use crate::format::{count, significant};
use crate::report::Reruns;
use crate::{Align, Axis, Colour, Details, Figure, Mark, Panel, Quantity, Table};

/// The asymmetric proposal's chance of a step up.
const TILT: f64 = 0.6;

/// One target under three proposals.
struct Proposals {
    lambda: f64,
    unit: Outcome,
    tilted: Outcome,
    wide: Outcome,
    reach: usize,
}

/// Adds the comparison of proposals for λ = 5.
pub(super) fn with_proposals(details: Details, reruns: Reruns) -> Result<Details, Cause> {
    Ok(Proposals::run(5.0, reruns)?.add_to(details))
}

/// Adds the same for λ = 50, and the answer that it gives.
pub(super) fn with_answer(details: Details, reruns: Reruns) -> Result<Details, Cause> {
    let proposals = Proposals::run(50.0, reruns)?;
    let (small, large) = (poisson::exact(5.0, Steps::UNIT)?, &proposals.unit.exact);
    let time = |outcome: &Outcome| significant(outcome.exact.autocorrelation_time, 3);
    let answer = [
        format!(
            "Unit steps must diffuse across a law of width √λ, and that takes a time of order λ. \
             From λ = 5 to λ = 50 the exact chain's spectral gap falls from {:.4} to {:.4}, and \
             its autocorrelation time rises from {} to {}, which is {:.1} λ.",
            small.spectral_gap,
            large.spectral_gap,
            significant(small.autocorrelation_time, 3),
            time(&proposals.unit),
            large.autocorrelation_time / proposals.lambda,
        ),
        format!(
            "The lecture offers three guesses. Is the run too short? Its {} steps are worth only \
             {:.0} independent draws, but that is the symptom: a longer run pays the same price \
             for each. Is it the proposal's symmetry? No: stepping up with probability {TILT} \
             gives a time of {}. Is it the proposal's probabilities? Yes: they reach only the \
             nearest states. Steps of up to 4√λ, or {}, cut the time to {}.",
            count(poisson::DRAWS as u64),
            poisson::DRAWS as f64 / large.autocorrelation_time,
            time(&proposals.tilted),
            proposals.reach,
            time(&proposals.wide),
        ),
    ];
    Ok(proposals
        .add_to(details.with_answer(answer))
        .with_figure("cure", proposals.cure())
        .with_figure("scaling", scaling()?))
}

impl Proposals {
    fn run(lambda: f64, reruns: Reruns) -> Result<Self, Cause> {
        let (run, wide) = (reruns.up_to(1_000_000)?, Steps::wide(lambda)?);
        Ok(Self {
            lambda,
            unit: poisson::run(lambda, Steps::UNIT, &run)?,
            tilted: poisson::run(lambda, Steps::new(1, TILT)?, &run)?,
            wide: poisson::run(lambda, wide, &run)?,
            reach: wide.reach(),
        })
    }

    fn add_to(&self, details: Details) -> Details {
        let numbers = |name: &str, outcome: &Outcome| {
            let time = outcome.exact.autocorrelation_time;
            [
                Quantity::compared(format!("{name}_mean"), "E(X)", outcome.mean),
                Quantity::compared(
                    format!("{name}_acceptance"),
                    meaning::ACCEPTANCE,
                    outcome.acceptance,
                ),
                Quantity::exact(format!("{name}_autocorrelation_time"), meaning::TIME, time),
            ]
        };
        details
            .with_table("proposals", self.table())
            .with_numbers(numbers("asymmetric", &self.tilted))
            .with_numbers(numbers("wide", &self.wide))
            .with_numbers([Quantity::exact(
                "wide_reach",
                "the largest wide step",
                self.reach as f64,
            )])
    }

    /// The book prints this table and the figures, so they do not name the reach: finding it is
    /// the exercise `tune_poisson`.
    fn table(&self) -> Table {
        let row = |(name, outcome): (String, &Outcome)| {
            [
                name,
                format!("{:.3}", outcome.exact.acceptance),
                format!("{:.4}", outcome.exact.spectral_gap),
                format!("{:.1}", outcome.exact.autocorrelation_time),
                outcome.mean.estimate.to_string(),
            ]
        };
        let proposals = [
            ("±1".to_owned(), &self.unit),
            (format!("±1, up with chance {TILT}"), &self.tilted),
            ("wide, of order √λ".to_owned(), &self.wide),
        ];
        Table::new(format!("Three proposals for Poisson({})", self.lambda))
            .column("steps", Align::Left)
            .column("acceptance", Align::Right)
            .column("spectral gap", Align::Right)
            .column("τ", Align::Right)
            .column("mean", Align::Estimate)
            .rows(proposals.map(row))
            .caption(format!(
                "The autocorrelation time τ is {}. Only the mean is simulated, from {} steps. \
                 Hastings's ratio keeps the asymmetric walk on the same target.",
                meaning::TIME,
                count(self.unit.x.len() as u64)
            ))
    }

    fn cure(&self) -> Figure {
        let strip = |title: String, outcome: &Outcome| {
            let x = Axis::new("x").range(0.0, 80.0);
            plots::strip(title, x, 1, plots::first(&outcome.x, 2000))
        };
        Figure::new("The cure: steps of order √λ")
            .caption("The wide walk rejects far more often, and still crosses the law in a few steps.")
            .alt("Two traces. With unit steps the line climbs slowly and drifts in long waves. With wide steps it fills a band around 50 almost at once.")
            .panel(strip("steps of ±1".to_owned(), &self.unit))
            .panel(strip("steps of order √λ".to_owned(), &self.wide))
    }
}

fn scaling() -> Result<Figure, Cause> {
    let (mut unit, mut wide) = (Vec::new(), Vec::new());
    for lambda in [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0] {
        let time =
            |steps| poisson::exact(lambda, steps).map(|exact| (lambda, exact.autocorrelation_time));
        unit.push(time(Steps::UNIT)?);
        wide.push(time(Steps::wide(lambda)?)?);
    }
    let four_lambda = Mark::line([(1.0, 4.0), (100.0, 400.0)]).colour(Colour::Grey);
    let panel = Panel::new(
        Axis::new("λ").log(),
        Axis::new("autocorrelation time").log(),
    )
    .mark(four_lambda.dashed().label("4λ"))
    .mark(Mark::line(unit).colour(Colour::Orange).label("steps of ±1"))
    .mark(
        Mark::line(wide)
            .colour(Colour::Green)
            .label("steps of order √λ"),
    );
    Ok(Figure::new("The price of an independent draw, as λ grows")
        .caption("Both curves are exact. With unit steps the price grows in proportion to λ. With steps that match the law's width it does not grow.")
        .alt("On logarithmic axes, the time for unit steps rises along the line 4λ, while that for wide steps stays below 10.")
        .panel(panel))
}
