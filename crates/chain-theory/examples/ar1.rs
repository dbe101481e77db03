//! Runs four AR(1) chains from starts far apart, and compares each with the stationary variance.
//!
//! Run it with `cargo run -p chain-theory --example ar1`. Then try ρ = 0.999.

use chain_theory::{from_fn, run_chains};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let rho = 0.9;
    let ar1 = from_fn(|x: &f64, rng| rho * x + rng.standard_normal());

    let starts = [-30.0, -10.0, 10.0, 30.0];
    let chains = run_chains(&ar1, &starts, 1, |chain| chain.burn_in(500)?.draws(5_000))?;

    for (start, draws) in starts.iter().zip(chains) {
        let variance = mcmc_diagnostics::variance(&draws)?.against(1.0 / (1.0 - rho * rho));
        println!("from {start:>3}: variance {variance}");
    }
    Ok(())
}
