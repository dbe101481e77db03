//! A chain with two states, worked out exactly and simulated in three ways (Aula 15).
//!
//! It leaves 0 with probability ⅔ and leaves 1 with probability ¼, so π = (3/11, 8/11). Each long
//! path is very unlikely, yet nearly all of them spend 8/11 of their time in state 1.

use std::iter::repeat_with;

use mc_basics::worked::Run;
use mc_basics::{Comparison, Discrete, probability};

use crate::finite::{AdjacencyLists, AliasRows, DenseRows, TransitionMatrix};
use crate::{Error, Kernel};

/// Our choice of run length: the steps of each path, and the number of draws of X₁₀.
pub const DRAWS: usize = 100_000;
/// The lecture's π(0).
pub const INITIAL: [f64; 2] = [0.2, 0.8];
/// The time at which the lecture asks for the state.
pub const TIME: usize = 10;

/// Five runs report their progress: three paths, and two ways to draw X₁₀.
const PARTS: usize = 5;

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// π(1), by the fraction of visits to state 1 on a path stepped by dense row.
    pub stationary_1: Comparison,
    /// The same, on a path stepped by adjacency list.
    pub stationary_1_by_list: Comparison,
    /// The same, on a path stepped by alias table.
    pub stationary_1_by_alias: Comparison,
    /// P(X₁₀ = 1), by running the chain ten steps for each draw.
    pub p_x10_is_1: Comparison,
    /// The same, by working out π(10) = π(0) P¹⁰ once and drawing from that.
    pub p_x10_is_1_from_law: Comparison,
    /// The probability of the path 1, 1, 1, 1, 1, 1, 1, 1.
    pub p_eight_ones: f64,
    /// The probability of the path 0, 1, 0, 1, 0, 1, 0, 1.
    pub p_alternating: f64,
    /// 1 − λ₂.
    pub spectral_gap: f64,
    /// The number of steps that are worth one independent draw.
    pub autocorrelation_time: f64,
    /// π(0), π(1), …, π(10).
    pub laws: Vec<Vec<f64>>,
    /// The path stepped by dense row.
    pub x: Vec<f64>,
}

/// The lecture's transition matrix.
pub fn matrix() -> TransitionMatrix {
    TransitionMatrix::from_rows(&[[1.0 / 3.0, 2.0 / 3.0], [1.0 / 4.0, 3.0 / 4.0]])
        .expect("each row sums to 1")
}

/// Runs a long path with each kernel, and draws X₁₀ in both ways.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let p = matrix();
    let pi = p.stationary()?;
    let initial = Discrete::new(&INITIAL)?;

    // The state is 0 or 1, so its mean along a path is the fraction of visits to 1.
    let path = |kernel: Box<dyn Kernel<usize>>, part: usize| {
        let mut rng = run.stream(part as u64);
        let start = rng.draw(&initial);
        let states = kernel.chain(start, &mut rng)?;
        run.record((part, PARTS), states.map(|x| x.map(|x| x as f64)))
    };
    let visits = |x: &[f64]| mcmc_diagnostics::mean(x).map(|mean| mean.against(pi[1]));
    let x = path(Box::new(DenseRows::new(&p)), 1)?;
    let stationary_1_by_list = visits(&path(Box::new(AdjacencyLists::new(&p)), 2)?)?;
    let stationary_1_by_alias = visits(&path(Box::new(AliasRows::new(&p)), 3)?)?;

    let (kernel, mut rng) = (DenseRows::new(&p), run.stream(4));
    let ends_in_1 = || -> Result<bool, Error> {
        let start = rng.draw(&initial);
        Ok(*kernel.chain(start, &mut rng)?.burn_in(TIME)?.state() == 1)
    };
    let simulated = run.record((4, PARTS), repeat_with(ends_in_1))?;

    let laws = p.distributions_every(&INITIAL, 1, TIME + 1)?;
    let (law, mut rng) = (Discrete::new(&laws[TIME])?, run.stream(5));
    let is_1 = || Ok::<bool, Error>(rng.draw(&law) == 1);
    let drawn = run.record((5, PARTS), repeat_with(is_1))?;

    Ok(Outcome {
        stationary_1: visits(&x)?,
        stationary_1_by_list,
        stationary_1_by_alias,
        p_x10_is_1: probability(simulated)?.against(laws[TIME][1]),
        p_x10_is_1_from_law: probability(drawn)?.against(laws[TIME][1]),
        p_eight_ones: p.path_probability(&INITIAL, &[1; 8])?,
        p_alternating: p.path_probability(&INITIAL, &[0, 1, 0, 1, 0, 1, 0, 1])?,
        spectral_gap: p.spectral_gap()?,
        autocorrelation_time: p.autocorrelation_time(&[0.0, 1.0])?,
        laws,
        x,
    })
}
