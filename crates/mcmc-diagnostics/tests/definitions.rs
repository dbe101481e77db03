//! The quick algorithms give what the slow, obvious ones do.

mod common;

use approx::{assert_abs_diff_eq, assert_relative_eq};
use common::ar1;
use mcmc_diagnostics::{
    BatchMeans, autocorrelation, autocorrelation_at, batch_means, rank_histograms, summarise,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(stat_assert::seed()),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn autocorrelations_equal_the_direct_sums(n in 8..500_usize, share in 0.0..1.0, stream in 0..1000_u64) {
        let draws = ar1(0.8, n, stream);
        let max_lag = (share * n as f64) as usize;
        let mean = draws.iter().sum::<f64>() / n as f64;
        let sum = |k: usize| (k..n).map(|t| (draws[t] - mean) * (draws[t - k] - mean)).sum::<f64>();
        let rho = autocorrelation(&draws, max_lag).unwrap();
        prop_assert_eq!(rho.len(), max_lag + 1);
        for (k, &rho_k) in rho.iter().enumerate() {
            assert_abs_diff_eq!(rho_k, sum(k) / sum(0), epsilon = 1e-12);
        }
        for k in [0, max_lag.min(n - 6)] {
            assert_abs_diff_eq!(autocorrelation_at(&draws, k).unwrap().value, rho[k], epsilon = 1e-12);
        }
    }

    #[test]
    fn streaming_batch_means_equal_stored_ones(batches in 32..64_usize, doublings in 0..6, shift in 0.0..1e6) {
        let draws: Vec<f64> = ar1(0.5, batches << doublings, 0).iter().map(|x| x + shift).collect();
        let stored = batch_means(&draws, batches).unwrap();
        let streamed = BatchMeans::from_iter(draws).mean().unwrap();
        assert_abs_diff_eq!(streamed.value, stored.value, epsilon = 1e-7);
        assert_relative_eq!(streamed.standard_error, stored.standard_error, max_relative = 1e-7);
        assert_relative_eq!(streamed.effective_size, stored.effective_size, max_relative = 1e-7);
        prop_assert_eq!(streamed.degrees_of_freedom, (batches - 1) as f64);
    }

    #[test]
    fn no_finite_draws_give_a_panic_or_a_nan(
        draws in prop::collection::vec(prop_oneof![any::<f64>(), Just(f64::MAX), Just(0.0)], 2..60),
    ) {
        let summary = summarise(&draws.chunks_exact(draws.len() / 2).collect::<Vec<_>>()).unwrap();
        let sizes = [summary.ess_bulk, summary.ess_tail].map(|size| size.map(|size| size.value));
        let others = [Ok(summary.mean), Ok(summary.median), summary.rhat, summary.mcse_mean];
        prop_assert!(others.into_iter().chain(sizes).flatten().all(|x| !x.is_nan()));
    }
}

#[test]
fn quantiles_interpolate_between_neighbours() {
    let summary = summarise(&[[30.0, 0.0], [10.0, 20.0]]).unwrap();
    assert_relative_eq!(summary.q05, 1.5, max_relative = 1e-12);
    assert_relative_eq!(summary.median, 15.0);
    assert_relative_eq!(summary.q95, 28.5, max_relative = 1e-12);
}

#[test]
fn identical_chains_of_tied_draws_have_flat_rank_histograms() {
    let chain = [0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 2.0];
    for count in rank_histograms(&[chain, chain], 5).unwrap().concat() {
        assert_relative_eq!(count, 7.0 / 5.0, max_relative = 1e-12);
    }
}
