//! A likelihood with an unknown constant, by the exchange algorithm.

use mc_basics::Discrete;
use mh::worked::intractable::{self, OBSERVED_Y, Outcome, SUPPORT};

use super::{EHLERS, meaning, plots};
use crate::error::Cause;
use crate::report::{Present, Reruns};
use crate::{Align, Axis, Colour, Details, Draws, Example, Figure, Mark, Panel, Quantity, Table};

pub(super) const EXAMPLE: Example = Example {
    name: "intractable",
    title: "an unknown normalising constant",
    description: "P(y | x) = (2ʸ/y!)ˣ / Z(x), where the sum Z(x) has no closed form. We want the \
        posterior of x, and take y = 4, with x uniform on 0.5, 1, 1.5, 2 and 3 beforehand.",
    sources: &[EHLERS],
    library: "mh",
    draws: Some(intractable::DRAWS),
    question: Some("What if the acceptance probability cannot be computed?"),
    runner: |run| Ok(Box::new(intractable::run(run)?)),
};

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        vec![
            Quantity::compared("posterior_mean", "E(X | Y = 4)", self.posterior_mean),
            Quantity::exact("observed_y", "the observation", OBSERVED_Y as f64),
        ]
    }

    fn details(&self, _: Reruns) -> Result<Details, Cause> {
        let ignored = self.exact.mean_if_z_is_ignored;
        let answer = [
            "Make the constants cancel. The lecture stops at the ratio Z(x)/Z(x′). The exchange \
             algorithm (Murray, Ghahramani and MacKay, 2006) draws one made-up observation y′ \
             from P(· | x′), and proposes to swap the parameters of y and y′. Both constants then \
             stand above and below the line. Rejection sampling supplies y′ exactly, \
             and needs no constant either."
                .to_owned(),
            format!(
                "The sampler never evaluates Z, and gives a posterior mean of {}. Summing Z, \
                 which only this check does, gives {:.4}. Simply dropping Z would give {ignored:.4}.",
                self.posterior_mean.estimate, self.posterior_mean.exact,
            ),
        ];
        let posterior =
            |(i, &p)| Quantity::compared(format!("posterior_{i}"), "P(X = x | Y = 4)", p);
        Ok(Details::default()
            .with_answer(answer)
            .with_table("probabilities", table(self))
            .with_figure("posterior", figure(self)?)
            .with_list("support", "a value of x", &SUPPORT)
            .with_list("normalisers", "Z(x)", &self.exact.normalisers)
            .with_numbers((1_usize..).zip(&self.posterior).map(posterior))
            .with_numbers([
                Quantity::estimated("acceptance", meaning::ACCEPTANCE, self.acceptance),
                Quantity::exact("mean_if_z_is_ignored", "the mean if Z is dropped", ignored),
            ]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::of("x", &self.x)
    }
}

fn table(outcome: &Outcome) -> Table {
    let row = |i: usize| {
        [
            SUPPORT[i].to_string(),
            format!("{:.4}", outcome.exact.normalisers[i]),
            format!("{:.4}", outcome.posterior[i].exact),
            outcome.posterior[i].estimate.to_string(),
        ]
    };
    Table::new("P(X = x | Y = 4)")
        .column("x", Align::Decimal)
        .column("Z(x)", Align::Right)
        .column("exact", Align::Right)
        .column("exchange algorithm", Align::Estimate)
        .rows((0..SUPPORT.len()).map(row))
        .caption("The exact column uses Z(x). The last column does not.")
}

fn figure(outcome: &Outcome) -> Result<Figure, Cause> {
    let shares: Vec<f64> = outcome.posterior.iter().map(|p| p.estimate.value).collect();
    let without_z =
        Discrete::from_log_weights(&SUPPORT.map(|x| intractable::log_h(&x, &OBSERVED_Y)))?;
    let wrong = Mark::line(plots::indexed(without_z.probabilities()));
    let x = Axis::new("x").categories(SUPPORT.map(|x| x.to_string()));
    let panel = Panel::new(x, "probability")
        .mark(Mark::bars(plots::indexed(&shares), 0.7).label("simulated"))
        .mark(wrong.colour(Colour::Grey).dashed().label("with Z dropped"))
        .mark(plots::exact(Mark::points(plots::indexed(
            &outcome.exact.posterior,
        ))));
    Ok(Figure::new("The posterior of x")
        .caption("Z grows with x, so a sampler that dropped it would favour large x too much.")
        .alt("Five bars, with exact dots that fall from 0.36 to 0.05. A dashed line for the sampler that drops Z falls less steeply.")
        .panel(panel))
}
