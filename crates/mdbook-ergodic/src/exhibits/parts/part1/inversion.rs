//! Inversion for a Pareto law and a discrete one, and Box–Muller done rightly and wrongly.

use std::f64::consts::TAU;

use anyhow::Result;
use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel, Shape};
use mc_basics::{Generator, Inversion, box_muller, mean, probability};

use crate::exhibits::Exhibit;

fn pareto_quantile(u: f64) -> f64 {
    (1.0 - u).powf(-1.0 / 3.0)
}

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut rng = Generator::new(1);
    let pareto = Inversion::new(pareto_quantile);
    let claims: Vec<f64> = (0..100_000).map(|_| rng.draw(&pareto)).collect();
    let histogram = Figure::new("Claims drawn by inversion")
        .caption("100,000 draws against the Pareto density 3/x⁴.")
        .alt("A histogram that falls steeply from 3 at x = 1 to nearly 0 at x = 3, with the exact curve along its top.")
        .panel(
            Panel::new("claim x", "density")
                .mark(Mark::histogram(&claims, 1.0, 3.0, 40).label("draws"))
                .mark(Mark::curve(1.0, 3.0, |x| 3.0 / x.powi(4)).label("exact")),
        );
    Ok(Exhibit::new()
        .figure("map", &map())
        .figure("histogram", &histogram)
        .figure("staircase", &staircase())
        .figure("box-muller", &plane(&mut rng))
        .number("mean", mean(&claims)?.against(1.5))
        .number(
            "above_2",
            probability(claims.iter().map(|&x| x > 2.0))?.against(0.125),
        ))
}

/// Across from the height u to the curve, and down to x.
fn route(left: f64, u: f64, x: f64) -> Mark {
    Mark::path([(left, u), (x, u), (x, 0.0)]).colour(Colour::Blue)
}

fn map() -> Figure {
    let heights = (0..10).map(|i| (f64::from(i) + 0.5) / 10.0);
    Figure::new("From heights to claims")
        .caption("Ten evenly spaced heights u go across to the curve and down. They land close together where F is steep, which is where the density is high.")
        .alt("A curve rises steeply from 0 at x = 1 and flattens towards 1. Evenly spaced level lines meet it and drop to the axis, crowded near 1 and sparse beyond 1.5.")
        .panel(
            Panel::new(Axis::new("claim x").range(0.8, 3.0), Axis::new("height u").range(0.0, 1.0))
                .marks(heights.map(|u| route(0.8, u, pareto_quantile(u))))
                .mark(Mark::curve(1.0, 3.0, |x| 1.0 - x.powi(-3)).colour(Colour::Orange).label("F(x)")),
        )
}

fn staircase() -> Figure {
    let corners = [
        (-0.5, 0.0),
        (0.0, 0.2),
        (1.0, 0.7),
        (2.0, 0.7),
        (3.0, 1.0),
        (3.5, 1.0),
    ];
    Figure::new("Inverting a staircase")
        .caption("The probabilities are 0.2, 0.5, 0 and 0.3. Each is the height of a riser, and so the chance that a uniform height hits it.")
        .alt("A staircase with risers at 0, 1 and 3, and none at 2. A level line at height 0.55 meets the riser at 1.")
        .panel(
            Panel::new(Axis::new("outcome").whole().range(-0.5, 3.5), Axis::new("height u").range(0.0, 1.05))
                .mark(Mark::steps(corners).colour(Colour::Orange).label("F"))
                .mark(Mark::line([(-0.5, 0.55), (1.0, 0.55)]).colour(Colour::Blue).dashed().label("u = 0.55 gives 1")),
        )
}

fn plane(rng: &mut Generator) -> Figure {
    let right: Vec<_> = (0..1_200).map(|_| box_muller(rng)).collect();
    let spiral = (0..400).map(|_| {
        let u = rng.uniform();
        let radius = (-2.0 * u.ln()).sqrt();
        (radius * (TAU * u).cos(), radius * (TAU * u).sin())
    });
    let axis = |name| Axis::new(name).range(-4.0, 4.0);
    Figure::new("Box–Muller needs two uniforms")
        .caption("With one uniform for both, the radius and the angle each have the right law, and the point does not.")
        .alt("A round cloud of points, densest at the origin. Over it, the points made from one uniform lie on a single spiral.")
        .panel(
            Panel::new(axis("x"), axis("y"))
                .shape(Shape::Square)
                .mark(Mark::points(right).colour(Colour::Blue).label("two uniforms"))
                .mark(Mark::points(spiral).colour(Colour::Purple).label("one, used twice")),
        )
}
