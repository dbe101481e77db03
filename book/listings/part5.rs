//! Part 5, Gibbs.

use gibbs::{Block, Conditional, Error, FiniteJoint, Generator, Kernel, metropolis_update};
use mc_basics::{Exponential, Normal};
use mh::RandomWalk;

#[test]
fn only_the_random_scan_is_reversible() -> Result<(), Error> {
    let pi = [0.4, 0.1, 0.2, 0.3];
    let joint = FiniteJoint::new(&[2, 2], &pi)?;
    let random = joint.random_scan_matrix(&[[0], [1]], &[0.5, 0.5])?;
    let systematic = joint.systematic_scan_matrix(&[[0], [1]])?;

    assert!(random.detailed_balance(&pi)?.holds());
    assert!(!systematic.detailed_balance(&pi)?.holds());
    Ok(())
}

#[test]
fn a_block_forgets_the_old_point() -> Result<(), Error> {
    let pair = Block::new(|x: &mut [f64; 2], rng| {
        // Gamma(2, 1) is the law of a sum of two exponentials with rate 1.
        let unit = Exponential::with_rate(1.0)?;
        x[0] = rng.draw(&unit) + rng.draw(&unit);
        x[1] = rng.draw(&Exponential::with_rate(x[0])?);
        Ok::<_, mc_basics::Error>(())
    });
    let mut rng = Generator::new(1);
    let draws = pair.chain([1.0, 1.0], &mut rng)?.draws(10_000)?;

    let x1: Vec<f64> = draws.iter().map(|x| x[0]).collect();
    let lag_1 = mcmc_diagnostics::autocorrelation_at(&x1, 1)?;
    assert!(lag_1.against(0.0).agrees());
    assert!(mcmc_diagnostics::mean(&x1)?.against(2.0).agrees());
    Ok(())
}

#[test]
fn a_metropolis_update_stands_in_for_a_conditional() -> Result<(), Error> {
    let log_f = |&[x1, x2]: &[f64; 2]| -x1.powi(4) - (x2 - x1).powi(2) / 2.0;
    let first = metropolis_update(0, log_f, RandomWalk::with_std_dev(1.0)?);
    let second = Conditional::new(1, |x: &[f64; 2]| Normal::with_variance(x[0], 1.0));
    let (sweep, mut rng) = (first.then(second), Generator::new(1));
    let draws = sweep.chain([0.0, 0.0], &mut rng)?.draws(20_000)?;

    // X₁ has density ∝ exp(−x⁴), and integration by parts gives E(X₁⁴) = 1/4.
    let powers: Vec<f64> = draws.iter().map(|x| x[0].powi(4)).collect();
    assert!(mcmc_diagnostics::mean(&powers)?.against(0.25).agrees());
    Ok(())
}
