//! Three classic mistakes in a Metropolis–Hastings step, and the law that each settles on.

use anyhow::Result;
use ergodic_gallery::{Colour, Figure, Mark, Panel, Shape};
use mc_basics::{Generator, Normal};
use mcmc_diagnostics::{mean, variance};
use mh::{Kernel, LogWalk, MetropolisHastings, RandomWalk, Symmetric};

use crate::exhibits::Exhibit;

const STEPS: usize = 100_000;

pub(super) fn exhibit() -> Result<Exhibit> {
    redrawn_proposals(dropped_rejections(forgotten_ratio(Exhibit::new())?)?)
}

fn forgotten_ratio(exhibit: Exhibit) -> Result<Exhibit> {
    let log_f = |x: &f64| 2.0 * x.ln() - x;
    let same_move = Symmetric::new(|x: &f64, rng| x * rng.standard_normal().exp());
    let right = run(&MetropolisHastings::new(log_f, LogWalk::with_std_dev(1.0)?))?;
    let wrong = run(&MetropolisHastings::new(log_f, same_move))?;

    let target = |x: f64| x * x * (-x).exp() / 2.0;
    let gamma_2 = Mark::curve(0.0, 10.0, |x| x * (-x).exp());
    let figure = Figure::new("A log-scale walk on Gamma(3, 1)")
        .caption("Each run has 100,000 steps with σ = 1. The second is an accurate sample of the wrong law.")
        .alt("The first histogram follows the target, which peaks at 2. The second follows a dashed curve that peaks at 1.")
        .panel(histogram("with the Hastings ratio", &right, (0.0, 10.0), target))
        .panel(
            histogram("without it", &wrong, (0.0, 10.0), target)
                .mark(gamma_2.colour(Colour::Ink).dashed().label("Gamma(2, 1)")),
        );
    Ok(exhibit
        .figure("ratio", &figure)
        .number("mean_with_ratio", mean(&right)?.against(3.0))
        .number("mean_without_ratio", mean(&wrong)?))
}

fn dropped_rejections(exhibit: Exhibit) -> Result<Exhibit> {
    let normal = Normal::with_variance(0.0, 1.0)?;
    let target = |x: f64| normal.log_density(x).exp();
    let proposal = RandomWalk::with_variance(10.0)?;
    let all = run(&MetropolisHastings::new(|x: &f64| -x * x / 2.0, proposal))?;
    let mut moves = all.clone();
    moves.dedup();

    let figure = Figure::new("One run on N(0, 1), recorded in two ways")
        .caption("There are 100,000 steps, with proposal variance 10. The repeats are what fills the peak.")
        .alt("The first histogram follows the normal density. The second is lower in the middle and higher at the sides.")
        .panel(histogram("every step", &all, (-4.0, 4.0), target))
        .panel(histogram("accepted moves only", &moves, (-4.0, 4.0), target));
    Ok(exhibit
        .figure("rejections", &figure)
        .number("variance_of_all", variance(&all)?.against(1.0))
        .number("variance_of_moves", variance(&moves)?))
}

fn redrawn_proposals(exhibit: Exhibit) -> Result<Exhibit> {
    let log_f = |&x: &f64| if x > 0.0 { -x } else { f64::NEG_INFINITY };
    let until_inside = Symmetric::new(|x: &f64, rng| {
        loop {
            let y = x + rng.standard_normal();
            if y > 0.0 {
                break y;
            }
        }
    });
    let right = run(&MetropolisHastings::new(
        log_f,
        RandomWalk::with_std_dev(1.0)?,
    ))?;
    let wrong = run(&MetropolisHastings::new(log_f, until_inside))?;

    let target = |x: f64| (-x).exp();
    let figure = Figure::new("Two ways to treat a proposal below 0")
        .caption("The target is exponential with mean 1, and each run has 100,000 steps with σ = 1.")
        .alt("The first histogram follows the exponential density. The second falls well short of it near 0.")
        .panel(histogram("reject it", &right, (0.0, 5.0), target))
        .panel(histogram("propose again", &wrong, (0.0, 5.0), target));
    Ok(exhibit
        .figure("boundary", &figure)
        .number("mean_rejecting", mean(&right)?.against(1.0))
        .number("mean_redrawing", mean(&wrong)?))
}

fn run(kernel: &impl Kernel<f64>) -> Result<Vec<f64>> {
    Ok(kernel.chain(1.0, &mut Generator::new(1))?.draws(STEPS)?)
}

fn histogram(title: &str, x: &[f64], ends: (f64, f64), target: impl Fn(f64) -> f64) -> Panel {
    let target = Mark::curve(ends.0, ends.1, target).colour(Colour::Orange);
    Panel::new("x", "density")
        .title(title)
        .shape(Shape::Strip)
        .mark(Mark::histogram(x, ends.0, ends.1, 40).label("simulated"))
        .mark(target.label("target"))
}
