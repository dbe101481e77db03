//! The density with two modes, by a random walk, and what its Gibbs sampler shares with that.

use mc_basics::Comparison;
use mh::worked::bimodal::{self, Exact, Outcome};

use super::{OSORIO, meaning, plots};
use crate::error::Cause;
use crate::report::{Present, Reruns};
use crate::{Axis, Colour, Details, Draws, Example, Figure, Grid, Mark, Panel, Quantity, Shape};

pub(super) const EXAMPLE: Example = Example {
    name: "bimodal-mh",
    title: "two modes, by a random walk",
    description: "The target is f(x, y) ∝ exp(−(x²y² + x² + y² − 8x − 8y)/2). A Metropolis walk \
        proposes its present point plus 2z, where z is standard normal in the plane.",
    sources: &[OSORIO],
    library: "mh",
    draws: Some(bimodal::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(bimodal::run(run)?)),
};

/// The ends of both axes.
const WINDOW: (f64, f64) = (-1.5, 7.5);

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        quantities(self.mean_x1, self.variance_x1, &self.exact)
    }

    fn details(&self, _: Reruns) -> Result<Details, Cause> {
        let x1 = first_coordinates(&self.points);
        let contours = Figure::new("A target with two modes")
            .caption("Two long modes at right angles, joined by a low ridge. The curves are at 80, 50, 20, 5 and 0.5 % of the greatest height.")
            .alt("Nested contours in the shape of an L, with one peak near (0.3, 3.7) and its mirror image near (3.7, 0.3).")
            .panel(plane([]));
        let trace = Figure::new("The first steps of X₁")
            .caption("X₁ is near 0 in one mode, and near 4 in the other. The estimate is only as good as the number of changes between them.")
            .alt("A line that switches between a narrow band near 0 and a wide one near 4.")
            .panel(plots::trace("x₁", 1, plots::first(&x1, 3000)));
        let running_mean = Figure::new("The running mean of X₁")
            .caption("It rises while the walk is in one mode, and falls while it is in the other.")
            .alt("A line that swings in a narrowing funnel around the exact mean, 1.86.")
            .panel(plots::running_mean("mean of x₁", &x1, self.mean_x1));
        Ok(Details::default()
            .with_figure("contours", contours)
            .with_figure("cloud", cloud("The random walk's draws", &self.points))
            .with_figure("trace", trace)
            .with_figure("marginal", marginal(&x1, &self.exact))
            .with_figure("running-mean", running_mean)
            .with_note(format!(
                "The walk accepted {:.1} % of its proposals. No one shape of step suits both modes, since they lie at right angles.",
                100.0 * self.acceptance.value
            ))
            .with_numbers([Quantity::estimated("acceptance", meaning::ACCEPTANCE, self.acceptance)]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::new(["x1", "x2"], self.points.len(), |i, j| self.points[i][j])
    }
}

pub(super) fn quantities(mean: Comparison, variance: Comparison, exact: &Exact) -> Vec<Quantity> {
    let normaliser = Quantity::exact("normaliser", "the integral of f", exact.normaliser);
    vec![
        Quantity::compared("mean_x1", "E(X₁)", mean).in_lecture(1.85997),
        Quantity::compared("variance_x1", "Var(X₁)", variance),
        normaliser.in_lecture(20_216.335_877).with_digits(11),
        Quantity::exact(
            "correlation",
            "the correlation of X₁ and X₂",
            exact.correlation,
        ),
    ]
}

pub(super) fn first_coordinates(points: &[[f64; 2]]) -> Vec<f64> {
    points.iter().map(|point| point[0]).collect()
}

/// The target's contours, with other marks over them.
pub(super) fn plane(marks: impl IntoIterator<Item = Mark>) -> Panel {
    let f = |x, y| bimodal::log_density(&[x, y]).exp();
    // Given x, the density is highest at y = 4/(1 + x²).
    let ridge = (0..500).map(|i| f64::from(i) / 100.0);
    let peak = ridge.map(|x| f(x, 4.0 / (1.0 + x * x))).fold(0.0, f64::max);
    let nodes = (WINDOW.0, WINDOW.1, 150);
    let levels = [0.8, 0.5, 0.2, 0.05, 0.005].map(|share| share * peak);
    let contours = Mark::contours(&Grid::new(nodes, nodes, f), &levels);
    let axis = |label| Axis::new(label).range(WINDOW.0, WINDOW.1);
    Panel::new(axis("x₁"), axis("x₂"))
        .shape(Shape::Square)
        .mark(contours.colour(Colour::Orange))
        .marks(marks)
}

pub(super) fn cloud(title: &str, points: &[[f64; 2]]) -> Figure {
    Figure::new(title)
        .caption("Up to 3,000 draws, evenly spaced along the run, over the target's contours. By symmetry each mode should get half.")
        .alt("A cloud of dots over L-shaped contours, densest at the two peaks.")
        .panel(plane([Mark::points(points.iter().map(|&[x, y]| (x, y)))]))
}

pub(super) fn marginal(x1: &[f64], exact: &Exact) -> Figure {
    Figure::new("The draws of X₁ against its exact density")
        .caption(format!("The mean, {:.2}, lies in the valley between the modes, where few draws are.", exact.mean_x1))
        .alt("A histogram under a curve with a tall narrow peak near 0.3 and a low wide one near 3.4.")
        .panel(plots::density("x₁", x1, WINDOW, |x| exact.marginal_density(x)))
}
