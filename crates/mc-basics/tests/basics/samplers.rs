use std::collections::HashSet;
use std::iter::repeat_with;

use approx::assert_relative_eq;
use mc_basics::{
    AliasTable, Discrete, Error, Exponential, Generator, Inversion, Normal, box_muller,
};
use rand::Rng;
use rand::distr::Distribution;
use stat_assert::{FalseAlarm, seed};
use statrs::distribution::{self as exact, Continuous, ContinuousCDF};

const CHECK: FalseAlarm = FalseAlarm::ONE_IN_A_BILLION;
const N: usize = 50_000;

fn sample<T>(mut draw: impl FnMut(&mut Generator) -> T) -> Vec<T> {
    let mut rng = Generator::new(seed());
    repeat_with(|| draw(&mut rng)).take(N).collect()
}

fn counts(law: &impl Distribution<usize>, outcomes: usize) -> Vec<u64> {
    let mut counts = vec![0; outcomes];
    for i in sample(|rng| rng.draw(law)) {
        counts[i] += 1;
    }
    counts
}

#[test]
fn a_seed_gives_the_published_xoshiro_sequence() {
    // xoshiro256++ seeded with 0 through SplitMix64. A change here changes every seeded result.
    assert_eq!(Generator::new(0).next_u64(), 0x5317_5d61_490b_23df);
    assert_eq!(Generator::new(0).next_u32(), 0x5317_5d61);
    let mut bytes = [0; 8];
    Generator::new(0).fill_bytes(&mut bytes);
    assert_eq!(u64::from_le_bytes(bytes), 0x5317_5d61_490b_23df);
}

#[test]
fn streams_of_neighbouring_seeds_share_no_numbers() {
    let mut seen = HashSet::new();
    for (seed, index) in (0..20).flat_map(|seed| (0..20).map(move |index| (seed, index))) {
        let mut rng = Generator::stream(seed, index);
        assert!((0..50).all(|_| seen.insert(rng.next_u64())));
    }
    let mut index = 0..;
    let firsts = sample(|_| Generator::stream(seed(), index.next().unwrap()).uniform());
    CHECK.cdf(&firsts, |u| u).assert_passes();
}

#[test]
fn the_generators_own_draws_have_their_laws() {
    let check = CHECK.split(4);
    check
        .cdf(&sample(Generator::log_uniform), f64::exp)
        .assert_passes();
    check
        .cdf(&sample(Generator::uniform), |u| u)
        .assert_passes();
    check
        .cdf(&sample(Generator::standard_normal), |x| {
            exact::Normal::standard().cdf(x)
        })
        .assert_passes();
    check
        .cdf(&sample(|rng| rng.below(6) as f64), |x| {
            (x.floor() + 1.0) / 6.0
        })
        .assert_passes();
}

#[test]
fn inversion_follows_the_distribution_function() {
    let draws = sample(|rng| rng.draw(&Inversion::new(f64::sqrt)));
    CHECK.cdf(&draws, |x| x * x).assert_passes();
    CHECK.cdf(&draws, f64::sqrt).assert_fails();
}

#[test]
fn a_rate_is_not_a_scale() {
    let cdf = |x: f64| 1.0 - (-3.0 * x).exp();
    let (right, wrong) = (
        Exponential::with_rate(3.0).unwrap(),
        Exponential::with_scale(3.0).unwrap(),
    );
    CHECK
        .cdf(&sample(|rng| rng.draw(&right)), cdf)
        .assert_passes();
    CHECK
        .cdf(&sample(|rng| rng.draw(&wrong)), cdf)
        .assert_fails();
}

#[test]
fn a_variance_is_not_a_standard_deviation() {
    let law = exact::Normal::new(3.0, 0.5).unwrap();
    let (right, wrong) = (
        Normal::with_variance(3.0, 0.25).unwrap(),
        Normal::with_std_dev(3.0, 0.25).unwrap(),
    );
    CHECK
        .cdf(&sample(|rng| rng.draw(&right)), |x| law.cdf(x))
        .assert_passes();
    CHECK
        .cdf(&sample(|rng| rng.draw(&wrong)), |x| law.cdf(x))
        .assert_fails();
    assert_eq!(Normal::with_precision(3.0, 4.0), Ok(right));
    assert_relative_eq!(right.log_density(1.3), law.ln_pdf(1.3), epsilon = 1e-12);
}

#[test]
fn box_muller_is_standard_normal_in_every_direction() {
    let pairs = sample(box_muller);
    for (a, b) in [(1.0, 0.0), (0.0, 1.0), (0.6, 0.8), (0.6, -0.8)] {
        let along: Vec<f64> = pairs.iter().map(|(x, y)| a * x + b * y).collect();
        CHECK
            .split(4)
            .cdf(&along, |x| exact::Normal::standard().cdf(x))
            .assert_passes();
    }
}

#[test]
fn inversion_and_the_alias_table_follow_their_weights_and_skip_zeros() {
    let weights = [0.0, 2.0, 0.0, 7.0, 1.0, 0.0];
    let p = weights.map(|w| w / 10.0);
    for counts in [
        counts(&Discrete::new(&weights).unwrap(), 6),
        counts(&AliasTable::new(&weights).unwrap(), 6),
    ] {
        CHECK.split(2).frequencies(&counts, &p).assert_passes();
        CHECK
            .frequencies(&counts, &[0.0, 0.23, 0.0, 0.67, 0.1, 0.0])
            .assert_fails();
    }
}

#[test]
fn weights_of_any_size_are_normalised() {
    let from_logs =
        Discrete::from_log_weights(&[-5000.0, f64::NEG_INFINITY, 3f64.ln() - 5000.0]).unwrap();
    assert_relative_eq!(
        from_logs.probabilities(),
        &[0.25, 0.0, 0.75][..],
        epsilon = 1e-12
    );
    assert_relative_eq!(
        from_logs.expectation(|i| [8.0, f64::INFINITY, 4.0][i]),
        5.0,
        epsilon = 1e-11
    );
    assert_eq!(
        Discrete::new(&[f64::MAX; 4]).unwrap().probabilities(),
        [0.25; 4]
    );
}

#[test]
fn bad_parameters_are_errors_that_name_them() {
    let message = Normal::with_variance(0.0, -1.0).unwrap_err().to_string();
    assert_eq!(
        message,
        "the variance must be positive and finite, but it is -1"
    );
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(
            Normal::with_variance(0.0, bad).is_err() && Normal::with_std_dev(0.0, bad).is_err()
        );
        assert!(Normal::with_precision(0.0, bad).is_err());
        assert!(Exponential::with_rate(bad).is_err() && Exponential::with_scale(bad).is_err());
    }
    assert!(
        Normal::with_variance(f64::NAN, 1.0).is_err()
            && Normal::with_std_dev(f64::NAN, 1.0).is_err()
    );

    assert_eq!(Discrete::new(&[]), Err(Error::NoWeight));
    assert_eq!(AliasTable::new(&[0.0, 0.0]), Err(Error::NoWeight));
    assert_eq!(
        Discrete::from_log_weights(&[f64::NEG_INFINITY]),
        Err(Error::NoWeight)
    );
    assert_eq!(
        AliasTable::new(&[1.0, -2.0]),
        Err(Error::BadWeight {
            index: 1,
            value: -2.0
        })
    );
    for bad in [f64::NAN, f64::INFINITY] {
        assert!(matches!(
            Discrete::new(&[1.0, bad]),
            Err(Error::BadWeight { index: 1, .. })
        ));
        assert!(matches!(
            Discrete::from_log_weights(&[1.0, bad]),
            Err(Error::BadWeight { index: 1, .. })
        ));
    }
    let infinite = Error::BadWeight {
        index: 0,
        value: f64::INFINITY,
    };
    assert_eq!(Discrete::from_log_weights(&[f64::INFINITY]), Err(infinite));
}
