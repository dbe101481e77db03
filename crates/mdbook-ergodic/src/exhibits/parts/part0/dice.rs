//! The chance of a six in four throws, and what a seed does.

use anyhow::Result;
use ergodic_gallery::{Align, Table};
use mc_basics::{Generator, probability};

use crate::exhibits::Exhibit;

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut rng = Generator::new(1);
    let games = (0..100_000).map(|_| (0..4).any(|_| rng.below(6) + 1 == 6));
    let six = probability(games)?.against(1.0 - (5.0_f64 / 6.0).powi(4));

    let row = |seed: u64| {
        let mut rng = Generator::new(seed);
        let [a, b, c] = [(); 3].map(|()| format!("{:.6}", rng.uniform()));
        [seed.to_string(), a, b, c]
    };
    let seeds = Table::new("The first uniform draws of three generators")
        .caption("The same seed gives the same draws. A neighbouring seed gives unrelated ones.")
        .column("seed", Align::Right)
        .column("first", Align::Right)
        .column("second", Align::Right)
        .column("third", Align::Right)
        .rows([1, 1, 2].map(row));

    Ok(Exhibit::new().number("six", six).table("seeds", &seeds))
}
