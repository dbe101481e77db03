//! A chain with two states.

use chain_theory::Kernel;
use chain_theory::finite::DenseRows;
use chain_theory::worked::two_state::{self, INITIAL, Outcome};
use mc_basics::{Comparison, Discrete};

use super::{AULA_15, meaning, plots};
use crate::error::Cause;
use crate::format::significant;
use crate::report::{Present, Reruns};
use crate::{
    Align, Axis, Details, Draws, Example, Figure, Mark, Panel, Quantity, Shape, StateDiagram, Table,
};

pub(super) const EXAMPLE: Example = Example {
    name: "two-state",
    title: "paths and visits of a small chain",
    description: "A chain leaves state 0 with probability 2/3 and state 1 with probability 1/4, \
        and starts in state 1 with probability 0.8. Every long path is very unlikely, yet nearly \
        all of them spend the same share of their time in each state.",
    sources: &[AULA_15],
    library: "chain-theory",
    draws: Some(two_state::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(two_state::run(run)?)),
};

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        vec![
            Quantity::compared(
                "stationary_1",
                "the share of time in state 1",
                self.stationary_1,
            ),
            Quantity::compared("p_x10_is_1", "P(X₁₀ = 1)", self.p_x10_is_1),
            Quantity::exact(
                "p_eight_ones",
                "P(the path starts 11111111)",
                self.p_eight_ones,
            ),
            Quantity::exact(
                "p_alternating",
                "P(the path starts 01010101)",
                self.p_alternating,
            ),
            Quantity::exact("spectral_gap", meaning::GAP, self.spectral_gap),
            Quantity::exact(
                "autocorrelation_time",
                meaning::TIME,
                self.autocorrelation_time,
            ),
        ]
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let visits = Figure::new("The share of time in state 1")
            .caption("One long path finds π: this is the ergodic theorem.")
            .alt("A line that wanders in a narrowing funnel around 8/11.")
            .panel(plots::running_mean(
                "share in state 1",
                &self.x,
                self.stationary_1,
            ));
        Ok(Details::default()
            .with_figure("diagram", diagram())
            .with_figure("paths", paths(reruns)?)
            .with_table("path-probabilities", path_probabilities(self))
            .with_table("laws", laws(self))
            .with_figure("visits", visits)
            .with_table("methods", methods(self))
            .with_note(
                "The lecture prints nine states for the path of ones, but its probability, \
                 0.8 × (3/4)⁷, is that of eight.",
            ))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::of("x", &self.x)
    }
}

fn diagram() -> Figure {
    let p = two_state::matrix();
    let label = |i, j| significant(p[(i, j)], 3);
    let arrows = [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter();
    let states = StateDiagram::new(["0", "1"]);
    Figure::new("The two-state chain")
        .caption("Each arrow has the probability of that step, so those that leave a state sum to 1.")
        .alt("Two states. From 0 the chain moves to 1 with probability 2/3, and from 1 to 0 with probability 1/4. Otherwise it stays.")
        .diagram(arrows.fold(states, |states, (i, j)| states.arrow(i, j, label(i, j))))
}

fn paths(reruns: Reruns) -> Result<Figure, Cause> {
    let (kernel, initial) = (
        DenseRows::new(&two_state::matrix()),
        Discrete::new(&INITIAL)?,
    );
    let mut rng = reruns.up_to(two_state::DRAWS)?.stream(0);
    let mut figure = Figure::new("Two sample paths")
        .caption("The matrix and π(t) are fixed. What is random is the path.")
        .alt("Two different square waves between 0 and 1, which tend to stay longer at 1.");
    for _ in 0..2 {
        let start = rng.draw(&initial);
        let later = kernel.chain(start, &mut rng)?.draws(40)?;
        let path: Vec<f64> = [start].iter().chain(&later).map(|&x| x as f64).collect();
        let state = Axis::new("state").whole().range(-0.2, 1.2);
        let panel = Panel::new(Axis::new("step").whole(), state).shape(Shape::Strip);
        figure = figure.panel(panel.mark(Mark::steps(plots::indexed(&path))));
    }
    Ok(figure)
}

fn path_probabilities(outcome: &Outcome) -> Table {
    let [ones, alternating] =
        [outcome.p_eight_ones, outcome.p_alternating].map(|p| significant(p, 6));
    Table::new("The probabilities of two paths")
        .column("path", Align::Left)
        .column("lecture", Align::Left)
        .column("exact", Align::Decimal)
        .row(["1 1 1 1 1 1 1 1", "0.8 × (3/4)⁷", &ones])
        .row(["0 1 0 1 0 1 0 1", "0.2 × (2/3)⁴ × (1/4)³", &alternating])
        .caption("A path's probability is that of its start, times that of each step.")
}

fn laws(outcome: &Outcome) -> Table {
    let row = |t: usize| {
        let law = &outcome.laws[t];
        let distance = significant((law[1] - outcome.stationary_1.exact).abs(), 2);
        [
            t.to_string(),
            format!("{:.6}", law[0]),
            format!("{:.6}", law[1]),
            distance,
        ]
    };
    Table::new("π(t) closes on π")
        .column("t", Align::Right)
        .column("P(state 0)", Align::Right)
        .column("P(state 1)", Align::Right)
        .column("distance to π", Align::Right)
        .rows([0, 1, 2, 3, 4, two_state::TIME].map(row))
        .caption(format!(
            "Each step divides the total variation distance by {}, as the second eigenvalue says.",
            significant(1.0 / (1.0 - outcome.spectral_gap), 6)
        ))
}

fn methods(outcome: &Outcome) -> Table {
    let methods: [(&str, Comparison); 5] = [
        ("visits to 1, stepping by dense row", outcome.stationary_1),
        (
            "visits to 1, by adjacency list",
            outcome.stationary_1_by_list,
        ),
        ("visits to 1, by alias table", outcome.stationary_1_by_alias),
        ("X₁₀, by ten steps for each draw", outcome.p_x10_is_1),
        ("X₁₀, drawn from π(0)P¹⁰", outcome.p_x10_is_1_from_law),
    ];
    Table::new("Five ways to simulate")
        .column("method", Align::Left)
        .column("exact", Align::Right)
        .column("estimate ± error", Align::Estimate)
        .rows(methods.map(|(name, c)| [name.to_owned(), significant(c.exact, 6), c.estimate.to_string()]))
        .caption("They differ in cost, and not in law. A step costs one look for each state by dense row, one for each neighbour by list, and one in all by alias table.")
}
