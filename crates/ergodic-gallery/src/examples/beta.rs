//! Beta(2.7, 6.3) by rejection.

use mc_basics::Generator;
use rejection::worked::beta::{self, ENVELOPE, Method, Outcome, TARGET, log_density};
use rejection::{BoxSampler, EnvelopeSampler, Sampler};

use super::{KTH, plots};
use crate::error::Cause;
use crate::format::significant;
use crate::report::{Present, Reruns};
use crate::{Align, Axis, Colour, Details, Draws, Example, Figure, Mark, Panel, Quantity, Table};

pub(super) const EXAMPLE: Example = Example {
    name: "beta",
    title: "Beta(2.7, 6.3) by rejection",
    description: "Throw darts under a roof m g(x), and keep those that land under the density. \
        The roof is a box, with m from calculus or from a grid, and with or without the density's \
        constant. Then it is a Beta(2, 6) envelope of our own choosing.",
    sources: &[KTH],
    library: "rejection",
    draws: Some(beta::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(beta::run(run)?)),
};

const DARTS: usize = 600;

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        let (from_box, envelope) = (&self.from_box, &self.from_envelope);
        vec![
            Quantity::compared("mean", "E(X)", from_box.mean),
            Quantity::compared("variance", "Var(X)", from_box.variance),
            Quantity::compared(
                "box_acceptance",
                "the share kept from the box",
                from_box.acceptance,
            ),
            Quantity::compared(
                "beta_2_6_acceptance",
                "the share kept under the envelope",
                envelope.acceptance,
            ),
            Quantity::exact("box_m", "the density's greatest height", from_box.m),
            Quantity::exact(
                "beta_2_6_m",
                "the greatest ratio of density to envelope",
                envelope.m,
            ),
        ]
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let (log_f, log_g) = (log_density(TARGET), log_density(ENVELOPE));
        let (box_m, m) = (self.from_box.m, self.from_envelope.m);
        let mut rng = reruns.up_to(DARTS)?.stream(0);

        let in_box = BoxSampler::new(log_f, 0.0..1.0, box_m.ln())?;
        let box_figure = Figure::new("Darts in a box")
            .caption(format!("The box has area m = {box_m:.2} and the density has area 1, so one dart in {box_m:.2} is kept."))
            .alt("Dots fill a rectangle evenly. Those under a hump that touches its top near x = 0.24 are coloured, and the rest are grey.")
            .panel(darts(&in_box, |_| box_m, &mut rng)?);
        let under = EnvelopeSampler::new(log_f, beta::draw_envelope, log_g, m.ln())?;
        let envelope_figure = Figure::new("Darts under a Beta(2, 6) envelope")
            .caption(format!("A roof of nearly the right shape has area m = {m:.2}, so fewer darts are wasted."))
            .alt("Dots fill the area under a tall hump. Those under a lower hump, which it touches on the right, are coloured, and the rest are grey.")
            .panel(darts(&under, |x| m * log_g(&x).exp(), &mut rng)?);
        let values = &self.from_box.sample.values;
        let histogram = Figure::new("The draws that were kept")
            .caption("Rejection is exact: each draw has the target's law, and is independent of the others.")
            .alt("A histogram under the Beta(2.7, 6.3) density, which peaks near 0.24.")
            .panel(plots::density("x", values, (0.0, 1.0), |x| log_f(&x).exp()));

        let mean_trials = mc_basics::mean(self.from_box.sample.trials.iter().map(|&n| n as f64))?;
        Ok(Details::default()
            .with_table("samplers", samplers(self))
            .with_figure("box", box_figure)
            .with_figure("envelope", envelope_figure)
            .with_figure("histogram", histogram)
            .with_figure("trials", trials(&self.from_box))
            .with_note(
                "The lecture gives the box's acceptance as 1/m, which holds here because the \
                 interval has length 1. On [a, b] it is 1/(m(b − a)).",
            )
            .with_numbers([
                Quantity::exact("grid_m", "m found on a grid", self.from_grid.m),
                Quantity::exact(
                    "unnormalised_m",
                    "m without the constant",
                    self.unnormalised.m,
                ),
                Quantity::compared(
                    "mean_trials",
                    "the trials for one draw",
                    mean_trials.against(box_m),
                ),
            ]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        let samples = [&self.from_box.sample, &self.from_envelope.sample];
        let value = move |i: usize, j: usize| {
            let sample = samples[j / 2];
            [sample.values[i], sample.trials[i] as f64][j % 2]
        };
        let variables = ["x", "trials", "envelope_x", "envelope_trials"];
        Draws::new(variables, samples[0].values.len(), value)
    }
}

fn samplers(outcome: &Outcome) -> Table {
    let row = |(name, method): (&str, &Method)| {
        [
            name.to_owned(),
            significant(method.m, 6),
            format!("{:.4}", method.acceptance.exact),
            method.acceptance.estimate.to_string(),
            method.mean.estimate.to_string(),
        ]
    };
    let methods = [
        ("box", &outcome.from_box),
        ("grid m", &outcome.from_grid),
        ("unnormalised", &outcome.unnormalised),
        ("envelope", &outcome.from_envelope),
    ];
    Table::new("Four samplers, one law")
        .column("sampler", Align::Left)
        .column("m", Align::Decimal)
        .column("exact share", Align::Right)
        .column("share kept", Align::Estimate)
        .column("mean", Align::Estimate)
        .rows(methods.map(row))
        .caption("Leaving out the density's constant changes m, and nothing else. A closer roof changes the cost, and nothing else.")
}

fn darts(
    sampler: &impl Sampler<f64>,
    roof: impl Fn(f64) -> f64,
    rng: &mut Generator,
) -> Result<Panel, Cause> {
    let (mut kept, mut rejected) = (Vec::new(), Vec::new());
    for _ in 0..DARTS {
        let trial = sampler.trial(rng)?;
        let pile = if trial.accepted {
            &mut kept
        } else {
            &mut rejected
        };
        pile.push((trial.candidate, trial.u * roof(trial.candidate)));
    }
    let log_f = log_density(TARGET);
    let density = Mark::curve(0.0, 1.0, |x| log_f(&x).exp());
    Ok(Panel::new(Axis::new("x").range(0.0, 1.0), "height")
        .mark(
            Mark::points(rejected)
                .colour(Colour::Grey)
                .label("rejected"),
        )
        .mark(Mark::points(kept).label("kept"))
        .mark(
            Mark::curve(0.0, 1.0, roof)
                .colour(Colour::Ink)
                .dashed()
                .label("roof"),
        )
        .mark(density.colour(Colour::Orange).label("density")))
}

fn trials(method: &Method) -> Figure {
    let (trials, p) = (&method.sample.trials, method.acceptance.exact);
    let share = |k| trials.iter().filter(|&&n| n == k as u64).count() as f64 / trials.len() as f64;
    let geometric = |k: usize| p * (1.0 - p).powi(k as i32 - 1);
    Figure::new("The trials for one draw from the box")
        .caption(format!("Their number is geometric, with mean m = {:.2}.", method.m))
        .alt("Bars that fall by the same factor from one trial to the next, with the geometric probabilities as dots.")
        .panel(plots::masses("trials", 1..=12, share, geometric))
}
