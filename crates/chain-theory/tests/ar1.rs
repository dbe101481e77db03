//! The AR(1) example against its known values.

use approx::assert_relative_eq;
use chain_theory::worked::ar1;
use chain_theory::{Generator, Kernel};
use mc_basics::worked::Run;
use stat_assert::{FalseAlarm, seed};
use statrs::distribution::{ContinuousCDF, Normal};

#[test]
fn a_long_run_has_variance_1_over_0_19_and_autocorrelation_0_9() {
    let outcome = ar1::run(&Run::new(500_000, seed()).unwrap()).unwrap();
    assert_relative_eq!(outcome.autocorrelation_time, 19.0, max_relative = 1e-12);
    let check = FalseAlarm::ONE_IN_A_MILLION.split(2);
    for (quantity, known) in [(outcome.variance, 5.263_157_894_737), (outcome.lag1, 0.9)] {
        assert_relative_eq!(quantity.exact, known, max_relative = 1e-12);
        let (value, error) = (quantity.estimate.value, quantity.estimate.standard_error);
        check.estimate(value, error, known).assert_passes();
        check.estimate(value, error, 1.1 * known).assert_fails();
    }
}

#[test]
fn the_ar1_chain_settles_but_the_random_walk_spreads_for_ever() {
    let mut rng = Generator::new(seed());
    let mut after_100_steps = |rho| -> Vec<f64> {
        let kernel = ar1::kernel(rho);
        (0..5000)
            .map(|_| {
                kernel
                    .chain(0.0, &mut rng)
                    .unwrap()
                    .nth(99)
                    .unwrap()
                    .unwrap()
            })
            .collect()
    };
    let normal = |variance: f64| move |x| Normal::standard().cdf(x / variance.sqrt());
    let check = FalseAlarm::ONE_IN_A_BILLION.split(2);
    check
        .cdf(&after_100_steps(ar1::RHO), normal(1.0 / 0.19))
        .assert_passes();
    let walk = after_100_steps(1.0);
    check.cdf(&walk, normal(100.0)).assert_passes();
    check.cdf(&walk, normal(1.0 / 0.19)).assert_fails();
}
