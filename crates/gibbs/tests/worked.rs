//! The worked examples against known values, which were derived independently with NumPy and mpmath.
//!
//! Each test raises a false alarm about once in a million seeds.

use approx::assert_relative_eq;
use gibbs::worked::{bimodal, pumps, scans};
use mc_basics::Comparison;
use mc_basics::worked::Run;
use stat_assert::{FalseAlarm, Verdict, seed};

/// No test compares more than 22 quantities.
fn compare(Comparison { estimate, .. }: Comparison, value: f64) -> Verdict {
    FalseAlarm::ONE_IN_A_MILLION
        .split(22)
        .estimate(estimate.value, estimate.standard_error, value)
}

#[test]
fn both_scans_find_the_bimodal_mean_1_85997() {
    let outcome = bimodal::run(&Run::new(500_000, seed()).unwrap()).unwrap();
    for mean in [outcome.mean_x1, outcome.random_scan_mean_x1] {
        compare(mean, 1.859_965_725_599).assert_passes();
        compare(mean, 2.05).assert_fails();
    }
    compare(outcome.variance_x1, 2.775_137_733_885).assert_passes();
    // This known value comes from a grid, and is good to its last digit.
    assert_relative_eq!(outcome.autocorrelation_time, 19.94, epsilon = 0.005);
}

#[test]
fn the_staircase_moves_along_one_axis_at_a_time() {
    let corners = bimodal::staircase(&[[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]]);
    assert_eq!(
        corners,
        [[1.0, 2.0], [1.0, 4.0], [3.0, 4.0], [3.0, 6.0], [5.0, 6.0]]
    );
}

#[test]
fn systematic_scan_keeps_the_target_but_is_not_reversible() {
    let outcome = scans::exact().unwrap();
    for kernel in [
        outcome.first_update,
        outcome.second_update,
        outcome.random_scan,
    ] {
        assert!(kernel.reversible && kernel.imbalance < 1e-15 && kernel.drift < 1e-15);
    }
    let sweep = outcome.systematic_scan;
    assert!(!sweep.reversible && sweep.drift < 1e-15);
    // From (0, 0): x₁ stays 0 with probability 2/3, and then x₂ is 0 with probability 4/5 or 2/5.
    assert_relative_eq!(
        sweep.matrix.row(0),
        &[8.0 / 15.0, 2.0 / 15.0, 2.0 / 15.0, 0.2][..],
        epsilon = 1e-15
    );
    // The flow from (0, 0) to (1, 1) is 0.4 × 0.2, and back it is 0.3 × 0.25 × 0.8.
    assert!(sweep.imbalance >= 0.02);
}

#[test]
fn at_equal_work_the_systematic_scan_has_the_smaller_variance() {
    let variances = scans::exact().unwrap().variances;
    assert!(variances.iter().all(|row| row.systematic < row.random));
    // From sweep to sweep x₁ is a two-state chain with variance ¼ and autocorrelation 1/6, so
    // τ = 7/5. In pairs of updates the random scan's time is 2τ − ½.
    let tau = 1.4;
    assert_relative_eq!(variances[0].systematic, 2.0 * 0.25 * tau, epsilon = 1e-12);
    assert_relative_eq!(
        variances[0].random,
        2.0 * 0.25 * (2.0 * tau - 0.5),
        epsilon = 1e-12
    );
}

#[test]
fn gibbs_and_metropolis_within_gibbs_find_the_pumps_posterior() {
    let run = Run::new(100_000, seed()).unwrap();
    for outcome in [
        pumps::run(&run).unwrap(),
        pumps::run_with_metropolis(&run).unwrap(),
    ] {
        assert_relative_eq!(
            outcome.mean_beta.exact,
            2.469_030_417_022,
            max_relative = 1e-10
        );
        assert_relative_eq!(
            outcome.mean_rates[0].exact,
            0.070_259_687_454_3,
            max_relative = 1e-10
        );
        assert_relative_eq!(
            outcome.mean_rates[9].exact,
            1.843_385_648_503,
            max_relative = 1e-10
        );
        for mean in outcome.mean_rates.iter().chain([&outcome.mean_beta]) {
            compare(*mean, mean.exact).assert_passes();
        }
        // With no pooling, pump 10's rate would be 22/10.48.
        compare(outcome.mean_rates[9], 22.0 / 10.48).assert_fails();
    }
}
