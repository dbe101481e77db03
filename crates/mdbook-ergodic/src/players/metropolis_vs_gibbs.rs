//! Metropolis beside Gibbs, on the target with two modes.

use anyhow::Result;
use ergodic_gallery::format::count;
use gibbs::worked::bimodal::{staircase, sweep};
use mh::worked::bimodal::{START, exact, log_density};
use mh::{Generator, Kernel, MetropolisHastings, RandomWalk};

use super::film::{Choice, Film, Frame, Take};
use super::plot::{Axis, Mark, Plot, Point};

/// The steps that get a frame each.
const SLOW_STEPS: usize = 30;
/// The steps that the later frames jump to.
const FAST: [usize; 16] = [
    40, 50, 70, 100, 150, 200, 300, 400, 500, 650, 800, 1000, 1250, 1500, 1750, 2000,
];
const STEPS: usize = FAST[FAST.len() - 1];
/// How many steps of the path are drawn.
const TAIL: usize = 10;

/// A sampler's run, and the two plots that show it.
struct Side<'a> {
    points: Vec<[f64; 2]>,
    /// The proposal that each step rejected, if it did.
    rejected: Vec<Option<[f64; 2]>>,
    /// The corners of the path through some states.
    path: fn(&[[f64; 2]]) -> Vec<[f64; 2]>,
    plots: &'a [Plot],
}

pub(super) fn film() -> Result<Film> {
    let axis = |label| Axis::linear(label, (-2.0, 8.0), &[0.0, 2.0, 4.0, 6.0]);
    let step = Axis::log("step", (1.0, STEPS as f64), &[1.0, 10.0, 100.0, 1000.0]);
    let average = Axis::linear("mean", (-0.5, 5.0), &[0.0, 2.0, 4.0]);
    let column = |index, title| {
        vec![
            Plot {
                index,
                title,
                x: axis("x₁"),
                y: axis("x₂"),
                height: 310.0,
            },
            Plot {
                index: index + 1,
                title: "Running mean of x₁",
                x: step,
                y: average,
                height: 130.0,
            },
        ]
    };
    let columns = [column(0, "Metropolis"), column(2, "Gibbs")];
    let takes = [0.5, 2.0, 5.0]
        .into_iter()
        .map(|sigma| take(sigma, &columns))
        .collect::<Result<_>>()?;
    Ok(Film {
        caption: "Two samplers on the target with two modes. Metropolis proposes a jump of standard deviation σ in each coordinate, \
                  and often stays put. Gibbs redraws one coordinate and then the other, and always moves. \
                  Either mean settles only after many crossings between the modes.",
        alt: "Two contour plots of an L-shaped density with a mode on each arm. On one, Metropolis makes slanted jumps among many rejected \
              proposals. On the other, Gibbs moves parallel to the axes. Under each, a running mean wanders towards the exact mean.",
        columns,
        legend: &[
            ("line orange", "contours; exact mean"),
            ("line blue", "latest steps"),
            ("dart blue faint", "earlier states"),
            ("dart grey", "rejected"),
        ],
        choice: Choice::Buttons("Metropolis"),
        takes,
        time: "Step",
        pace: 420,
        opening: (1, SLOW_STEPS + FAST.len() - 1),
        still: SLOW_STEPS + FAST.len() - 1,
    })
}

fn take(sigma: f64, [left, right]: &[Vec<Plot>; 2]) -> Result<Take> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(sigma)?);
    let mut metropolis = Side {
        points: vec![START],
        rejected: Vec::new(),
        path: <[_]>::to_vec,
        plots: left,
    };
    let mut rng = Generator::stream(1, 0);
    for t in 0..STEPS {
        let decision = walk.decide(&metropolis.points[t], &mut rng)?;
        metropolis.points.push(if decision.accepted {
            decision.proposal
        } else {
            metropolis.points[t]
        });
        metropolis
            .rejected
            .push((!decision.accepted).then_some(decision.proposal));
    }
    let sweeps = sweep()
        .chain(START, &mut Generator::stream(1, 1))?
        .draws(STEPS)?;
    let gibbs = Side {
        points: [vec![START], sweeps].concat(),
        rejected: vec![None; STEPS],
        path: staircase,
        plots: right,
    };

    let truth = exact().mean_x1;
    let contours = [2.0, 5.0, 7.0, 8.0].map(contour).concat();
    let mut scenery = Vec::new();
    for plots in [left, right] {
        scenery.push(plots[0].lines("fine orange", contours.clone()));
        scenery.push(plots[1].line("line orange", [(1.0, truth), (STEPS as f64, truth)]));
    }

    let (mut frames, mut before) = (Vec::new(), 0);
    for t in (1..=SLOW_STEPS).chain(FAST) {
        for side in [&metropolis, &gibbs] {
            let fresh = side.points[before + 1..=t].iter().map(pair);
            scenery.push(side.plots[0].dots("speck blue", fresh).key(t));
        }
        before = t;
        let moves = metropolis.rejected[..t]
            .iter()
            .filter(|rejected| rejected.is_none())
            .count();
        let readout = format!(
            "<b>Metropolis</b> has moved in {} of {} steps; {}. <b>Gibbs</b> has moved in every sweep; {}. The exact mean is {truth:.2}.",
            count(moves as u64),
            count(t as u64),
            metropolis.summary(t),
            gibbs.summary(t)
        );
        frames.push(Frame {
            time: count(t as u64),
            readout,
            marks: [scenery.clone(), metropolis.marks(t), gibbs.marks(t)].concat(),
        });
    }
    Ok(Take {
        name: format!("σ = {sigma}"),
        frames,
    })
}

impl Side<'_> {
    fn running_mean(&self, t: usize) -> impl Iterator<Item = f64> {
        mc_basics::running_mean(self.points[1..=t].iter().map(|point| point[0]))
    }

    fn marks(&self, t: usize) -> Vec<Mark> {
        let (plane, first) = (&self.plots[0], t.saturating_sub(TAIL));
        // On a logarithmic axis the late steps crowd together, so only some are drawn.
        let means = (1..)
            .zip(self.running_mean(t))
            .filter(|&(s, _)| s % (1 + s / 40) == 0 || s == t);
        vec![
            plane.dots(
                "dart grey",
                self.rejected[first..t].iter().flatten().map(pair),
            ),
            plane.line(
                "line blue",
                (self.path)(&self.points[first..=t]).iter().map(pair),
            ),
            plane.dots("dot blue glides", [pair(&self.points[t])]),
            self.plots[1].line("line blue", means.map(|(s, mean)| (s as f64, mean))),
        ]
    }

    fn summary(&self, t: usize) -> String {
        let crossings = match crossings(&self.points[..=t]) {
            0 => "has not yet changed mode".into(),
            1 => "has changed mode once".into(),
            n => format!("has changed mode {n} times"),
        };
        let x1: Vec<f64> = self.points[1..=t].iter().map(|point| point[0]).collect();
        let mean = match mcmc_diagnostics::mean(&x1) {
            // A short run cannot judge its own error.
            Ok(mean) if t >= 500 => mean.to_string(),
            _ => format!("{:.2}", x1.iter().sum::<f64>() / t as f64),
        };
        format!("it {crossings}, and its mean is {mean}").replace('-', "−")
    }
}

/// How often the chain goes from well out on one arm to well out on the other.
fn crossings(points: &[[f64; 2]]) -> usize {
    let on_an_arm = points.iter().filter(|[x, y]| (x - y).abs() > 2.0);
    let arms: Vec<bool> = on_an_arm.map(|[x, y]| x > y).collect();
    arms.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// The closed curves on which the log density is `level`.
///
/// Along a line of fixed y the log density is a parabola, which three values determine, so it
/// crosses the level at two points or at none.
fn contour(level: f64) -> Vec<Vec<Point>> {
    let (mut curves, mut left, mut right) = (Vec::new(), Vec::new(), Vec::new());
    for y in (-150..=500).map(|i| f64::from(i) / 50.0) {
        let [before, at, after] = [-1.0, 0.0, 1.0].map(|x| log_density(&[x, y]));
        let precision = 2.0 * at - before - after;
        let peak = (after - before) / (2.0 * precision);
        let excess = log_density(&[peak, y]) - level;
        if excess > 0.0 {
            let reach = (2.0 * excess / precision).sqrt();
            left.push((peak - reach, y));
            right.push((peak + reach, y));
        } else if let Some(&first) = left.first() {
            curves.push(
                left.drain(..)
                    .chain(right.drain(..).rev())
                    .chain([first])
                    .collect(),
            );
        }
    }
    curves
}

fn pair(&[x, y]: &[f64; 2]) -> Point {
    (x, y)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_high_contour_rings_each_mode_and_a_low_one_rings_both() {
        for (level, rings) in [(8.0, 2), (4.0, 1)] {
            let curves = contour(level);
            assert_eq!(curves.len(), rings);
            for (x, y) in curves.concat() {
                approx::assert_abs_diff_eq!(log_density(&[x, y]), level, epsilon = 1e-9);
            }
        }
    }

    #[test]
    fn dithering_on_the_ridge_is_no_change_of_mode() {
        let path = [
            [4.0, 0.0],
            [1.0, 1.5],
            [1.5, 1.0],
            [4.0, 0.0],
            [0.0, 4.0],
            [1.5, 1.0],
        ];
        assert_eq!(crossings(&path), 1);
    }
}
