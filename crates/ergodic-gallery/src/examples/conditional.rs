//! A conditional expectation as a ratio of two averages.

use mc_basics::worked::conditional::{self, Outcome, weight};
use statrs::distribution::{Discrete, Poisson};

use super::{EHLERS, plots};
use crate::error::Cause;
use crate::format::significant;
use crate::report::{Present, Reruns};
use crate::{Align, Colour, Details, Draws, Example, Figure, Mark, Quantity, Table};

pub(super) const EXAMPLE: Example = Example {
    name: "conditional",
    title: "a ratio of two averages",
    description: "E(X | Y = 0) is the mean of X w(X) over the mean of w(X), where w(x) = \
        P(Y = 0 | X = x). Draws of X alone estimate both, and the delta method gives the ratio's \
        error. The lecture leaves the laws open; we take X ~ Poisson(5) and Y ~ Binomial(X, 0.3).",
    sources: &[EHLERS],
    library: "mc-basics",
    draws: Some(conditional::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(conditional::run(run)?)),
};

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        vec![
            Quantity::compared("mean_given_y0", "E(X | Y = 0)", self.mean_given_y0),
            Quantity::compared("p_y0", "P(Y = 0)", self.p_y0),
        ]
    }

    fn details(&self, _: Reruns) -> Result<Details, Cause> {
        let numerator = mc_basics::mean(self.x.iter().map(|&x| x * weight(x)))?
            .against(self.mean_given_y0.exact * self.p_y0.exact);
        let parts = [
            ("mean of X w(X)", numerator),
            ("mean of w(X)", self.p_y0),
            ("their ratio", self.mean_given_y0),
        ];
        let table = Table::new("Two averages and their ratio")
            .column("quantity", Align::Left)
            .column("exact", Align::Decimal)
            .column("estimate ± error", Align::Estimate)
            .rows(parts.map(|(name, c)| {
                [name.to_owned(), significant(c.exact, 6), c.estimate.to_string()]
            }))
            .caption("Both averages use the same draws, so the ratio's error allows for their covariance.");
        Ok(Details::default()
            .with_table("ratio", table)
            .with_figure("weights", weights(self)?)
            .with_numbers([Quantity::compared("numerator", "E(X w(X))", numerator)]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        let value = |i: usize, j: usize| [self.x[i], weight(self.x[i])][j];
        Draws::new(["x", "weight"], self.x.len(), value)
    }
}

fn weights(outcome: &Outcome) -> Result<Figure, Cause> {
    let n = outcome.x.len() as f64;
    let share = |k: usize| outcome.x.iter().filter(|&&x| x == k as f64).count() as f64 / n;
    let weighted = |k| share(k) * weight(k as f64) / outcome.p_y0.estimate.value;
    let given_y0 = Poisson::new(outcome.mean_given_y0.exact)?;
    let unweighted = Mark::line((0..=14).map(|k| (k as f64, share(k))));
    let panel = plots::masses("x", 0..=14, weighted, |k| given_y0.pmf(k as u64)).mark(
        unweighted
            .colour(Colour::Grey)
            .dashed()
            .label("before weighting"),
    );
    Ok(Figure::new("The draws of X, weighted by P(Y = 0 | X)")
        .caption("The weights favour small x, and turn draws from Poisson(5) into the law of X given Y = 0, which is Poisson(3.5).")
        .alt("Bars with the exact probabilities as dots, peaking at 3. A dashed line for the unweighted draws peaks further right, at 4 and 5.")
        .panel(panel))
}
