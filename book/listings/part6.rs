//! Part 6, trusting a run.

use mcmc_diagnostics::{Verdict, batch_means, mean, summarise};
use mh::worked::normal::log_density;
use mh::{Error, Generator, Kernel, MetropolisHastings, RandomWalk, run_chains};

#[test]
fn burn_in_removes_a_far_start() -> Result<(), Error> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(1.0)?);
    let mut rng = Generator::new(1);
    let draws = walk.chain(50.0, &mut rng)?.burn_in(300)?.draws(4_700)?;
    assert!(mean(&draws)?.against(0.0).agrees());
    Ok(())
}

#[test]
fn honest_errors_are_larger_than_the_naive_one() -> Result<(), Error> {
    let ar1 = chain_theory::from_fn(|x: &f64, rng| 0.9 * x + rng.standard_normal());
    let draws = ar1.chain(0.0, &mut Generator::new(1))?.draws(100_000)?;

    // The naive error is too small by the factor √19, which is about 4.4.
    let naive = mc_basics::mean(&draws)?.standard_error;
    assert!(mcmc_diagnostics::mean(&draws)?.standard_error > 2.0 * naive);
    assert!(batch_means(&draws, 50)?.standard_error > 2.0 * naive);
    Ok(())
}

#[test]
fn four_well_tuned_chains_pass() -> Result<(), Error> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(2.4)?);
    let (starts, seed) = ([-10.0, -3.0, 3.0, 10.0], 1);
    let chains = run_chains(&walk, &starts, seed, |chain| {
        chain.burn_in(500)?.draws(20_000)
    })?;
    assert_eq!(summarise(&chains)?.verdict(), Verdict::Passed);
    Ok(())
}
