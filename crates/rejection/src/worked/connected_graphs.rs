//! Uniform connected graphs, by rejecting from G(n, ½) (Aula 15).
//!
//! The share that is kept also counts them. Most large graphs are connected, so this gets easier
//! as n grows. Ask for a tree, and the share collapses.

use std::iter::repeat_with;

use mc_basics::worked::Run;
use mc_basics::{Comparison, probability};
use statrs::function::factorial::binomial;

use super::Graph;
use crate::{Accepted, ConstraintSampler, Error, Sample, Sampler};

/// Our choice of run length.
pub const DRAWS: usize = 50_000;
/// Our choice of the number of vertices.
pub const VERTICES: usize = 6;

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The number of connected graphs on six vertices: 2¹⁵ times the acceptance.
    pub count_6: Comparison,
    /// The share of G(6, ½) that is connected.
    pub acceptance: Comparison,
    /// The number of edges of each draw, and the trials it took.
    pub edges: Sample<f64>,
}

/// The exact facts about graphs on n labelled vertices.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// How many are connected.
    pub count: f64,
    /// What share is connected.
    pub p_connected: f64,
    /// What share is a tree. Cayley's formula counts nⁿ⁻² of them.
    pub p_tree: f64,
    /// The mean number of edges of the connected ones.
    pub mean_edges: f64,
}

/// The acceptance under both constraints, for one n.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// The number of vertices.
    pub n: usize,
    /// The share that is connected.
    pub connected: Comparison,
    /// The share that is a tree.
    pub tree: Comparison,
}

/// Draws connected graphs on six vertices.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let any = Graph::path(VERTICES)?;
    let sampler = ConstraintSampler::new(|rng| any.scrambled(rng), Graph::is_connected);
    let mut rng = run.stream(0);
    let draws = repeat_with(|| {
        let Accepted { value, trials } = sampler.draw(&mut rng)?;
        Ok::<_, Error>(Accepted {
            value: value.edge_count() as f64,
            trials,
        })
    });
    let edges = Sample::from_iter(run.record((1, 1), draws)?);
    let (acceptance, exact) = (edges.acceptance()?, exact(VERTICES)?);
    Ok(Outcome {
        count_6: acceptance
            .scaled(pairs(VERTICES).exp2())
            .against(exact.count),
        acceptance: acceptance.against(exact.p_connected),
        edges,
    })
}

/// Tries both constraints for n = 3, …, 10, with the run's length as the number of trials.
pub fn by_size(run: &Run) -> Result<Vec<Row>, Error> {
    let row = |n| {
        let (any, exact) = (Graph::path(n)?, exact(n)?);
        let mut rng = run.stream(n as u64);
        let graphs = repeat_with(|| any.scrambled(&mut rng));
        let tests = run.record(
            (n - 2, 8),
            graphs.map(|g| Ok::<_, Error>((g.is_connected(), g.is_tree()))),
        )?;
        Ok(Row {
            n,
            connected: probability(tests.iter().map(|test| test.0))?.against(exact.p_connected),
            tree: probability(tests.iter().map(|test| test.1))?.against(exact.p_tree),
        })
    };
    (3..=10).map(row).collect()
}

/// The exact answers, by conditioning on the size k of the component that holds vertex 0.
/// From n = 46 the count is too large for an `f64`, and is infinite.
pub fn exact(n: usize) -> Result<Exact, Error> {
    let n = Graph::path(n)?.vertices();
    // For each size: P(connected), and E(edges; connected).
    let (mut p, mut e) = (vec![1.0; n + 1], vec![0.0; n + 1]);
    for size in 2..=n {
        e[size] = pairs(size) / 2.0;
        for k in 1..size {
            // Choose the component's other vertices, and leave out every edge to the rest.
            let cut_off =
                binomial(size as u64 - 1, k as u64 - 1) / ((k * (size - k)) as f64).exp2();
            p[size] -= cut_off * p[k];
            e[size] -= cut_off * (e[k] + p[k] * pairs(size - k) / 2.0);
        }
    }
    Ok(Exact {
        count: (p[n] * pairs(n).exp2()).round(),
        p_connected: p[n],
        p_tree: ((n as f64 - 2.0) * (n as f64).log2() - pairs(n)).exp2(),
        mean_edges: e[n] / p[n],
    })
}

fn pairs(n: usize) -> f64 {
    (n * (n - 1) / 2) as f64
}
