//! Uniform connected graphs by rejection.

use rejection::worked::Graph;
use rejection::worked::connected_graphs::{self, Outcome, Row, VERTICES};
use rejection::{ConstraintSampler, Sampler};

use super::{AULA_15, plots};
use crate::error::Cause;
use crate::format::{count, significant};
use crate::report::{Present, Reruns};
use crate::{
    Align, Axis, Colour, Details, Draws, Example, Figure, Mark, Panel, Quantity, StateDiagram,
    Table,
};

pub(super) const EXAMPLE: Example = Example {
    name: "connected-graphs",
    title: "random graphs by rejection",
    description: "Toss a coin for each pair of 6 vertices, and keep the graph if it is connected. \
        Every connected graph is then equally likely, and the share that is kept counts them.",
    sources: &[AULA_15],
    library: "rejection",
    draws: Some(connected_graphs::DRAWS),
    question: None,
    runner: |run| {
        let counts = (3..=8).map(|n| Ok((n, connected_graphs::exact(n)?.count)));
        Ok(Box::new(Graphs {
            counts: counts.collect::<Result<_, Cause>>()?,
            outcome: connected_graphs::run(run)?,
        }))
    },
};

struct Graphs {
    outcome: Outcome,
    /// The exact number of connected graphs for some n.
    counts: Vec<(usize, f64)>,
}

impl Present for Graphs {
    fn quantities(&self) -> Vec<Quantity> {
        let meaning = "the number of connected graphs on that many vertices";
        let count = |&(n, exact): &(usize, f64)| match n {
            VERTICES => Quantity::compared("count_6", meaning, self.outcome.count_6),
            _ => Quantity::exact(format!("count_{n}"), meaning, exact),
        };
        self.counts.iter().map(count).collect()
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let run = reruns.up_to(connected_graphs::DRAWS)?;
        let rows = connected_graphs::by_size(&run)?;
        let any = Graph::path(VERTICES)?;
        let sampler = ConstraintSampler::new(|rng| any.scrambled(rng), Graph::is_connected);
        let example = Figure::new("A uniform connected graph")
            .caption(format!(
                "Each of the {} connected graphs on these vertices is as likely as this one.",
                count(self.outcome.count_6.exact as u64)
            ))
            .alt("Six numbered vertices in a ring, joined by edges into one piece.")
            .diagram(diagram(&sampler.draw(&mut run.stream(0))?.value));
        let trials = 1.0 / connected_graphs::exact(10)?.p_tree;
        Ok(Details::default()
            .with_figure("graph", example)
            .with_table("acceptance", acceptance_table(&rows, run.draws()))
            .with_figure("collapse", collapse(&rows))
            .with_note(format!(
                "Most large graphs are connected, so that constraint gets cheaper as n grows. The \
                 trouble that the lecture warns of comes with a tighter one: a tree on 10 vertices \
                 takes {} trials on average.",
                count(trials.round() as u64)
            ))
            .with_numbers([
                Quantity::compared("acceptance", "the share kept", self.outcome.acceptance),
                Quantity::exact(
                    "trials_for_tree_10",
                    "the mean trials for a tree on 10 vertices",
                    trials,
                ),
            ]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        let edges = &self.outcome.edges;
        let value = |i: usize, j: usize| [edges.values[i], edges.trials[i] as f64][j];
        Draws::new(["edges", "trials"], edges.values.len(), value)
    }
}

pub(super) fn diagram(graph: &Graph) -> StateDiagram {
    let vertices = StateDiagram::new((0..graph.vertices()).map(|i| i.to_string()));
    graph
        .edges()
        .fold(vertices, |diagram, (i, j)| diagram.edge(i, j))
}

fn acceptance_table(rows: &[Row], trials: usize) -> Table {
    let kept = |share: f64| count((share * trials as f64).round() as u64);
    let row = |row: &Row| {
        [
            row.n.to_string(),
            format!("{:.4}", row.connected.exact),
            format!("{:.4}", row.connected.estimate.value),
            significant(row.tree.exact, 3),
            kept(row.tree.estimate.value),
        ]
    };
    Table::new("What two constraints cost")
        .column("n", Align::Right)
        .column("P(connected)", Align::Right)
        .column("simulated", Align::Right)
        .column("P(tree)", Align::Decimal)
        .column("trees found", Align::Right)
        .rows(rows.iter().map(row))
        .caption(format!(
            "Each row tries {} graphs on n vertices.",
            count(trials as u64)
        ))
}

fn collapse(rows: &[Row]) -> Figure {
    let series = |y: fn(&Row) -> f64| rows.iter().map(move |row| (row.n as f64, y(row)));
    let simulated = series(|r| r.connected.estimate.value).chain(series(|r| r.tree.estimate.value));
    let panel = Panel::new(Axis::new("vertices").whole(), Axis::new("share kept").log())
        .mark(plots::exact(Mark::line(series(|r| r.connected.exact))).label("connected"))
        .mark(
            plots::exact(Mark::line(series(|r| r.tree.exact)))
                .dashed()
                .label("a tree"),
        )
        .mark(
            Mark::points(simulated)
                .colour(Colour::Blue)
                .label("simulated"),
        );
    Figure::new("Acceptance can collapse")
        .caption("The lines are exact. A dot is missing where no trial gave a tree.")
        .alt("On a logarithmic axis, the share of connected graphs rises towards 1, while the share of trees falls ever faster, to a few in a million at 10 vertices.")
        .panel(panel)
}
