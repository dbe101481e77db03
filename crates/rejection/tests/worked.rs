//! The worked examples against known values, which were derived independently with SciPy.

use std::collections::HashMap;

use approx::assert_relative_eq;
use mc_basics::Comparison;
use mc_basics::worked::Run;
use rejection::worked::{Graph, beta, connected_graphs};
use rejection::{ConstraintSampler, Generator, Sampler};
use stat_assert::{FalseAlarm, seed};
use statrs::distribution::{Beta, ContinuousCDF};

const CHECK: FalseAlarm = FalseAlarm::ONE_IN_A_MILLION;

#[test]
fn all_four_samplers_draw_beta_2_7_6_3_at_the_predicted_cost() {
    let outcome = beta::run(&Run::new(beta::DRAWS, seed()).unwrap()).unwrap();
    assert_relative_eq!(outcome.from_box.m, 2.669_744_011_149, max_relative = 1e-10);
    assert_relative_eq!(
        outcome.from_envelope.m,
        1.671_807_771_956,
        max_relative = 1e-10
    );
    assert!((1.0..1.0001).contains(&(outcome.from_grid.m / outcome.from_box.m)));

    let check = CHECK.split(16);
    let (target, envelope) = (Beta::new(2.7, 6.3).unwrap(), Beta::new(2.0, 6.0).unwrap());
    let grid_acceptance = 1.0 / outcome.from_grid.m;
    for (method, acceptance) in [
        (outcome.from_box, 0.374_567_747_254),
        (outcome.from_grid, grid_acceptance),
        (outcome.unnormalised, 0.374_567_747_254),
        (outcome.from_envelope, 0.598_154_893_628),
    ] {
        check
            .cdf(&method.sample.values, |x| target.cdf(x))
            .assert_passes();
        check
            .cdf(&method.sample.values, |x| envelope.cdf(x))
            .assert_fails();
        for (
            Comparison {
                estimate, exact, ..
            },
            known,
        ) in [
            (method.mean, 0.3),
            (method.variance, 0.021),
            (method.acceptance, acceptance),
        ] {
            assert_relative_eq!(exact, known, max_relative = 1e-10);
            check
                .estimate(estimate.value, estimate.standard_error, known)
                .assert_passes();
        }
    }
}

#[test]
fn the_recurrence_counts_connected_graphs() {
    let counts = [3, 4, 5, 6, 7, 8].map(|n| connected_graphs::exact(n).unwrap().count);
    assert_eq!(
        counts,
        [4.0, 38.0, 728.0, 26_704.0, 1_866_256.0, 251_548_592.0]
    );
    let four = connected_graphs::exact(4).unwrap();
    assert_relative_eq!(four.mean_edges, 144.0 / 38.0);
    assert_relative_eq!(four.p_tree, 16.0 / 64.0);
    assert!(connected_graphs::exact(0).is_err() && connected_graphs::exact(65).is_err());
}

#[test]
fn the_acceptance_counts_the_connected_graphs_on_six_vertices() {
    let outcome =
        connected_graphs::run(&Run::new(connected_graphs::DRAWS, seed()).unwrap()).unwrap();
    let count = outcome.count_6.estimate;
    CHECK
        .estimate(count.value, count.standard_error, 26_704.0)
        .assert_passes();
    CHECK
        .estimate(count.value, count.standard_error, 27_500.0)
        .assert_fails();
}

#[test]
fn each_of_the_38_connected_graphs_on_four_vertices_is_as_likely() {
    let any = Graph::path(4).unwrap();
    let sampler = ConstraintSampler::new(|rng| any.scrambled(rng), Graph::is_connected);
    let mut counts = HashMap::new();
    for graph in sampler
        .draws(40_000, &mut Generator::new(seed()))
        .unwrap()
        .values
    {
        *counts.entry(graph).or_insert(0) += 1;
    }
    let counts: Vec<u64> = counts.into_values().collect();
    CHECK
        .frequencies(&counts, &[1.0 / 38.0; 38])
        .assert_passes();
}

#[test]
fn as_n_grows_connected_graphs_get_common_and_trees_vanish() {
    let trials = 10_000;
    let rows = connected_graphs::by_size(&Run::new(trials, seed()).unwrap()).unwrap();
    for share in rows.iter().flat_map(|row| [row.connected, row.tree]) {
        let hits = (share.estimate.value * trials as f64).round() as u64;
        CHECK
            .split(16)
            .proportion(hits, trials as u64, share.exact)
            .assert_passes();
    }
    let last = rows.last().unwrap();
    assert!(last.n == 10 && last.connected.exact > 0.98 && last.tree.exact < 3e-6);
}
