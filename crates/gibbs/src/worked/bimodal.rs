//! The density with two modes again, now from its conditionals (Osorio; Warsaw).
//!
//! Given the other coordinate y, each one is normal with mean 4/(1 + y²) and variance 1/(1 + y²).

use chain_theory::finite::TransitionMatrix;
use mc_basics::worked::Run;
use mc_basics::{Comparison, Discrete, Normal};
use mcmc_diagnostics::{mean, variance};
use mh::worked::bimodal::{self, Exact, START};

use crate::{Conditional, Error, Kernel, random_scan};

/// The lecture's number of sweeps.
pub const DRAWS: usize = 100_000;

/// What a run gives. Both scans make two updates for each draw that they record.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// E(X₁), by the systematic scan.
    pub mean_x1: Comparison,
    /// Var(X₁), by the systematic scan.
    pub variance_x1: Comparison,
    /// E(X₁), by the random scan.
    pub random_scan_mean_x1: Comparison,
    /// What quadrature says.
    pub exact: Exact,
    /// The exact autocorrelation time τ of X₁ under the systematic scan, in sweeps.
    pub autocorrelation_time: f64,
    /// The same for the random scan's average over all its updates, counted in pairs of them. With
    /// two coordinates it is 2τ − ½, since half of the updates redraw what was just drawn.
    pub random_scan_autocorrelation_time: f64,
    /// The systematic scan's chain.
    pub points: Vec<[f64; 2]>,
    /// The random scan's chain.
    pub random_scan_points: Vec<[f64; 2]>,
}

/// The law of one coordinate, given the other.
#[inline]
pub fn conditional(other: f64) -> Result<Normal, mc_basics::Error> {
    let variance = 1.0 / (1.0 + other * other);
    Normal::with_variance(4.0 * variance, variance)
}

/// The lecture's sweep: the second coordinate, and then the first.
pub fn sweep() -> impl Kernel<[f64; 2]> + Sync {
    update(1).then(update(0))
}

/// Runs both scans.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let points = run.record((1, 2), sweep().chain(START, &mut run.stream(0))?)?;
    let either = random_scan([update(0), update(1)], &[0.5, 0.5])?;
    let random_scan_points = run.record(
        (2, 2),
        either.chain(START, &mut run.stream(1))?.skip(1).step_by(2),
    )?;

    let x1_of = |points: &[[f64; 2]]| points.iter().map(|point| point[0]).collect::<Vec<_>>();
    let (x1, exact, tau) = (x1_of(&points), bimodal::exact(), autocorrelation_time()?);
    Ok(Outcome {
        mean_x1: mean(&x1)?.against(exact.mean_x1),
        variance_x1: variance(&x1)?.against(exact.variance_x1),
        random_scan_mean_x1: mean(&x1_of(&random_scan_points))?.against(exact.mean_x1),
        exact,
        autocorrelation_time: tau,
        random_scan_autocorrelation_time: 2.0 * tau - 0.5,
        points,
        random_scan_points,
    })
}

/// The corners of the path that a run of [`sweep`]s took: the state after every single update.
pub fn staircase(points: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let steps = points
        .windows(2)
        .flat_map(|pair| [[pair[0][0], pair[1][1]], pair[1]]);
    points.iter().take(1).copied().chain(steps).collect()
}

fn update(i: usize) -> impl Kernel<[f64; 2]> + Sync {
    Conditional::new(i, move |x: &[f64; 2]| conditional(x[1 - i]))
}

/// X₁ is a Markov chain by itself, which goes x → y → x′. On a grid, that is a matrix squared.
fn autocorrelation_time() -> Result<f64, Error> {
    let grid: Vec<f64> = (-40..=120).map(|i| f64::from(i) / 10.0).collect();
    let mut rows = Vec::new();
    for &x in &grid {
        let log_weights: Vec<f64> = grid
            .iter()
            .map(|&y| bimodal::log_density(&[x, y]))
            .collect();
        rows.push(
            Discrete::from_log_weights(&log_weights)?
                .probabilities()
                .to_vec(),
        );
    }
    let half_sweep = TransitionMatrix::from_rows(&rows)?;
    Ok(half_sweep.then(&half_sweep)?.autocorrelation_time(&grid)?)
}
