//! Each check's threshold against an independent calculation, and its real false-alarm rate.

use approx::assert_relative_eq;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use stat_assert::{FalseAlarm, seed};

const CHECK: FalseAlarm = FalseAlarm::ONE_IN_A_BILLION;

#[test]
fn binomial_limits_match_scipy_even_for_huge_samples_and_rare_events() {
    // SciPy's `binom(n, p).ppf(5e-10)` and `.isf(5e-10)`.
    for (n, p, least, most) in [
        (100, 0.3, 6, 60),
        (10_000_000, 0.3, 2_991_149, 3_008_856),
        (1_000_000, 1e-5, 0, 35),
    ] {
        CHECK.proportion(least, n, p).assert_passes();
        CHECK.proportion(most, n, p).assert_passes();
        CHECK.proportion(most + 1, n, p).assert_fails();
        if least > 0 {
            CHECK.proportion(least - 1, n, p).assert_fails();
        }
    }
}

#[test]
fn one_impossible_outcome_is_a_rejection() {
    CHECK.proportion(0, 1000, 0.0).assert_passes();
    CHECK.proportion(1, 1000, 0.0).assert_fails();
    CHECK.proportion(1000, 1000, 1.0).assert_passes();
    CHECK.proportion(999, 1000, 1.0).assert_fails();
    let verdict = CHECK.frequencies(&[500, 1, 499], &[0.5, 0.0, 0.5]);
    verdict.assert_fails();
    assert!(verdict.to_string().starts_with("outcome 1: 1 of 1000"));
}

#[test]
fn the_kolmogorov_distance_looks_at_both_sides_of_each_jump() {
    let grid: Vec<f64> = (0..1000).map(|i| (f64::from(i) + 0.5) / 1000.0).collect();
    let epsilon = CHECK.cdf_tolerance(1000);
    assert_relative_eq!(epsilon, (2e9_f64.ln() / 2000.0).sqrt());
    // The grid is 0.0005 from uniform, on either side.
    for sign in [-1.0, 1.0] {
        CHECK
            .cdf(&grid, |x| x + sign * (epsilon - 0.0006))
            .assert_passes();
        CHECK
            .cdf(&grid, |x| x + sign * (epsilon - 0.0004))
            .assert_fails();
    }
}

#[test]
fn a_law_with_atoms_passes_and_nan_does_not() {
    let coin: Vec<f64> = (0..1000).map(|i| f64::from(i % 2)).collect();
    CHECK
        .cdf(&coin, |x| (x.floor() + 1.0) / 2.0)
        .assert_passes();
    CHECK.cdf(&[0.5, f64::NAN], |x| x).assert_fails();
}

#[test]
fn right_samplers_are_rejected_no_more_often_than_stated() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed());
    let loose = FalseAlarm::new(0.1).unwrap();
    let runs = 4000;
    let mut alarms = [0, 0];
    for _ in 0..runs {
        let draws: Vec<f64> = (0..200).map(|_| rng.random()).collect();
        let mut counts = [0; 4];
        for x in &draws {
            counts[(4.0 * x) as usize] += 1;
        }
        alarms[0] += u64::from(!loose.cdf(&draws, |x| x).passed());
        alarms[1] += u64::from(!loose.frequencies(&counts, &[0.25; 4]).passed());
    }
    for alarms in alarms {
        // Only too many alarms is a fault, so fewer than a tenth count as a tenth.
        CHECK
            .split(2)
            .proportion(alarms.max(runs / 10), runs, 0.1)
            .assert_passes();
        assert!(alarms > 0, "at this rate some alarms must sound");
    }
}

#[test]
fn one_in_a_million_is_4_89_standard_errors() {
    let check = FalseAlarm::ONE_IN_A_MILLION;
    check
        .estimate(10.0 + 2.0 * 4.891, 2.0, 10.0)
        .assert_passes();
    check.estimate(10.0 - 2.0 * 4.892, 2.0, 10.0).assert_fails();
    check.estimate(f64::NAN, 2.0, 10.0).assert_fails();
}

#[test]
fn error_bars_may_be_neither_too_short_nor_too_long() {
    // For n = 400 and α = 10⁻⁶ the bounds on the root mean square are 0.787 and 1.206.
    let verdict = |z| FalseAlarm::ONE_IN_A_MILLION.error_bars(&[z; 400]);
    verdict(0.78).assert_fails();
    verdict(0.79).assert_passes();
    verdict(-1.20).assert_passes();
    verdict(1.21).assert_fails();
}

#[test]
fn a_check_that_cannot_be_made_is_neither_a_pass_nor_a_rejection() {
    for verdict in [
        CHECK.cdf(&[], |x| x),
        CHECK.cdf(&[0.5], |_| f64::NAN),
        CHECK.proportion(0, 0, 0.5),
        CHECK.proportion(3, 2, 0.5),
        CHECK.proportion(1, 2, 1.5),
        CHECK.frequencies(&[1, 1], &[1.0]),
        CHECK.frequencies(&[1, 1], &[0.4, 0.4]),
        CHECK.estimate(1.0, f64::INFINITY, 1.0),
        CHECK.error_bars(&[]),
    ] {
        assert!(!verdict.passed());
        assert!(verdict.to_string().contains("cannot be made"), "{verdict}");
        assert!(std::panic::catch_unwind(|| verdict.assert_fails()).is_err());
        assert!(std::panic::catch_unwind(|| verdict.assert_passes()).is_err());
    }
}

#[test]
fn a_rate_is_a_probability_and_splits_evenly() {
    for rate in [0.0, 1.0, -0.1, f64::NAN] {
        assert!(
            FalseAlarm::new(rate)
                .unwrap_err()
                .to_string()
                .contains("between 0 and 1")
        );
    }
    assert_relative_eq!(CHECK.split(4).rate(), 2.5e-10);
}
