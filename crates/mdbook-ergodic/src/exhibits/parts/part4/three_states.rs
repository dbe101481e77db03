//! The acceptance rule on three states, whose weights are 1, 2 and 4.

use anyhow::Result;
use chain_theory::finite::TransitionMatrix;
use ergodic_gallery::format::significant;
use ergodic_gallery::{Align, Figure, StateDiagram, Table};
use mc_basics::Generator;
use mh::{Kernel, MetropolisHastings, Symmetric};

use crate::exhibits::Exhibit;

const WEIGHTS: [f64; 3] = [1.0, 2.0, 4.0];

pub(super) fn exhibit() -> Result<Exhibit> {
    let q = TransitionMatrix::from_fn(3, |i, j| if i == j { 0.0 } else { 0.5 })?;
    let p = mh::transition_matrix(&WEIGHTS.map(f64::ln), &q)?;
    let mut diagram = StateDiagram::new(["0", "1", "2"]);
    for i in 0..3 {
        for j in (0..3).filter(|&j| p[(i, j)] > 0.0) {
            diagram = diagram.arrow(i, j, significant(p[(i, j)], 3));
        }
    }
    let figure = Figure::new("The walk with its refusals")
        .caption("Moves to a heavier state keep their probability of 0.5. What is taken from the others goes into the loops.")
        .alt("Three states with arrows both ways between each pair. State 1 has a loop of 0.25, and state 2 one of 0.625.")
        .diagram(diagram);

    let another = Symmetric::new(|i: &usize, rng| (i + 1 + rng.below(2)) % 3);
    let walk = MetropolisHastings::new(|&i: &usize| WEIGHTS[i].ln(), another);
    let states = walk.chain(0, &mut Generator::new(1))?.draws(10_000)?;
    let mut table = Table::new("The share of 10,000 steps spent in each state")
        .column("state", Align::Right)
        .column("weight", Align::Right)
        .column("stationary law", Align::Right)
        .column("share ± error", Align::Estimate);
    for (i, exact) in p.stationary()?.into_iter().enumerate() {
        let here: Vec<f64> = states.iter().map(|&j| f64::from(j == i)).collect();
        table = table.row([
            i.to_string(),
            WEIGHTS[i].to_string(),
            format!("{exact:.4}"),
            mcmc_diagnostics::mean(&here)?.to_string(),
        ]);
    }
    Ok(Exhibit::new()
        .figure("diagram", &figure)
        .table("shares", &table))
}
