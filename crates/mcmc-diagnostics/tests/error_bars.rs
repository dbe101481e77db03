//! Over many runs, (estimate − exact)/error has a root mean square near 1.

mod common;

use common::ar1;
use mc_basics::{Estimate, Generator, Moments};
use mcmc_diagnostics::{BatchMeans, autocorrelation_at, batch_means, mean, variance};
use stat_assert::{FalseAlarm, Verdict};

const RUNS: u64 = 200;
const N: usize = 20_000;
const CHECK: FalseAlarm = FalseAlarm::ONE_IN_A_BILLION;

fn error_bars(exact: f64, estimate: impl Fn(u64) -> Estimate) -> Verdict {
    let z = |run| estimate(run).against(exact).z_score();
    CHECK.error_bars(&(0..RUNS).map(z).collect::<Vec<_>>())
}

#[test]
fn the_error_of_a_mean_is_honest_for_either_sign_of_correlation() {
    for phi in [0.9, -0.5] {
        error_bars(0.0, |run| mean(&ar1(phi, N, run)).unwrap()).assert_passes();
    }
}

#[test]
fn the_error_for_independent_draws_is_not_honest_on_a_chain() {
    let naive = |run| Moments::from_iter(ar1(0.9, N, run)).mean().unwrap();
    error_bars(0.0, naive).assert_fails();
}

#[test]
fn the_error_of_a_variance_is_honest_even_where_the_draws_are_antithetic() {
    for phi in [0.9, -0.9] {
        error_bars(1.0 / 0.19, |run| variance(&ar1(phi, N, run)).unwrap()).assert_passes();
    }
}

#[test]
fn the_error_of_an_autocorrelation_is_honest_at_near_and_far_lags() {
    for lag in [1, 10] {
        let estimate = |run| autocorrelation_at(&ar1(0.8, N, run), lag).unwrap();
        error_bars(0.8_f64.powi(lag as i32), estimate).assert_passes();
    }
}

/// Draws afresh from N(0, 1) with probability 0.2, and otherwise stays. So ρₖ = 0.8ᵏ, as for an
/// AR(1) process, but this chain is not linear.
fn holding_chain(stream: u64) -> Vec<f64> {
    let mut rng = Generator::stream(stat_assert::seed(), stream);
    let start = rng.standard_normal();
    let step = |&x: &f64| {
        Some(if rng.uniform() < 0.2 {
            rng.standard_normal()
        } else {
            x
        })
    };
    std::iter::successors(Some(start), step).take(N).collect()
}

#[test]
fn the_error_of_an_autocorrelation_is_honest_where_bartletts_formula_is_not() {
    let ours = |run| autocorrelation_at(&holding_chain(run), 1).unwrap();
    error_bars(0.8, ours).assert_passes();

    // The true error is √2 times Bartlett's, and it takes more runs to be sure of seeing that.
    let bartlett = ((1.0 - 0.8 * 0.8) / N as f64).sqrt();
    let z: Vec<f64> = (0..1500)
        .map(|run| (ours(run).value - 0.8) / bartlett)
        .collect();
    CHECK.error_bars(&z).assert_fails();
}

#[test]
fn batch_means_are_honest_only_where_batches_outlast_the_correlation() {
    error_bars(0.0, |run| batch_means(&ar1(0.8, N, run), 50).unwrap()).assert_passes();
    error_bars(0.0, |run| batch_means(&ar1(0.8, N, run), N / 2).unwrap()).assert_fails();
}

#[test]
fn streaming_batch_means_are_honest() {
    let streamed = |run| BatchMeans::from_iter(ar1(0.8, N, run)).mean().unwrap();
    error_bars(0.0, streamed).assert_passes();
}
