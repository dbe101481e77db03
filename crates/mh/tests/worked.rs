//! The worked examples against the lectures' figures and against known values, which were derived
//! independently with NumPy, SciPy and mpmath.
//!
//! The runs are longer than the lectures', so that the central limit theorem holds well and a
//! small bias shows. Each test raises a false alarm about once in a million seeds.

use std::collections::HashMap;

use approx::assert_relative_eq;
use mc_basics::Comparison;
use mc_basics::worked::Run;
use mh::worked::poisson::Steps;
use mh::worked::{bimodal, graph_walk, intractable, normal, poisson, torus};
use mh::{Generator, Kernel};
use rejection::worked::Graph;
use stat_assert::{FalseAlarm, Verdict, seed};

/// No test compares more than 20 quantities.
fn compare(Comparison { estimate, .. }: Comparison, value: f64) -> Verdict {
    FalseAlarm::ONE_IN_A_MILLION
        .split(20)
        .estimate(estimate.value, estimate.standard_error, value)
}

/// Both the computed exact value and the estimate must match the known value.
#[track_caller]
fn assert_known(quantity: Comparison, known: f64) {
    assert_relative_eq!(quantity.exact, known, epsilon = 1e-9);
    compare(quantity, known).assert_passes();
}

fn run(draws: usize) -> Run<'static> {
    Run::new(draws, seed()).unwrap()
}

#[test]
fn poisson_5_has_mean_and_variance_5() {
    let outcome = poisson::run(5.0, Steps::UNIT, &run(1_000_000)).unwrap();
    assert_known(outcome.mean, 5.0);
    assert_known(outcome.variance, 5.0);
    assert_known(outcome.move_rate, 0.824_532_630_232);
    assert_known(outcome.acceptance, 0.827_901_603_732);
    assert_known(outcome.lag1, 0.917_546_736_977);
    // Writing λ/i for λ/j on the way up would shift the mean by more than this.
    compare(outcome.mean, 5.2).assert_fails();
}

#[test]
fn poisson_50_has_mean_and_variance_50() {
    let outcome = poisson::run(50.0, Steps::UNIT, &run(2_000_000)).unwrap();
    assert_known(outcome.mean, 50.0);
    assert_known(outcome.variance, 50.0);
    assert_known(outcome.move_rate, 0.943_674_993_675);
    assert_known(outcome.lag1, 0.990_563_250_063);
    compare(outcome.mean, 51.0).assert_fails();
}

#[test]
fn the_exact_poisson_column_is_the_one_that_ehlers_prints() {
    let printed = [
        67, 337, 842, 1404, 1755, 1755, 1462, 1044, 653, 363, 181, 82, 34, 13, 5, 2,
    ];
    let outcome = poisson::run(5.0, Steps::UNIT, &run(poisson::DRAWS)).unwrap();
    for (p, printed) in outcome.exact.probabilities.iter().zip(printed) {
        assert_eq!((p * 1e4).round(), f64::from(printed));
    }
    let mean_of_table: f64 = outcome
        .frequencies
        .iter()
        .enumerate()
        .map(|(k, share)| k as f64 * share)
        .sum();
    assert_relative_eq!(mean_of_table, outcome.mean.estimate.value, epsilon = 1e-9);
}

#[test]
fn lambda_50_is_slower_because_unit_steps_diffuse() {
    for (lambda, gap, time, steps) in [
        (5.0, 0.071_481_860_072, 24.747_374_255_1, 49),
        (50.0, 0.009_307_608_228, 212.340_234_527, 577),
    ] {
        let exact = poisson::exact(lambda, Steps::UNIT).unwrap();
        assert_relative_eq!(exact.spectral_gap, gap, max_relative = 1e-9);
        assert_relative_eq!(exact.autocorrelation_time, time, max_relative = 1e-9);
        assert_eq!(exact.steps_to_tv_001, steps);
    }
    let time = |lambda, steps| poisson::exact(lambda, steps).unwrap().autocorrelation_time;
    // Tilting the proposal does not help; steps of order √λ do, at either λ.
    assert!(
        [0.4, 0.6]
            .iter()
            .all(|&up| time(50.0, Steps::new(1, up).unwrap()) > 212.0)
    );
    assert!(
        [5.0, 50.0]
            .iter()
            .all(|&lambda| time(lambda, Steps::wide(lambda).unwrap()) < 5.0)
    );
}

#[test]
fn asymmetric_and_wide_steps_keep_the_poisson_law() {
    for steps in [Steps::new(1, 0.7).unwrap(), Steps::new(6, 0.4).unwrap()] {
        let outcome = poisson::run(5.0, steps, &run(500_000)).unwrap();
        assert_known(outcome.mean, 5.0);
        assert_known(outcome.variance, 5.0);
        for quantity in [outcome.move_rate, outcome.acceptance, outcome.lag1] {
            compare(quantity, quantity.exact).assert_passes();
        }
    }
}

#[test]
fn variances_0_1_and_0_5_and_10_all_give_the_standard_normal() {
    for (variance, acceptance, lag1, time) in [
        (0.1, 0.900_168_034_092, 0.9599, 49.67),
        (0.5, 0.783_653_104_061, 0.8541, 13.29),
        (10.0, 0.359_017_035_971, 0.6429, 4.63),
    ] {
        let outcome = normal::run(variance, &run(500_000)).unwrap();
        assert_known(outcome.mean, 0.0);
        assert_known(outcome.variance, 1.0);
        assert_known(outcome.acceptance, acceptance);
        // These known values come from a grid, and are good to their last digit.
        assert_relative_eq!(outcome.exact.lag1, lag1, epsilon = 0.000_05);
        assert_relative_eq!(outcome.exact.autocorrelation_time, time, epsilon = 0.005);
        compare(outcome.lag1, outcome.lag1.exact).assert_passes();
        // Reading the variance as a standard deviation would give this acceptance.
        compare(
            outcome.acceptance,
            normal::exact(variance * variance).unwrap().acceptance,
        )
        .assert_fails();
    }
}

#[test]
fn the_best_proposal_has_variance_6_05_and_accepts_43_percent() {
    // From NumPy, on a grid of 1,401 points. The usual rule of thumb, σ = 2.4, is 0.05 % slower.
    let best = normal::best().unwrap();
    assert_relative_eq!(best.proposal_variance, 6.047, epsilon = 0.01);
    assert_relative_eq!(best.autocorrelation_time, 4.3945, epsilon = 0.001);
    assert_relative_eq!(best.acceptance, 0.4347, epsilon = 0.001);
}

#[test]
fn the_bimodal_mean_is_1_85997() {
    let outcome = bimodal::run(&run(2_000_000)).unwrap();
    assert_known(outcome.mean_x1, 1.859_965_725_599);
    assert_known(outcome.variance_x1, 2.775_137_733_885);
    compare(outcome.mean_x1, 2.0).assert_fails();
    assert_relative_eq!(outcome.exact.normaliser, 20_216.335_877, epsilon = 1e-6);
    assert_relative_eq!(
        outcome.exact.correlation,
        -0.838_838_498_267,
        epsilon = 1e-9
    );

    let slice: f64 = (-1000..1000)
        .map(|i| bimodal::log_density(&[0.7, f64::from(i) * 0.02]).exp() * 0.02)
        .sum();
    assert_relative_eq!(
        outcome.exact.marginal_density(0.7),
        slice / 20_216.335_877,
        max_relative = 1e-9
    );
}

#[test]
fn the_torus_walk_weights_points_by_their_squared_sum() {
    let outcome = torus::run(10, &run(500_000)).unwrap();
    assert_known(outcome.mean_x, 6.82);
    assert_known(outcome.acceptance, 0.856);
    compare(outcome.mean_x, 5.5).assert_fails();
    let exact = outcome.exact;
    assert_eq!(
        (
            exact.normaliser,
            exact.mixing_time_025,
            exact.mixing_time_001
        ),
        (13_750.0, 22, 72)
    );
    assert_relative_eq!(exact.spectral_gap, 0.058_468_627_783, epsilon = 1e-9);
    assert_relative_eq!(
        exact.absolute_spectral_gap,
        0.058_468_627_783,
        epsilon = 1e-9
    );
}

#[test]
fn the_torus_is_periodic_until_rejections_are_added_and_works_at_side_2() {
    for n in [2, 4] {
        let exact = torus::exact(n).unwrap();
        assert!(exact.proposal.mixing_time(0.25).is_err());
        assert_relative_eq!(
            &exact.matrix.stationary().unwrap()[..],
            &exact.probabilities[..],
            epsilon = 1e-12
        );
    }
}

#[test]
fn one_mixing_time_for_each_draw_gives_independent_draws_near_the_target() {
    let draws = torus::independent_draws(10, &run(10_000)).unwrap();
    assert!(draws.steps_each == 72 && draws.total_variation <= 0.01);
    let exact = torus::exact(10).unwrap();
    let mut corner = [0.0; 100];
    corner[0] = 1.0;
    let mut counts = [0; 100];
    for [x, y] in draws.points {
        counts[(x - 1) * 10 + y - 1] += 1;
    }
    let after = |steps| {
        FalseAlarm::ONE_IN_A_BILLION.frequencies(
            &counts,
            &exact.matrix.distribution_after(&corner, steps).unwrap(),
        )
    };
    after(72).assert_passes();
    after(10).assert_fails();
    compare(draws.mean_x, draws.mean_x.exact).assert_passes();
}

#[test]
fn the_graph_walk_is_uniform_on_the_38_connected_graphs() {
    let outcome = graph_walk::run(4, &run(graph_walk::DRAWS)).unwrap();
    assert_eq!(outcome.states, 38.0);
    assert_known(outcome.mean_edges, 3.789_473_684_211);
    compare(outcome.mean_edges, 3.0).assert_fails();

    // The ends of independent chains, each run until its start is forgotten.
    let (walk, mut rng) = (graph_walk::kernel(), Generator::new(seed()));
    let mut counts = HashMap::new();
    for _ in 0..8000 {
        let chain = walk
            .chain(Graph::path(4).unwrap(), &mut rng)
            .unwrap()
            .burn_in(100)
            .unwrap();
        *counts.entry(chain.state().clone()).or_insert(0) += 1;
    }
    let counts: Vec<u64> = counts.into_values().collect();
    FalseAlarm::ONE_IN_A_BILLION
        .frequencies(&counts, &[1.0 / 38.0; 38])
        .assert_passes();
}

#[test]
fn the_graph_walk_runs_on_50_vertices() {
    let outcome = graph_walk::run(50, &run(graph_walk::DRAWS)).unwrap();
    assert!(outcome.last.is_connected() && outcome.last.vertices() == 50);
    // Nearly every graph this large is connected, so half of the 1,225 pairs are joined.
    assert_relative_eq!(outcome.mean_edges.exact, 612.5, epsilon = 1e-9);
    // The effective size is below 100, so this needs the wider tolerance of `agrees`.
    assert!(outcome.mean_edges.agrees());
    assert!(!outcome.mean_edges.estimate.against(300.0).agrees());
}

#[test]
fn the_exchange_algorithm_finds_the_intractable_posterior() {
    let outcome = intractable::run(&run(200_000)).unwrap();
    assert_known(outcome.posterior_mean, 1.126_582_582_229);
    let posterior = [
        0.364_541_289_811,
        0.278_731_262_523,
        0.188_742_874_334,
        0.121_487_356_695,
        0.046_497_216_636,
    ];
    for (&share, known) in outcome.posterior.iter().zip(posterior) {
        assert_known(share, known);
    }
    assert_relative_eq!(outcome.exact.normalisers[1], 2f64.exp(), epsilon = 1e-12);
    compare(outcome.posterior_mean, outcome.exact.mean_if_z_is_ignored).assert_fails();
}

#[test]
fn bad_settings_are_errors() {
    for lambda in [0.0, -5.0, 1e9, f64::NAN] {
        assert!(
            poisson::run(lambda, Steps::UNIT, &run(100))
                .unwrap_err()
                .to_string()
                .starts_with("λ must be")
        );
    }
    assert!(Steps::new(0, 0.5).is_err() && Steps::new(1, 1.0).is_err());
    assert!(
        normal::run(-1.0, &run(100))
            .unwrap_err()
            .to_string()
            .contains("variance must be positive")
    );
    assert!(torus::run(1, &run(100)).is_err() && graph_walk::run(2, &run(100)).is_err());
}
