//! The three samplers against exact laws, and what they do with bad input.

use approx::assert_relative_eq;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rejection::{
    BoxSampler, ConstraintSampler, EnvelopeSampler, Error, Generator, Sample, Sampler,
    log_m_from_grid,
};
use stat_assert::{FalseAlarm, Verdict, seed};
use statrs::function::erf::erf;

const CHECK: FalseAlarm = FalseAlarm::ONE_IN_A_BILLION;

fn sample<T>(sampler: &impl Sampler<T>) -> Sample<T> {
    sampler.draws(30_000, &mut Generator::new(seed())).unwrap()
}

fn first_error<T>(sampler: &impl Sampler<T>) -> Error {
    sampler
        .draws(30_000, &mut Generator::new(seed()))
        .err()
        .expect("an error")
}

fn trials_are_geometric<T>(sample: &Sample<T>, p: f64) -> Verdict {
    let trials: Vec<f64> = sample.trials.iter().map(|&n| n as f64).collect();
    CHECK
        .split(2)
        .cdf(&trials, |n| 1.0 - (1.0 - p).powf(n.floor()))
}

#[test]
fn a_box_accepts_with_probability_one_over_its_area() {
    // f(x) = (x − 2)/4.5 on (2, 5), in a box of height 2/3 and area 2.
    let sampler =
        BoxSampler::new(|x| ((x - 2.0) / 4.5).ln(), 2.0..5.0, (2.0_f64 / 3.0).ln()).unwrap();
    let sample = sample(&sampler);
    CHECK
        .split(2)
        .cdf(&sample.values, |x| (x - 2.0).powi(2) / 9.0)
        .assert_passes();
    CHECK
        .cdf(&sample.values, |x| (x - 2.0) / 3.0)
        .assert_fails();
    trials_are_geometric(&sample, 0.5).assert_passes();
    trials_are_geometric(&sample, 0.45).assert_fails();
    let trials: u64 = sample.trials.iter().sum();
    assert_relative_eq!(sample.acceptance().unwrap().value, 30_000.0 / trials as f64);
}

#[test]
fn an_envelope_gives_the_target_whatever_its_constant() {
    // exp(−2000) is 0 as an f64, so this works only in logs.
    let log_f = |x: &f64| -x * x / 2.0 - 2000.0;
    let sampler =
        EnvelopeSampler::new(log_f, |rng| -rng.uniform().ln(), |x| -x, 0.5 - 2000.0).unwrap();
    let sample = sample(&sampler);
    CHECK
        .split(2)
        .cdf(&sample.values, |x| erf(x / 2f64.sqrt()))
        .assert_passes();
    CHECK
        .cdf(&sample.values, |x| 1.0 - (-x).exp())
        .assert_fails();
    trials_are_geometric(&sample, std::f64::consts::FRAC_PI_2.sqrt() / 0.5f64.exp())
        .assert_passes();
}

#[test]
fn a_constraint_conditions_the_candidates_on_it() {
    let sample = sample(&ConstraintSampler::new(Generator::uniform, |&x| x > 0.75));
    CHECK
        .split(2)
        .cdf(&sample.values, |x| 4.0 * x - 3.0)
        .assert_passes();
    trials_are_geometric(&sample, 0.25).assert_passes();
}

#[test]
fn a_trial_is_accepted_just_where_its_dart_is_under_the_target() {
    let sampler = BoxSampler::new(|x| x.ln(), 0.0..1.0, 0.0).unwrap();
    let mut rng = Generator::new(seed());
    for _ in 0..1000 {
        let trial = sampler.trial(&mut rng).unwrap();
        assert_eq!(trial.accepted, trial.u < trial.candidate);
    }
}

#[test]
fn an_envelope_below_the_target_is_an_error_that_names_the_point() {
    let low_box = BoxSampler::new(|x| x.ln(), 0.0..1.0, 0.9_f64.ln()).unwrap();
    let Error::EnvelopeTooLow { point, factor } = first_error(&low_box) else {
        panic!("another error")
    };
    assert_relative_eq!(
        factor,
        point.parse::<f64>().unwrap() / 0.9,
        max_relative = 1e-12
    );
    assert!(factor > 1.0);

    // No m lifts a normal over a Cauchy's tails.
    let log_cauchy = |x: &f64| -(1.0 + x * x).ln();
    let light = EnvelopeSampler::new(
        log_cauchy,
        Generator::standard_normal,
        |x| -x * x / 2.0,
        1.0,
    )
    .unwrap();
    assert!(matches!(first_error(&light), Error::EnvelopeTooLow { .. }));
}

#[test]
fn an_envelope_may_touch_the_target_but_not_cross_it() {
    let flat = |log_m| {
        BoxSampler::new(|_| 0.0, 0.0..1.0, log_m)
            .unwrap()
            .draw(&mut Generator::new(1))
    };
    assert_eq!(flat(-1e-13).unwrap().trials, 1);
    assert!(flat(-1e-7).is_err());
}

#[test]
fn a_sampler_that_never_accepts_stops_and_says_how_often_it_tried() {
    let impossible = ConstraintSampler::new(Generator::uniform, |&x| x > 1.0);
    assert_eq!(
        first_error(&impossible),
        Error::NeverAccepted { trials: 1_000_000 }
    );
    let nowhere = BoxSampler::new(|_| f64::NEG_INFINITY, 0.0..1.0, 0.0).unwrap();
    assert_eq!(
        nowhere.draw_within(50, &mut Generator::new(1)),
        Err(Error::NeverAccepted { trials: 50 })
    );
}

#[test]
fn a_log_density_that_is_no_number_is_an_error_that_names_the_point() {
    let message = |log_f: f64, log_g: f64| {
        first_error(&EnvelopeSampler::new(|_| log_f, |_| 7, |_| log_g, 0.0).unwrap()).to_string()
    };
    assert_eq!(
        message(f64::NAN, 0.0),
        "the target's log density is NaN at 7"
    );
    assert_eq!(
        message(f64::INFINITY, 0.0),
        "the target's log density is inf at 7"
    );
    assert_eq!(
        message(0.0, f64::NEG_INFINITY),
        "the candidate's log density is -inf at 7"
    );
    assert!(matches!(
        log_m_from_grid(|x| x.ln(), -1.0..1.0, 10),
        Err(Error::BadLogDensity { .. })
    ));
}

#[test]
fn bad_parameters_are_errors() {
    for (low, high) in [(1.0, 1.0), (2.0, 1.0), (0.0, f64::INFINITY)] {
        assert_eq!(
            BoxSampler::new(|_| 0.0, low..high, 0.0).err(),
            Some(Error::BadInterval { low, high })
        );
        assert_eq!(
            log_m_from_grid(|_| 0.0, low..high, 10),
            Err(Error::BadInterval { low, high })
        );
    }
    assert!(BoxSampler::new(|_| 0.0, 0.0..1.0, f64::NAN).is_err());
    assert!(EnvelopeSampler::new(|_| 0.0, |_| 1, |_| 0.0, f64::INFINITY).is_err());
    assert!(matches!(
        log_m_from_grid(|_| 0.0, 0.0..1.0, 0),
        Err(Error::Basics(_))
    ));
    assert_eq!(
        log_m_from_grid(|_| f64::NEG_INFINITY, 0.0..1.0, 10),
        Err(Error::ZeroOnGrid { points: 10 })
    );
}

#[test]
fn a_grid_covers_a_peak_at_the_end_of_the_interval_or_of_the_support() {
    // The highest midpoint is half a cell from the end, and the margin adds two whole ones.
    assert_relative_eq!(
        log_m_from_grid(|&x| x, 2.0..4.0, 10).unwrap(),
        4.3,
        epsilon = 1e-12
    );
    assert_relative_eq!(
        log_m_from_grid(|&x| -x, 2.0..4.0, 10).unwrap(),
        -1.7,
        epsilon = 1e-12
    );
    let cut_off = |&x: &f64| if x < 3.0 { x } else { f64::NEG_INFINITY };
    assert_relative_eq!(
        log_m_from_grid(cut_off, 2.0..4.0, 10).unwrap(),
        3.3,
        epsilon = 1e-12
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(seed()),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_grid_bounds_a_smooth_peak_closely_from_above(mode in -1.0..3.0, curvature in 0.1..50.0) {
        let log_m = log_m_from_grid(|x: &f64| 7.0 - curvature * (x - mode) * (x - mode), -1.0..3.0, 400)?;
        // The farthest neighbour is at most 2.5 cells from the mode.
        prop_assert!(log_m >= 7.0 - 1e-12 && log_m < 7.0 + 6.25 * curvature * 0.01 * 0.01);
    }
}

#[test]
fn a_grid_never_looks_outside_its_interval() {
    let rising = |&x: &f64| if x < 1.0 { x } else { f64::NAN };
    assert!(log_m_from_grid(rising, 0.0..1.0, 10).is_ok());
}

#[test]
fn a_grid_covers_a_peak_between_its_first_two_points() {
    assert!(log_m_from_grid(|x| -(x - 0.099).powi(2), 0.0..1.0, 10).unwrap() >= 0.0);
}
