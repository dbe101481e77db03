//! Watches π(t) close on π, and a path's visits close on π too.
//!
//! Run it with `cargo run -p chain-theory --example two_state`. Then make the chain stickier, with
//! rows (0.99, 0.01) and (0.02, 0.98), and see what happens to the distances and the error.

use chain_theory::finite::{DenseRows, TransitionMatrix, total_variation};
use chain_theory::{Generator, Kernel};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let p = TransitionMatrix::from_rows(&[[1.0 / 3.0, 2.0 / 3.0], [0.25, 0.75]])?;
    let pi = p.stationary()?;
    println!("π = {pi:.6?}, spectral gap {:.4}", p.spectral_gap()?);

    for t in 0..=5 {
        let law = p.distribution_after(&[0.2, 0.8], t)?;
        let distance = total_variation(&law, &pi)?;
        println!("π({t}) = {law:.6?}, at distance {distance:.1e} from π");
    }

    let mut rng = Generator::new(1);
    let path = DenseRows::new(&p).chain(0, &mut rng)?.draws(100_000)?;
    let in_1: Vec<f64> = path.iter().map(|&x| f64::from(x == 1)).collect();
    println!("time spent in state 1: {}", mcmc_diagnostics::mean(&in_1)?);
    Ok(())
}
