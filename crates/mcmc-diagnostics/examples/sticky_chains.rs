//! Four autoregressive chains from scattered starts, diagnosed after longer and longer runs.
//!
//! Run it with `cargo run -p mcmc-diagnostics --example sticky_chains`, then try another `PHI`.

use mc_basics::Generator;
use mcmc_diagnostics::{Error, summarise};

const PHI: f64 = 0.95;

/// n steps of X′ = φ X + N(0, 1).
fn run(start: f64, n: usize, mut rng: Generator) -> Vec<f64> {
    let step = |x: &f64| Some(PHI * x + rng.standard_normal());
    std::iter::successors(Some(start), step).take(n).collect()
}

fn main() -> Result<(), Error> {
    let tau = (1.0 + PHI) / (1.0 - PHI);
    println!("The exact mean is 0, and {tau:.0} steps are worth one independent draw.\n");
    println!("  steps    mean   error  R-hat  bulk ESS  exact ESS  verdict");
    for n in [100, 1_000, 10_000, 100_000] {
        let chains: Vec<Vec<f64>> = (0..)
            .zip([-20.0, -5.0, 5.0, 20.0])
            .map(|(index, start)| run(start, n, Generator::stream(1, index)))
            .collect();
        let summary = summarise(&chains)?;
        let verdict = summary.verdict();
        println!(
            "{n:7} {:7.3} {:7.3} {:6.3} {:9.0} {:10.0}  {verdict:?}",
            summary.mean,
            summary.mcse_mean?,
            summary.rhat?,
            summary.ess_bulk?.value,
            (4 * n) as f64 / tau,
        );
    }
    Ok(())
}
