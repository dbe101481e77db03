//! Two chains on three states: one is in detailed balance, and one has a current.

use anyhow::Result;
use chain_theory::finite::TransitionMatrix;
use ergodic_gallery::format::significant;
use ergodic_gallery::{Align, Figure, Table};

use super::diagram;
use crate::exhibits::Exhibit;

pub(super) fn exhibit() -> Result<Exhibit> {
    let line = TransitionMatrix::from_rows(&[[0.4, 0.6, 0.0], [0.3, 0.5, 0.2], [0.0, 0.4, 0.6]])?;
    let wheel = TransitionMatrix::from_rows(&[[0.0, 0.8, 0.2], [0.2, 0.0, 0.8], [0.8, 0.2, 0.0]])?;

    let mut flows = Table::new("The flows under each stationary law")
        .caption(
            "The flow from i to j is π(i) P(i, j). Only the queue's flows balance pair by pair.",
        )
        .column("chain", Align::Left)
        .column("i, j", Align::Left)
        .column("from i to j", Align::Decimal)
        .column("from j to i", Align::Decimal);
    for (name, p) in [("queue", &line), ("wheel", &wheel)] {
        let pi = p.stationary()?;
        let flow = |i: usize, j: usize| significant(pi[i] * p[(i, j)], 3);
        let row = |(i, j)| [name.into(), format!("{i}, {j}"), flow(i, j), flow(j, i)];
        flows = flows.rows([(0, 1), (1, 2), (2, 0)].map(row));
    }

    let queue = Figure::new("A short queue")
        .caption("The state is the number of people waiting. It changes by at most one in a step.")
        .alt("Three states in a row, each with a loop. The chain moves from 0 to 1 with probability 0.6 and back with 0.3, and from 1 to 2 with 0.2 and back with 0.4.")
        .diagram(diagram::of(&line).at([(0.0, 0.0), (1.0, 0.0), (2.0, 0.0)]));
    let wheel = Figure::new("A wheel")
        .caption("The uniform law is stationary, yet probability keeps flowing clockwise.")
        .alt("Three states in a triangle. Each clockwise arrow has probability 0.8, and each anticlockwise arrow 0.2.")
        .diagram(diagram::of(&wheel));
    Ok(Exhibit::new()
        .figure("queue", &queue)
        .figure("wheel", &wheel)
        .table("flows", &flows))
}
