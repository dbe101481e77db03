//! The density with two modes, from its conditionals.

use gibbs::worked::bimodal::{self as sampler, Outcome};

use super::{OSORIO, WARSAW, bimodal, meaning, plots};
use crate::error::Cause;
use crate::report::{Present, Reruns};
use crate::{Align, Axis, Colour, Details, Draws, Example, Figure, Mark, Quantity, Table};

pub(super) const EXAMPLE: Example = Example {
    name: "bimodal-gibbs",
    title: "two modes, by Gibbs",
    description: "The target is f(x, y) ∝ exp(−(x²y² + x² + y² − 8x − 8y)/2). Given y, x is normal \
        with mean 4/(1 + y²) and variance 1/(1 + y²), and likewise y given x. The systematic scan \
        draws each in turn, and the random scan tosses a coin for which to draw.",
    sources: &[OSORIO, WARSAW],
    library: "gibbs",
    draws: Some(sampler::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(sampler::run(run)?)),
};

const RANDOM_SCAN_MEAN: &str = "E(X₁) by the random scan";

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        let mut quantities = bimodal::quantities(self.mean_x1, self.variance_x1, &self.exact);
        let random = Quantity::compared(
            "random_scan_mean_x1",
            RANDOM_SCAN_MEAN,
            self.random_scan_mean_x1,
        );
        quantities.insert(1, random.in_lecture(1.85997));
        let time = "the sweeps worth one independent draw";
        quantities.push(
            Quantity::exact("autocorrelation_time", time, self.autocorrelation_time).with_digits(4),
        );
        quantities
    }

    fn details(&self, _: Reruns) -> Result<Details, Cause> {
        let x1 = bimodal::first_coordinates(&self.points);
        let random_time = self.random_scan_autocorrelation_time;
        Ok(Details::default()
            .with_figure("staircase", staircase(self))
            .with_figure(
                "cloud",
                bimodal::cloud("The systematic scan's draws", &self.points),
            )
            .with_figure("marginal", bimodal::marginal(&x1, &self.exact))
            .with_figure("traces", traces(self))
            .with_table("scans", scans(self))
            .with_numbers([Quantity::exact(
                "random_scan_autocorrelation_time",
                meaning::TIME,
                random_time,
            )]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        let value = |i: usize, j: usize| [&self.points, &self.random_scan_points][j / 2][i][j % 2];
        let variables = ["x1", "x2", "random_scan_x1", "random_scan_x2"];
        Draws::new(variables, self.points.len(), value)
    }
}

fn staircase(outcome: &Outcome) -> Figure {
    let sweeps = plots::first(&outcome.points, 40);
    let point = |&[x, y]: &[f64; 2]| (x, y);
    let path = Mark::path(sampler::staircase(sweeps).iter().map(point));
    let ends = Mark::points(sweeps.iter().map(point)).colour(Colour::Blue);
    Figure::new("The first 40 Gibbs sweeps")
        .caption("Each update moves one coordinate, so the path is a staircase. A dot marks the end of each sweep.")
        .alt("A path of level and upright segments over L-shaped contours.")
        .panel(bimodal::plane([path, ends]))
}

fn traces(outcome: &Outcome) -> Figure {
    let strip = |title: &str, points: &[[f64; 2]]| {
        let x1 = bimodal::first_coordinates(plots::first(points, 1000));
        plots::strip(title, Axis::new("x₁").range(-1.5, 7.5), 1, &x1)
    };
    Figure::new("The first steps of both scans")
        .caption("A step is two updates in both. In the long run the random scan changes mode about half as often.")
        .alt("Two traces that switch between a narrow band near 0 and a wide one near 4.")
        .panel(strip("systematic scan", &outcome.points))
        .panel(strip("random scan", &outcome.random_scan_points))
}

fn scans(outcome: &Outcome) -> Table {
    let scans = [
        ("systematic", outcome.autocorrelation_time, outcome.mean_x1),
        (
            "random",
            outcome.random_scan_autocorrelation_time,
            outcome.random_scan_mean_x1,
        ),
    ];
    Table::new("The two scans at equal numbers of updates")
        .column("scan", Align::Left)
        .column("exact τ", Align::Right)
        .column("asymptotic variance", Align::Right)
        .column("mean of X₁", Align::Estimate)
        .rows(scans.map(|(name, time, mean)| {
            let variance = time * outcome.exact.variance_x1;
            [name.to_owned(), format!("{time:.1}"), format!("{variance:.1}"), mean.estimate.to_string()]
        }))
        .caption("Both are for X₁, with two updates to a step. Half of the random scan's updates redraw the coordinate that was just drawn, so its autocorrelation time τ is nearly twice as long.")
}
