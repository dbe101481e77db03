//! Part 4, Metropolis–Hastings.

use chain_theory::finite::TransitionMatrix;
use mh::{Error, Generator, Kernel, MetropolisHastings, RandomWalk};

#[test]
fn the_rule_balances_three_states() -> Result<(), Error> {
    let q = TransitionMatrix::from_fn(3, |i, j| if i == j { 0.0 } else { 0.5 })?;
    let log_weights = [1.0, 2.0, 4.0].map(f64::ln);
    let p = mh::transition_matrix(&log_weights, &q)?;

    let pi = [1.0 / 7.0, 2.0 / 7.0, 4.0 / 7.0];
    assert!(p.detailed_balance(&pi)?.holds());
    assert!(!q.detailed_balance(&pi)?.holds());
    Ok(())
}

#[test]
fn a_random_walk_finds_the_normal_variance() -> Result<(), Error> {
    let log_f = |x: &f64| -x * x / 2.0;
    let walk = MetropolisHastings::new(log_f, RandomWalk::with_variance(10.0)?);

    let mut rng = Generator::new(1);
    let draws = walk.chain(0.0, &mut rng)?.draws(5_000)?;
    assert!(mcmc_diagnostics::variance(&draws)?.against(1.0).agrees());
    Ok(())
}

#[test]
fn a_likelihood_underflows() {
    let f = |p: f64| p.powi(1000) * (1.0 - p).powi(1000);
    assert_eq!(f(0.5), 0.0);
    assert!((f(0.51) / f(0.5)).is_nan());
}
