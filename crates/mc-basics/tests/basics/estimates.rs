use std::iter::repeat_with;

use approx::assert_relative_eq;
use mc_basics::{
    Error, Estimate, Exponential, Generator, Moments, mean, probability, quantile,
    quantile_interval, ratio, running_mean, variance,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use stat_assert::{FalseAlarm, seed};

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(seed()),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn streaming_moments_match_the_two_pass_formulas(x in prop::collection::vec(-9.0..9.0, 2..40)) {
        let n = x.len() as f64;
        let average = x.iter().sum::<f64>() / n;
        let power_sum = |k| x.iter().map(|x| (x - average).powi(k)).sum::<f64>();
        let s2 = power_sum(2) / (n - 1.0);
        let variance_error = ((power_sum(4) / n - s2 * s2 * (n - 3.0) / (n - 1.0)) / n).sqrt();

        assert_relative_eq!(mean(&x)?.value, average, epsilon = 1e-12);
        assert_relative_eq!(mean(&x)?.standard_error, (s2 / n).sqrt(), epsilon = 1e-12);
        assert_relative_eq!(variance(&x)?.value, s2, epsilon = 1e-11);
        assert_relative_eq!(variance(&x)?.standard_error, variance_error, epsilon = 1e-9);
        assert_relative_eq!(running_mean(&x).last().unwrap(), average, epsilon = 1e-12);
        prop_assert_eq!(Moments::from_iter(x.clone()).count(), x.len());
    }

    #[test]
    fn a_ratios_error_is_that_of_its_residuals(
        pairs in prop::collection::vec((-9.0..9.0, -3.0..-1.0), 3..40),
    ) {
        let b = mean(pairs.iter().map(|pair| pair.1))?.value;
        let r = mean(pairs.iter().map(|pair| pair.0))?.value / b;
        let residuals = mean(pairs.iter().map(|pair| (pair.0 - r * pair.1) / b))?;
        let estimate = ratio(pairs)?;
        assert_relative_eq!(estimate.value, r, epsilon = 1e-12);
        assert_relative_eq!(estimate.standard_error, residuals.standard_error, epsilon = 1e-9);
    }
}

#[test]
fn a_huge_shift_or_a_tiny_scale_loses_no_variance() {
    let x: Vec<f64> = (0..1000).map(|i| f64::from(i % 7)).collect();
    let plain = variance(&x).unwrap().value;
    let of = |h: fn(&f64) -> f64| variance(x.iter().map(h)).unwrap().value;
    assert_relative_eq!(of(|x| x + 1e9), plain, max_relative = 1e-6);
    assert_relative_eq!(of(|x| x * 1e-9) * 1e18, plain, max_relative = 1e-12);
}

#[test]
fn every_kind_of_error_bar_is_honest_and_one_that_is_too_short_is_caught() {
    let law = Exponential::with_rate(1.0).unwrap();
    let mut rng = Generator::new(seed());
    let mut z_scores = vec![Vec::new(); 5];
    for _ in 0..300 {
        let x: Vec<f64> = repeat_with(|| rng.draw(&law)).take(5000).collect();
        let comparisons = [
            mean(&x).unwrap().against(1.0),
            variance(&x).unwrap().against(1.0),
            probability(x.iter().map(|&x| x > 1.0))
                .unwrap()
                .against((-1.0f64).exp()),
            quantile(&x, 0.9).unwrap().against(10f64.ln()),
            ratio(x.iter().map(|&x| (x * x, x))).unwrap().against(2.0),
        ];
        for (z, comparison) in z_scores.iter_mut().zip(comparisons) {
            z.push(comparison.z_score());
        }
    }
    let check = FalseAlarm::ONE_IN_A_MILLION.split(5);
    for z in z_scores {
        check.error_bars(&z).assert_passes();
        check
            .error_bars(&z.iter().map(|z| 2.0 * z).collect::<Vec<_>>())
            .assert_fails();
    }
}

#[test]
fn a_probability_has_the_binomial_error_and_never_claims_certainty() {
    let of = |hits| probability((0..100).map(|i| i < hits)).unwrap();
    assert_relative_eq!(of(20).value, 0.2);
    assert_relative_eq!(of(20).standard_error, 0.04);
    assert_eq!((of(0).value, of(100).value), (0.0, 1.0));
    assert_relative_eq!(of(0).standard_error, of(1).standard_error);
    assert_relative_eq!(of(100).standard_error, of(99).standard_error);
}

#[test]
fn a_quantile_is_an_order_statistic_with_the_spacing_around_it() {
    let squares: Vec<f64> = (1..=100).rev().map(|i| f64::from(i * i)).collect();
    // Place 20 is uncertain by 4 ranks, and the spacing between places 12 and 28 is 40.
    let estimate = quantile(&squares, 0.2).unwrap();
    assert_eq!((estimate.value, estimate.degrees_of_freedom), (400.0, 8.0));
    assert_relative_eq!(estimate.standard_error, 160.0);
    assert_eq!(quantile(&squares, 0.201).unwrap().value, 441.0);
    let (low, high) = quantile_interval(&squares, 0.999_999).unwrap();
    assert_eq!((low.value, high.value), (1.0, 10_000.0));
    assert!(low.standard_error > 0.0 && high.standard_error > 0.0);
    let (low, high) = quantile_interval(&squares, 0.9).unwrap();
    assert_eq!((low.value, high.value), (25.0, 9025.0));
}

#[test]
fn intervals_use_students_t_for_any_sample_size() {
    // SciPy's `t.isf(0.025, n - 1)`.
    for (n, t) in [
        (2, 12.706_204_736),
        (10, 2.262_157_163),
        (1001, 1.962_339_081),
        (20_001, 1.960_082_605),
        (10_000_001, 1.959_964_222),
        (usize::MAX, 1.959_963_985),
    ] {
        let (low, high) = Estimate::independent(5.0, 2.0, n).interval(0.95).unwrap();
        assert_relative_eq!(low, 5.0 - 2.0 * t, epsilon = 1e-6);
        assert_relative_eq!(high, 5.0 + 2.0 * t, epsilon = 1e-6);
    }
}

#[test]
fn agreement_allows_for_a_low_effective_size() {
    // SciPy's `t.isf(5e-7, size / 10)`, with at least one degree of freedom.
    for (size, t) in [
        (3.0, 636_619.772),
        (47.0, 32.703_27),
        (90.0, 11.636_78),
        (1e4, 4.922_29),
        (1e8, 4.891_64),
    ] {
        // The allowance for skewness: 4 × (2 × 4.89164² + 1)/6, over the root of the size.
        let t = t + 32.570_84 / f64::sqrt(size);
        let estimate = Estimate::correlated(1.0, 0.5, size);
        assert_relative_eq!(
            estimate.against(0.0).tolerance(),
            0.5 * t,
            max_relative = 1e-5
        );
        assert!(estimate.against(1.0 + 0.49 * t).agrees());
        assert!(!estimate.against(1.0 + 0.51 * t).agrees());
        assert_eq!(estimate.has_low_effective_size(), size < 400.0);
    }
    assert!(!Estimate::correlated(1.0, 0.5, 400.0).has_low_effective_size());
    assert!(
        !Estimate::independent(f64::NAN, 1.0, 100)
            .against(0.0)
            .agrees()
    );
    assert_eq!(
        Estimate::independent(4.0, 0.5, 100).against(3.0).z_score(),
        2.0
    );
}

#[test]
fn an_estimate_prints_no_digits_that_its_error_does_not_support() {
    let text = |value, error| Estimate::independent(value, error, 100).to_string();
    assert_eq!(text(108.9712, 0.04903), "108.971 ± 0.049");
    assert_eq!(text(26_731.4, 140.2), "26731 ± 140");
    assert_eq!(text(0.0, 2e-9), "0.0000000000 ± 0.0000000020");
    assert_eq!(text(-6.1234e-10, 2.74e-11), "-6.12e-10 ± 2.7e-11");
    assert_eq!(text(2.5, 0.0), "2.5 ± 0");
    assert_eq!(text(2.5, f64::INFINITY), "2.5 ± inf");
    let scaled = Estimate::independent(1.5, 0.1, 100).scaled(-4.0);
    assert_eq!(
        scaled.against(-6.0).to_string(),
        "-6.00 ± 0.40 (exact: -6.000000)"
    );
}

#[test]
fn bad_samples_are_errors_that_name_the_cause() {
    let too_few = |given| Err(Error::TooFewDraws { needed: 2, given });
    assert_eq!(mean([0.0; 0]), too_few(0));
    assert_eq!(variance([1.0]), too_few(1));
    assert_eq!(probability([]), too_few(0));
    assert_eq!(quantile(&[], 0.5), too_few(0));
    assert_eq!(ratio([(1.0, 1.0)]), too_few(1));

    let infinite = Err(Error::NotFinite {
        index: 1,
        value: f64::INFINITY,
    });
    assert_eq!(mean([0.0, f64::INFINITY, f64::NAN]), infinite);
    assert_eq!(quantile(&[0.0, f64::INFINITY], 0.5), infinite);
    assert_eq!(ratio([(1.0, 1.0), (1.0, f64::INFINITY)]), infinite);
    assert_eq!(ratio([(1.0, 1.0), (f64::INFINITY, 1.0)]), infinite);

    assert_eq!(mean([1e200, -1e200]), Err(Error::Overflow));
    assert_eq!(ratio([(1e200, 1.0), (-1e200, 2.0)]), Err(Error::Overflow));
    assert_eq!(
        ratio([(1.0, 1.0), (2.0, -1.0)]),
        Err(Error::ZeroDenominator { draws: 2 })
    );
    for p in [0.0, 1.0, 95.0, f64::NAN] {
        assert!(matches!(
            quantile(&[1.0, 2.0], p),
            Err(Error::Parameter { .. })
        ));
        assert!(matches!(
            quantile_interval(&[1.0, 2.0], p),
            Err(Error::Parameter { .. })
        ));
        assert!(matches!(
            mean([1.0, 2.0]).unwrap().interval(p),
            Err(Error::Parameter { .. })
        ));
    }
}
