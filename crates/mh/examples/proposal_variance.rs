//! Samples N(0, 1) with several proposal variances, and shows what each is worth.
//!
//! Run it with `cargo run -p mh --example proposal_variance`. Then change the target.

use mh::{Generator, Kernel, MetropolisHastings, RandomWalk};

fn main() -> Result<(), mh::Error> {
    let log_density = |x: &f64| -x * x / 2.0;
    let mut rng = Generator::new(1);

    println!("variance  accepted  effective size  mean");
    for variance in [0.1, 0.5, 5.0, 10.0, 500.0] {
        let walk = MetropolisHastings::new(log_density, RandomWalk::with_variance(variance)?);
        let mut chain = walk.chain(0.0, &mut rng)?.burn_in(500)?;
        let mean = mcmc_diagnostics::mean(&chain.draws(50_000)?)?;
        let accepted = chain.acceptance_rate().unwrap_or(0.0);
        println!(
            "{variance:>8}  {accepted:>8.2}  {:>14.0}  {mean}",
            mean.effective_size
        );
    }
    Ok(())
}
