//! Draws on which other tools have crashed, or given a wrong answer without a word.

mod common;

use approx::assert_relative_eq;
use common::ar1;
use mcmc_diagnostics::{
    BatchMeans, Error, Summary, Verdict, autocorrelation, autocorrelation_at, batch_means,
    ess_bulk, ess_tail, mean, rank_histograms, rhat, summarise, variance,
};

fn four_chains(phi: f64, n: usize) -> Vec<Vec<f64>> {
    (0..4).map(|stream| ar1(phi, n, stream)).collect()
}

fn summary_of(chains: &[Vec<f64>], f: impl Fn(f64) -> f64) -> Summary {
    let map = |chain: &Vec<f64>| chain.iter().map(|&x| f(x)).collect::<Vec<_>>();
    summarise(&chains.iter().map(map).collect::<Vec<_>>()).unwrap()
}

/// What each function of a single chain makes of these draws.
fn errors(draws: &[f64]) -> [Error; 9] {
    [
        mean(draws).unwrap_err(),
        variance(draws).unwrap_err(),
        autocorrelation(draws, 1).unwrap_err(),
        autocorrelation_at(draws, 1).unwrap_err(),
        batch_means(draws, 2).unwrap_err(),
        BatchMeans::from_iter(draws.iter().copied())
            .mean()
            .unwrap_err(),
        rhat(&[draws]).unwrap_err(),
        ess_bulk(&[draws]).unwrap_err(),
        ess_tail(&[draws]).unwrap_err(),
    ]
}

#[test]
fn long_well_mixed_chains_pass() {
    let summary = summarise(&four_chains(0.5, 10_000)).unwrap();
    assert_eq!(summary.verdict(), Verdict::Passed);
    assert!(!summary.capped());
    assert!(summary.stuck_chains.is_empty());
}

#[test]
fn chains_that_agree_but_are_short_have_a_low_effective_size() {
    let half = ar1(0.9, 100, 0);
    let summary = summarise(&[half.repeat(2), half.repeat(2)]).unwrap();
    assert_eq!(summary.verdict(), Verdict::LowEffectiveSize);
}

#[test]
fn constant_draws_are_undefined_and_keep_their_mean() {
    for value in [0.0, 0.1, -1e100] {
        assert_eq!(errors(&[value; 101]), [const { Error::Constant }; 9]);
        let summary = summarise(&[[value; 101]; 3]).unwrap();
        assert_eq!((summary.mean, summary.sd.clone()), (value, Ok(0.0)));
        assert_eq!(summary.verdict(), Verdict::Undefined(Error::Constant));
        assert!(summary.stuck_chains.is_empty());
    }
}

#[test]
fn a_draw_that_is_not_finite_is_named() {
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let mut chains = four_chains(0.0, 20);
        chains[2][7] = bad;
        chains[2][9] = bad;
        for error in errors(&chains[2]) {
            assert!(matches!(
                error,
                Error::NotFinite {
                    chain: 0,
                    draw: 7,
                    ..
                }
            ));
        }
        let message = summarise(&chains).unwrap_err().to_string();
        assert_eq!(
            message,
            format!("draw 8 of chain 3 is {bad}, not a finite number")
        );
    }
}

#[test]
fn too_few_draws_are_undefined() {
    for error in errors(&[]).into_iter().chain(errors(&[1.0])) {
        assert!(matches!(error, Error::TooFewDraws { .. }), "{error}");
    }
    for found in 1..6 {
        let verdict = summarise(&four_chains(0.0, found)).unwrap().verdict();
        assert_eq!(
            verdict,
            Verdict::Undefined(Error::TooFewDraws { needed: 6, found })
        );
    }
    assert!(summarise(&[[1.0]]).unwrap().sd.is_err());
    assert!(autocorrelation(&[1.0, 2.0], usize::MAX).is_err());
}

#[test]
fn bad_arguments_are_named() {
    assert_eq!(summarise(&Vec::<Vec<f64>>::new()), Err(Error::NoChains));
    assert_eq!(batch_means(&[1.0, 2.0], 1), Err(Error::TooFewBatches(1)));
    assert_eq!(rank_histograms(&[[1.0]], 0), Err(Error::NoBins));
    let unequal = Error::UnequalLengths {
        chain: 1,
        found: 9,
        expected: 10,
    };
    assert_eq!(rhat(&[ar1(0.0, 10, 0), ar1(0.0, 9, 1)]), Err(unequal));
}

#[test]
fn one_stuck_chain_is_named_and_has_not_converged() {
    let mut chains = four_chains(0.0, 1000);
    chains[1].fill(3.0);
    let summary = summarise(&chains).unwrap();
    assert_eq!(summary.verdict(), Verdict::NotConverged);
    assert_eq!(summary.stuck_chains, [1]);
    assert!(summary.rhat.unwrap() > 1.3);
    assert!(summary.ess_bulk.unwrap().value < 20.0);
}

#[test]
fn chains_stuck_at_different_values_have_an_infinite_rhat() {
    let summary = summarise(&[[0.1; 100], [0.7; 100]]).unwrap();
    assert_eq!(summary.rhat, Ok(f64::INFINITY));
    assert_eq!(summary.verdict(), Verdict::NotConverged);
}

#[test]
fn chains_far_apart_have_not_converged() {
    let far: Vec<f64> = ar1(0.0, 1000, 1).iter().map(|x| x + 100.0).collect();
    let summary = summarise(&[ar1(0.0, 1000, 0), far]).unwrap();
    assert_eq!(summary.verdict(), Verdict::NotConverged);
    assert!(summary.rhat.unwrap() > 1.5);
    assert!(summary.ess_bulk.unwrap().value < 5.0);
}

#[test]
fn neither_units_nor_origin_change_the_diagnostics() {
    // On a grid of 2⁻²⁰, so that adding 10⁹ rounds nothing away.
    let grid = |x: f64| (x * 1_048_576.0).round() / 1_048_576.0;
    let chains = four_chains(0.7, 1000);
    let plain = summary_of(&chains, grid);
    for (scale, shift) in [(1e-9, 0.0), (1e-300, 0.0), (1e300, 0.0), (1.0, 1e9)] {
        let moved = summary_of(&chains, |x| grid(x) * scale + shift);
        let figures = |s: Summary, scale: f64| {
            let sizes = [s.ess_bulk, s.ess_tail, s.ess_mean].map(|size| size.unwrap().value);
            [
                [
                    s.rhat.unwrap(),
                    s.sd.unwrap() / scale,
                    s.mcse_mean.unwrap() / scale,
                ],
                sizes,
            ]
            .concat()
        };
        for (a, b) in figures(plain.clone(), 1.0)
            .into_iter()
            .zip(figures(moved, scale))
        {
            assert_relative_eq!(a, b, max_relative = 1e-6);
        }
    }
}

#[test]
fn a_variance_beyond_double_precision_is_an_error() {
    let huge: Vec<f64> = ar1(0.0, 100, 0).iter().map(|x| x * 1e200).collect();
    assert_eq!(variance(&huge), Err(Error::Overflow));
    assert_eq!(BatchMeans::from_iter(huge).mean(), Err(Error::Overflow));
}

#[test]
fn antithetic_draws_are_capped_at_n_log10_n() {
    for draws in [ar1(-0.99, 10_000, 0), [1.0, -1.0].repeat(5000)] {
        let summary = summarise(&[&draws]).unwrap();
        assert!(summary.capped());
        assert_relative_eq!(summary.ess_bulk.unwrap().value, 40_000.0);
        assert_relative_eq!(mean(&draws).unwrap().effective_size, 40_000.0);
    }
}

#[test]
fn an_indicator_has_no_tail_and_is_judged_without_one() {
    let summary = summary_of(&four_chains(0.0, 5000), |x| f64::from(x > 0.5));
    assert_eq!(summary.ess_tail, Err(Error::EmptyTail));
    assert_eq!(summary.verdict(), Verdict::Passed);
}

#[test]
fn two_equally_frequent_values_still_have_a_variance_with_an_error() {
    let draws = [0.0, 0.0, 1.0, 1.0].repeat(25);
    let estimate = variance(&draws).unwrap();
    assert_relative_eq!(estimate.value, 25.0 / 99.0);
    let mean_error = mean(&draws).unwrap().standard_error;
    assert_relative_eq!(
        estimate.standard_error,
        2_f64.sqrt() * mean_error * mean_error
    );
}
