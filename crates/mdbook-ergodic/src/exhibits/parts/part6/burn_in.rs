//! Four kinds of trace, and what discarding a bad start does to a running mean.

use anyhow::Result;
use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel, Shape};
use mc_basics::{Generator, running_mean};
use mcmc_diagnostics::mean;
use mh::worked::normal::log_density;
use mh::{Kernel, MetropolisHastings, RandomWalk};

use crate::exhibits::Exhibit;

const FAR: f64 = 50.0;
const BURN_IN: usize = 300;

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut traces = Figure::new("Four runs on the same target")
        .caption("All are correct random-walk samplers for N(0, 1). Note the last panel's scale.")
        .alt("Trace A is a dense level band. B drifts in slow waves. C has long flat stretches. D falls from 50 to 0 and then stays there.");
    for (title, std_dev, start) in [
        ("A", 2.4, 0.0),
        ("B", 0.1, 0.0),
        ("C", 50.0, 0.0),
        ("D", 1.0, FAR),
    ] {
        let x = Axis::new("x");
        let x = if start == FAR { x } else { x.range(-4.0, 4.0) };
        let panel = Panel::new(Axis::new("step").whole(), x)
            .title(title)
            .shape(Shape::Strip);
        traces = traces.panel(panel.mark(Mark::trace(1, &run(std_dev, start, 1000)?)));
    }

    let x = run(1.0, FAR, 5000)?;
    let means =
        |from: usize| Mark::line((from + 1..).map(|t| t as f64).zip(running_mean(&x[from..])));
    let running = Figure::new("Running means of run D")
        .caption("The chain forgets its start in a few hundred steps. The mean of all the draws does not.")
        .alt("One curve falls slowly towards 0, and is still above it at step 5,000. The other, which begins at step 301, is near 0 almost at once.")
        .panel(
            Panel::new(Axis::new("step").whole(), Axis::new("mean so far").range(-2.0, 10.0))
                .mark(Mark::horizontal(0.0).colour(Colour::Orange).label("exact"))
                .mark(means(0).colour(Colour::Purple).dashed().label("all draws"))
                .mark(means(BURN_IN).colour(Colour::Blue).label("after burn-in")),
        );
    Ok(Exhibit::new()
        .figure("traces", &traces)
        .figure("running-mean", &running)
        .number("mean_of_all", mean(&x)?)
        .number("mean_of_rest", mean(&x[BURN_IN..])?.against(0.0)))
}

fn run(std_dev: f64, start: f64, steps: usize) -> Result<Vec<f64>> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(std_dev)?);
    Ok(walk.chain(start, &mut Generator::new(1))?.draws(steps)?)
}
