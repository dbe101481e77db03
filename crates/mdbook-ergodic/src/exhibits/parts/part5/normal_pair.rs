//! Two standard normals with correlation ρ: by single updates, as a block, and from stale values.

use anyhow::Result;
use chain_theory::from_fn;
use ergodic_gallery::format::count;
use ergodic_gallery::{Align, Axis, Colour, Figure, Grid, Mark, Panel, Shape, Table};
use gibbs::worked::bimodal::staircase;
use gibbs::{Conditional, Kernel};
use mc_basics::{Generator, Normal};
use mcmc_diagnostics::mean;

use crate::exhibits::Exhibit;

const SWEEPS: usize = 100_000;

type Point = [f64; 2];

pub(super) fn exhibit() -> Result<Exhibit> {
    let (right, wrong) = (run(&sweep(0.9))?, run(&stale(0.9))?);
    let cloud = |points: &[Point]| Mark::points(points.iter().step_by(101).map(|&[x, y]| (x, y)));
    let clouds = Figure::new("Fresh values and stale ones")
        .caption("The target's correlation is 0.9. Seen from either axis, the two clouds are alike.")
        .alt("The first cloud lies along tilted elliptical contours. The second is round, and ignores them.")
        .panel(plane("the latest value", 0.9).mark(cloud(&right)))
        .panel(plane("the value before the sweep", 0.9).mark(cloud(&wrong)));
    let product = |points: &[Point]| mean(&points.iter().map(|[x, y]| x * y).collect::<Vec<_>>());

    let mut paths = Figure::new("Thirty sweeps at two correlations")
        .caption("An update can move only as far as the ridge is wide.")
        .alt("On wide contours, a staircase path roams over the whole target. On narrow ones, it stays within a short stretch of the diagonal.");
    for rho in [0.5, 0.99] {
        let corners = staircase(&run(&sweep(rho))?[..30]);
        let path = Mark::path(corners.iter().map(|&[x, y]| (x, y)));
        paths = paths.panel(plane(&format!("ρ = {rho}"), rho).mark(path));
    }

    Ok(Exhibit::new()
        .figure("stale", &clouds)
        .figure("paths", &paths)
        .table("sizes", &sizes()?)
        .number("product", product(&right)?.against(0.9))
        .number("stale_product", product(&wrong)?))
}

fn sizes() -> Result<Table> {
    let size = |points: Vec<Point>| -> Result<String> {
        let x1: Vec<f64> = points.iter().map(|point| point[0]).collect();
        Ok(count(mean(&x1)?.effective_size.round() as u64))
    };
    let mut table = Table::new("What 100,000 sweeps are worth, for the mean of X₁")
        .caption("The last two columns are effective sizes estimated from a run. The block's true one is 100,000.")
        .column("ρ", Align::Decimal)
        .column("exact τ", Align::Right)
        .column("n/τ", Align::Right)
        .column("one at a time", Align::Right)
        .column("as a block", Align::Right);
    for rho in [0.5, 0.9, 0.99] {
        let tau = (1.0 + rho * rho) / (1.0 - rho * rho);
        table = table.row([
            format!("{rho}"),
            format!("{tau:.1}"),
            count(f64::round(SWEEPS as f64 / tau) as u64),
            size(run(&sweep(rho))?)?,
            size(run(&block(rho))?)?,
        ]);
    }
    Ok(table)
}

/// The second coordinate and then the first, which is the order that [`staircase`] expects.
fn sweep(rho: f64) -> impl Kernel<Point> {
    let update = |i: usize| {
        Conditional::new(i, move |x: &Point| {
            Normal::with_variance(rho * x[1 - i], 1.0 - rho * rho)
        })
    };
    update(1).then(update(0))
}

fn stale(rho: f64) -> impl Kernel<Point> {
    from_fn(move |&[x, y]: &Point, rng| [given(y, rho, rng), given(x, rho, rng)])
}

fn block(rho: f64) -> impl Kernel<Point> {
    from_fn(move |_: &Point, rng| {
        let x = rng.standard_normal();
        [x, given(x, rho, rng)]
    })
}

fn given(other: f64, rho: f64, rng: &mut Generator) -> f64 {
    rho * other + (1.0 - rho * rho).sqrt() * rng.standard_normal()
}

fn run(kernel: &impl Kernel<Point>) -> Result<Vec<Point>> {
    Ok(kernel
        .chain([0.0, 0.0], &mut Generator::new(1))?
        .draws(SWEEPS)?)
}

/// The contours at one and at two standard deviations.
fn plane(title: &str, rho: f64) -> Panel {
    let nodes = (-3.5, 3.5, 150);
    let distance = |x: f64, y: f64| (x * x - 2.0 * rho * x * y + y * y) / (1.0 - rho * rho);
    let contours = Mark::contours(&Grid::new(nodes, nodes, distance), &[1.0, 4.0]);
    let axis = |label| Axis::new(label).range(-3.5, 3.5);
    Panel::new(axis("x₁"), axis("x₂"))
        .title(title)
        .shape(Shape::Square)
        .mark(contours.colour(Colour::Orange))
}
