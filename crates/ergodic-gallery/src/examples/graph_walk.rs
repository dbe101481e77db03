//! Uniform connected graphs by a walk.

use mh::Kernel;
use mh::worked::graph_walk::{self, Outcome, VERTICES};
use rejection::worked::{Graph, connected_graphs};

use super::connected_graphs::diagram;
use super::{AULA_15, plots};
use crate::error::Cause;
use crate::format::{count, power_of_ten, significant};
use crate::report::{Present, Reruns};
use crate::{Align, Details, Draws, Example, Figure, Mark, Quantity, Table};

pub(super) const EXAMPLE: Example = Example {
    name: "graph-walk",
    title: "a walk over connected graphs",
    description: "Add or remove one edge, and reject the move if the graph falls apart. The walk \
        is uniform on the connected graphs, and never lists them. It is checked on 4 vertices, \
        and runs unchanged on 50.",
    sources: &[AULA_15],
    library: "mh",
    draws: Some(graph_walk::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(graph_walk::run(VERTICES, run)?)),
};

const LARGE: usize = 50;
const MEAN_EDGES: &str = "the mean number of edges";

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        vec![
            Quantity::compared("mean_edges", MEAN_EDGES, self.mean_edges),
            Quantity::exact("states", "the connected graphs on 4 vertices", self.states),
        ]
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let run = reruns.up_to(graph_walk::DRAWS)?;
        let large = graph_walk::run(LARGE, &run)?;
        let pairs = (LARGE * (LARGE - 1) / 2) as f64;
        let digits = pairs * 2_f64.log10() + connected_graphs::exact(LARGE)?.p_connected.log10();

        let last = Figure::new("Where the walk ended")
            .caption(format!(
                "One of the {} connected graphs on 4 vertices.",
                self.states
            ))
            .alt("Four numbered vertices, joined by edges into one piece.")
            .diagram(diagram(&self.last));
        let running_mean = Figure::new("The running mean of the number of edges, on 4 vertices")
            .caption("The exact mean comes from a recursion that counts the connected graphs.")
            .alt("A line that wanders in a narrowing funnel around 3.79.")
            .panel(plots::running_mean(
                "mean edges",
                &self.edges,
                self.mean_edges,
            ));

        let (walk, mut rng) = (graph_walk::kernel(), run.stream(0));
        let graphs = walk
            .chain(Graph::path(LARGE)?, &mut rng)?
            .take(2 * large.burn_in);
        let edges = graphs.map(|graph| graph.map(|graph| graph.edge_count() as f64));
        let panel = plots::trace("edges", 1, &edges.collect::<Result<Vec<_>, _>>()?)
            .mark(plots::exact(Mark::horizontal(large.mean_edges.exact)).label("exact mean"))
            .mark(Mark::vertical(large.burn_in as f64).label("end of burn-in"));
        let climb = Figure::new("The walk on 50 vertices")
            .caption("It starts from a path, with 49 edges, and must climb to a typical graph before its steps are worth keeping.")
            .alt("A line that rises steeply from 49, and levels off around 612 within a few thousand steps.")
            .panel(panel);

        let row = |n: usize, states: String, outcome: &Self| {
            let mean = outcome.mean_edges;
            let steps = count(outcome.edges.len() as u64);
            [
                n.to_string(),
                states,
                steps,
                significant(mean.exact, 6),
                mean.estimate.to_string(),
            ]
        };
        let many = format!(
            "{:.1} × {}",
            10_f64.powf(digits.fract()),
            power_of_ten(digits as i32)
        );
        let table = Table::new("The same code on a small space and a vast one")
            .column("vertices", Align::Right)
            .column("states", Align::Right)
            .column("steps", Align::Right)
            .column("exact mean edges", Align::Decimal)
            .column("estimate ± error", Align::Estimate)
            .row(row(VERTICES, self.states.to_string(), self))
            .row(row(LARGE, many, &large))
            .caption("A walk need not visit most states to get a mean right. It needs to visit typical ones.");

        Ok(Details::default()
            .with_figure("graph", last)
            .with_figure("running-mean", running_mean)
            .with_table("sizes", table)
            .with_figure("large", climb)
            .with_numbers([
                Quantity::compared("mean_edges_50", MEAN_EDGES, large.mean_edges),
                Quantity::exact(
                    "log10_states_50",
                    "log₁₀ of the number of states on 50 vertices",
                    digits,
                ),
            ]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::of("edges", &self.edges)
    }
}
