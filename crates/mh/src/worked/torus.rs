//! π(x, y) ∝ (x + y)² on an n × n torus, from a walk to the four neighbours (Aula 15).
//!
//! The plain walk is symmetric, so its stationary law is uniform, and for even n it is periodic.
//! Rejections reshape the law, and also break the period.

use std::iter::repeat_with;

use chain_theory::finite::{TransitionMatrix, total_variation};
use mc_basics::worked::Run;
use mc_basics::{Comparison, Discrete, require};

use super::record::states_and_acceptance;
use crate::{
    Error, Kernel, MetropolisHastings, Symmetric, exact_acceptance_rate, transition_matrix,
};

/// Our choice of run length.
pub const DRAWS: usize = 100_000;
/// Our choice of n.
pub const SIDE: usize = 10;

/// A point (x, y), each from 1 to n. In a matrix or a law it is number (x − 1)n + (y − 1).
pub type Point = [usize; 2];

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// E(X).
    pub mean_x: Comparison,
    /// The share of proposals that are accepted.
    pub acceptance: Comparison,
    /// What the chain's matrix says.
    pub exact: Exact,
    /// The chain.
    pub points: Vec<Point>,
}

/// What the chain's matrix says, with no simulation.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// Z = Σ(x + y)², which the sampler never needs.
    pub normaliser: f64,
    /// π, numbered as for [`Point`].
    pub probabilities: Vec<f64>,
    /// E(X).
    pub mean_x: f64,
    /// The share of proposals that are accepted.
    pub acceptance: f64,
    /// 1 − λ₂.
    pub spectral_gap: f64,
    /// 1 − the second largest modulus of an eigenvalue.
    pub absolute_spectral_gap: f64,
    /// The mixing time for ε = 0.25.
    pub mixing_time_025: u64,
    /// The mixing time for ε = 0.01.
    pub mixing_time_001: u64,
    /// The plain walk, which is the proposal.
    pub proposal: TransitionMatrix,
    /// The walk with its rejections.
    pub matrix: TransitionMatrix,
}

/// Independent draws, each from a fresh chain that ran for one mixing time.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Independent {
    /// The steps spent on each draw: the mixing time for ε = 0.01.
    pub steps_each: u64,
    /// The exact distance between the draws' law and π, which is at most ε.
    pub total_variation: f64,
    /// E(X), against its exact value under the draws' own law.
    pub mean_x: Comparison,
    /// The draws.
    pub points: Vec<Point>,
}

/// Runs the walk from (1, 1), on a torus of side 2 ≤ n ≤ 30.
pub fn run(n: usize, run: &Run) -> Result<Outcome, Error> {
    let exact = exact(n)?;
    let (points, acceptance) = states_and_acceptance(&walk(n), [1, 1], run)?;
    let x: Vec<f64> = points.iter().map(|point| point[0] as f64).collect();
    Ok(Outcome {
        mean_x: mcmc_diagnostics::mean(&x)?.against(exact.mean_x),
        acceptance: acceptance.against(exact.acceptance),
        exact,
        points,
    })
}

/// Makes each of the run's draws with a chain of its own, started at (1, 1).
pub fn independent_draws(n: usize, run: &Run) -> Result<Independent, Error> {
    let exact = exact(n)?;
    let steps_each = exact.mixing_time_001;
    let (walk, mut rng) = (walk(n), run.stream(1));
    let draws = repeat_with(|| {
        Ok::<_, Error>(
            *walk
                .chain([1, 1], &mut rng)?
                .burn_in(steps_each as usize)?
                .state(),
        )
    });
    let points = run.record((1, 1), draws)?;

    let mut at_start = vec![0.0; n * n];
    at_start[index(n, [1, 1])] = 1.0;
    let law = exact.matrix.distribution_after(&at_start, steps_each)?;
    let mean_x = mc_basics::mean(points.iter().map(|point| point[0] as f64))?;
    Ok(Independent {
        steps_each,
        total_variation: total_variation(&law, &exact.probabilities)?,
        mean_x: mean_x.against(Discrete::new(&law)?.expectation(|i| point(n, i)[0] as f64)),
        points,
    })
}

/// Analyses the walk's matrix, on a torus of side 2 ≤ n ≤ 30.
pub fn exact(n: usize) -> Result<Exact, Error> {
    require::that(
        (2..=30).contains(&n),
        "the side of the torus",
        "from 2 to 30",
        n as f64,
    )?;
    // Count the neighbours, since at n = 2 opposite ones coincide.
    let ways = |i, j| {
        neighbours(n, point(n, i))
            .iter()
            .filter(|&&to| index(n, to) == j)
            .count()
    };
    let proposal = TransitionMatrix::from_fn(n * n, |i, j| ways(i, j) as f64 / 4.0)?;

    let weights: Vec<f64> = (0..n * n).map(|i| weight(&point(n, i))).collect();
    let log_weights: Vec<f64> = weights.iter().map(|w| w.ln()).collect();
    let pi = Discrete::new(&weights)?;
    let matrix = transition_matrix(&log_weights, &proposal)?;
    Ok(Exact {
        normaliser: weights.iter().sum(),
        probabilities: pi.probabilities().to_vec(),
        mean_x: pi.expectation(|i| point(n, i)[0] as f64),
        acceptance: exact_acceptance_rate(&log_weights, &proposal)?,
        spectral_gap: matrix.spectral_gap()?,
        absolute_spectral_gap: matrix.absolute_spectral_gap()?,
        mixing_time_025: matrix.mixing_time(0.25)?,
        mixing_time_001: matrix.mixing_time(0.01)?,
        proposal,
        matrix,
    })
}

fn walk(n: usize) -> impl Kernel<Point> {
    let to_a_neighbour = Symmetric::new(move |&from, rng| neighbours(n, from)[rng.below(4)]);
    MetropolisHastings::new(|point| weight(point).ln(), to_a_neighbour)
}

fn weight(&[x, y]: &Point) -> f64 {
    ((x + y) * (x + y)) as f64
}

fn neighbours(n: usize, [x, y]: Point) -> [Point; 4] {
    let up = |k| if k == n { 1 } else { k + 1 };
    let down = |k| if k == 1 { n } else { k - 1 };
    [[up(x), y], [down(x), y], [x, up(y)], [x, down(y)]]
}

fn index(n: usize, [x, y]: Point) -> usize {
    (x - 1) * n + (y - 1)
}

fn point(n: usize, index: usize) -> Point {
    [index / n + 1, index % n + 1]
}
