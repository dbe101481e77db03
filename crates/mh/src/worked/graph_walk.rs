//! Uniform connected graphs, from a walk over a space that is never listed (Aula 15).
//!
//! Toggle one edge, and reject the move if the graph falls apart. On 4 vertices there are 38
//! states. On 50 there are about 10³⁶⁹, and the same code runs.

use std::iter::repeat_with;

use mc_basics::Comparison;
use mc_basics::worked::Run;
use rejection::worked::{Graph, connected_graphs};

use crate::{Error, Kernel, MetropolisHastings, Symmetric};

/// Our choice of run length.
pub const DRAWS: usize = 100_000;
/// Our choice of n for the check.
pub const VERTICES: usize = 4;

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The mean number of edges.
    pub mean_edges: Comparison,
    /// The number of connected graphs. From n = 46 it is too large for an `f64`, and is infinite.
    pub states: f64,
    /// The steps that were thrown away first.
    pub burn_in: usize,
    /// The number of edges at each step.
    pub edges: Vec<f64>,
    /// The graph at the last step.
    pub last: Graph,
}

/// The walk. Its target is constant on connected graphs, and 0 on the others.
pub fn kernel() -> impl Kernel<Graph> + Sync {
    let log_density = |graph: &Graph| {
        if graph.is_connected() {
            0.0
        } else {
            f64::NEG_INFINITY
        }
    };
    MetropolisHastings::new(log_density, Symmetric::new(Graph::with_one_toggle))
}

/// Runs the walk from a path on 3 ≤ n ≤ 64 vertices.
pub fn run(n: usize, run: &Run) -> Result<Outcome, Error> {
    mc_basics::require::that(n >= 3, "the number of vertices", "at least 3", n as f64)?;
    let exact = connected_graphs::exact(n)?;
    // A path has far fewer edges than a typical graph, so first toggle each pair about ten times.
    let burn_in = 10 * n * (n - 1) / 2;
    let (walk, mut rng) = (kernel(), run.stream(0));
    let mut chain = walk.chain(Graph::path(n)?, &mut rng)?.burn_in(burn_in)?;
    let edges = run.record(
        (1, 1),
        repeat_with(|| chain.advance().map(|graph| graph.edge_count() as f64)),
    )?;
    Ok(Outcome {
        mean_edges: mcmc_diagnostics::mean(&edges)?.against(exact.mean_edges),
        states: exact.count,
        burn_in,
        edges,
        last: chain.state().clone(),
    })
}
