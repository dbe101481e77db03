//! π ∝ (x + y)² on a torus.

use chain_theory::finite::{TransitionMatrix, total_variation};
use mc_basics::Comparison;
use mh::worked::torus::{self, Exact, Independent, Outcome, SIDE};

use super::{AULA_15, meaning};
use crate::error::Cause;
use crate::format::{count, significant};
use crate::report::{Present, Reruns};
use crate::{
    Align, Axis, Colour, Details, Draws, Example, Figure, Grid, Mark, Panel, Quantity, Shape,
    StateDiagram, Table,
};

pub(super) const EXAMPLE: Example = Example {
    name: "torus-10",
    title: "π ∝ (x + y)² on a 10 × 10 torus",
    description: "A walk proposes one of its four neighbours on a grid whose edges wrap around. \
        By itself it would be uniform. Rejections reshape it to π(x, y) ∝ (x + y)², without \
        knowing the sum of those weights.",
    sources: &[AULA_15],
    library: "mh",
    draws: Some(torus::DRAWS),
    question: None,
    runner: |run| Ok(Box::new(torus::run(SIDE, run)?)),
};

impl Present for Outcome {
    fn quantities(&self) -> Vec<Quantity> {
        let exact = &self.exact;
        vec![
            Quantity::compared("mean_x", "E(X)", self.mean_x),
            Quantity::compared("acceptance", meaning::ACCEPTANCE, self.acceptance),
            Quantity::exact("normaliser", "the sum of the weights", exact.normaliser),
            Quantity::exact("spectral_gap", meaning::GAP, exact.spectral_gap),
            Quantity::exact(
                "absolute_spectral_gap",
                "1 − the second largest modulus",
                exact.absolute_spectral_gap,
            ),
            Quantity::exact(
                "mixing_time_0.25",
                "the steps until total variation is 0.25",
                exact.mixing_time_025 as f64,
            ),
            Quantity::exact(
                "mixing_time_0.01",
                "the steps until total variation is 0.01",
                exact.mixing_time_001 as f64,
            ),
        ]
    }

    fn details(&self, reruns: Reruns) -> Result<Details, Cause> {
        let independent = torus::independent_draws(SIDE, &reruns.up_to(10_000)?)?;
        let mut visits = vec![0.0; SIDE * SIDE];
        for &[x, y] in &self.points {
            visits[(x - 1) * SIDE + (y - 1)] += 1.0 / self.points.len() as f64;
        }
        let target = Figure::new("The target on the torus")
            .caption("It is highest at (10, 10), which on the torus is just two steps from its lowest point, (1, 1).")
            .alt("A 10 by 10 grid of cells whose colour strengthens towards the top right corner.")
            .panel(heat_map(&self.exact.probabilities, Colour::Orange, "π"));
        let visited = Figure::new("Where the walk spent its time")
            .caption(format!(
                "These shares are at a total variation distance of {} from the target.",
                significant(total_variation(&visits, &self.exact.probabilities)?, 2)
            ))
            .alt("A 10 by 10 grid of cells, coloured by the walk's visits, which favour the top right.")
            .panel(heat_map(&visits, Colour::Blue, "share of steps"));
        let period = |p: &TransitionMatrix| p.classes()[0].period.unwrap_or(0);
        Ok(Details::default()
            .with_figure("torus", diagram()?)
            .with_figure("target", target)
            .with_figure("visits", visited)
            .with_figure("mixing", mixing(&self.exact)?)
            .with_table("independent", two_ways(self, &independent))
            .with_note(format!(
                "For even n the plain walk has period {}, since each step changes the parity of \
                 x + y. Rejections let it stay, and bring the period to {}. At n = 2 opposite \
                 neighbours coincide, so each has probability 1/2, and not 1/4.",
                period(&self.exact.proposal),
                period(&self.exact.matrix),
            ))
            .with_numbers([
                Quantity::compared(
                    "independent_mean_x",
                    "E(X) after one mixing time",
                    independent.mean_x,
                ),
                Quantity::exact(
                    "independent_distance",
                    "the distance to π after one mixing time",
                    independent.total_variation,
                ),
            ]))
    }

    fn draws(&self) -> Option<Draws<'_>> {
        Draws::new(["x", "y"], self.points.len(), |i, j| {
            self.points[i][j] as f64
        })
    }
}

fn heat_map(law: &[f64], colour: Colour, label: &str) -> Panel {
    let nodes = (1.0, SIDE as f64, SIDE);
    let at = |x: f64, y: f64| law[(x as usize - 1) * SIDE + (y as usize - 1)];
    Panel::new(Axis::new("x").whole(), Axis::new("y").whole())
        .shape(Shape::Square)
        .mark(
            Mark::heat_map(Grid::new(nodes, nodes, at))
                .colour(colour)
                .label(label),
        )
}

fn diagram() -> Result<Figure, Cause> {
    const N: usize = 4;
    let proposal = torus::exact(N)?.proposal;
    let points = || (0..N * N).map(|i| (i / N + 1, i % N + 1));
    let mut states = StateDiagram::new(points().map(|(x, y)| format!("({x},{y})")))
        .at(points().map(|(x, y)| (x as f64, y as f64)));
    for (i, j) in (0..N * N).flat_map(|i| (0..i).map(move |j| (j, i))) {
        if proposal[(i, j)] > 0.0 {
            states = states.edge(i, j);
        }
    }
    Ok(Figure::new("A 4 × 4 torus")
        .caption("Each side is joined to the opposite one, so every point has four neighbours and the plain walk is symmetric.")
        .alt("A square grid of 16 points. Straight lines join neighbours, and a curve joins the two ends of each row and each column.")
        .diagram(states))
}

fn mixing(exact: &Exact) -> Result<Figure, Cause> {
    let distances = |p: &TransitionMatrix| -> Result<Mark, Cause> {
        // Row i of the t-th power is the law after t steps from i.
        let (pi, mut power, mut line) = (p.stationary()?, p.clone(), Vec::new());
        for t in 1..=100 {
            let mut worst: f64 = 0.0;
            for start in 0..p.states() {
                worst = worst.max(total_variation(power.row(start), &pi)?);
            }
            line.push((f64::from(t), worst));
            power = power.then(p)?;
        }
        Ok(Mark::line(line))
    };
    let panel = Panel::new(
        Axis::new("step").whole(),
        Axis::new("total variation").log(),
    )
    .mark(
        distances(&exact.proposal)?
            .colour(Colour::Green)
            .dashed()
            .label("plain walk"),
    )
    .mark(
        distances(&exact.matrix)?
            .colour(Colour::Orange)
            .label("with rejections"),
    )
    .mark(Mark::horizontal(0.01).label("0.01"));
    Ok(Figure::new("The exact distance to the stationary law, from the worst start")
        .caption(format!(
            "With rejections it is below 0.01 after {} steps. The plain walk is periodic, and never gets closer to its uniform law than 1/2.",
            exact.mixing_time_001
        ))
        .alt("On a logarithmic axis, one line levels off at one half, while the other falls steadily through 0.01.")
        .panel(panel))
}

fn two_ways(outcome: &Outcome, independent: &Independent) -> Table {
    let row = |name: &str, steps: u64, mean: Comparison| {
        let size = count(mean.estimate.effective_size.round() as u64);
        [
            name.to_owned(),
            count(steps),
            size,
            mean.estimate.to_string(),
        ]
    };
    let steps = independent.steps_each * independent.points.len() as u64;
    Table::new("One long chain, or a fresh one for each draw")
        .column("method", Align::Left)
        .column("steps", Align::Right)
        .column("effective size", Align::Right)
        .column("mean of X", Align::Estimate)
        .row(row(
            "one chain",
            outcome.points.len() as u64,
            outcome.mean_x,
        ))
        .row(row("a chain for each draw", steps, independent.mean_x))
        .caption(format!(
            "Running one mixing time of {} steps for each draw makes the draws independent, but \
             leaves their law {} from π in total variation. Their exact mean is {}, against {} \
             under π.",
            independent.steps_each,
            significant(independent.total_variation, 2),
            significant(independent.mean_x.exact, 4),
            significant(outcome.mean_x.exact, 4),
        ))
}
