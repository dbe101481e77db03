//! Shows a Gibbs sampler slowing down as its two coordinates grow more correlated.
//!
//! Run it with `cargo run -p gibbs --example correlation`. Then try a random scan.

use gibbs::{Conditional, Generator, Kernel};
use mc_basics::Normal;

fn main() -> Result<(), gibbs::Error> {
    let sweeps = 100_000;
    let mut rng = Generator::new(1);

    println!("   ρ  effective size  in theory");
    for rho in [0.0, 0.5, 0.9, 0.99] {
        let given = |other: f64| Normal::with_variance(rho * other, 1.0 - rho * rho);
        let update_x = Conditional::new(0, |x: &[f64; 2]| given(x[1]));
        let update_y = Conditional::new(1, |x: &[f64; 2]| given(x[0]));

        let points = update_x
            .then(update_y)
            .chain([0.0, 0.0], &mut rng)?
            .draws(sweeps)?;
        let x: Vec<f64> = points.iter().map(|point| point[0]).collect();

        // From sweep to sweep, x is an AR(1) process with the coefficient ρ².
        let theory = sweeps as f64 * (1.0 - rho * rho) / (1.0 + rho * rho);
        println!(
            "{rho:>4}  {:>14.0}  {theory:>9.0}",
            mcmc_diagnostics::mean(&x)?.effective_size
        );
    }
    Ok(())
}
