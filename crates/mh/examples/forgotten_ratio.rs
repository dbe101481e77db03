//! The classic mistake: an asymmetric proposal treated as symmetric. Both runs look healthy.
//!
//! Run it with `cargo run -p mh --example forgotten_ratio`.

use mh::{Generator, Kernel, LogWalk, MetropolisHastings, Symmetric};

fn main() -> Result<(), mh::Error> {
    // Gamma(shape 3, rate 1), whose mean is 3.
    let log_density = |x: &f64| 2.0 * x.ln() - x;
    let mut rng = Generator::new(1);

    let right = MetropolisHastings::new(log_density, LogWalk::with_std_dev(1.0)?);
    let draws = right.chain(1.0, &mut rng)?.draws(50_000)?;
    println!(
        "with the Hastings ratio: {}",
        mcmc_diagnostics::mean(&draws)?.against(3.0)
    );

    let same_move = Symmetric::new(|x: &f64, rng| x * rng.standard_normal().exp());
    let wrong = MetropolisHastings::new(log_density, same_move);
    let draws = wrong.chain(1.0, &mut rng)?.draws(50_000)?;
    println!(
        "without it:              {}",
        mcmc_diagnostics::mean(&draws)?.against(3.0)
    );
    Ok(())
}
