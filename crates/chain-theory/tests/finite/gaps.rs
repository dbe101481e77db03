//! Spectral gaps of chains whose eigenvalues are known, awkward ones above all.

use std::f64::consts::{PI, TAU};

use chain_theory::finite::{Error, TransitionMatrix};

use crate::{assert_close, line, matrix, ring, two_pairs, with_moves};

#[test]
fn a_walk_round_a_ring_has_the_roots_of_unity_in_its_eigenvalues() {
    for n in [3, 4, 7, 48, 49, 101] {
        for (forward, back) in [(0.25, 0.25), (0.5, 0.0), (0.999, 0.0), (0.6, 0.3)] {
            let modulus = |k: usize| {
                let (sin, cos) = (TAU * k as f64 / n as f64).sin_cos();
                f64::hypot(1.0 - (forward + back) * (1.0 - cos), (forward - back) * sin)
            };
            let gap = 1.0 - (1..n).map(modulus).fold(0.0, f64::max);
            assert_close(
                ring(n, forward, back).absolute_spectral_gap().unwrap(),
                gap,
                1e-8,
            );
        }
    }
}

#[test]
fn the_two_gaps_differ_where_the_chain_nearly_alternates() {
    let (odd, even) = (ring(9, 0.5, 0.5), ring(8, 0.5, 0.5));
    assert_close(odd.spectral_gap().unwrap(), 1.0 - (TAU / 9.0).cos(), 1e-12);
    assert_close(
        odd.absolute_spectral_gap().unwrap(),
        1.0 - (PI / 9.0).cos(),
        1e-12,
    );
    assert_close(even.spectral_gap().unwrap(), 1.0 - (TAU / 8.0).cos(), 1e-12);
    assert_eq!(even.absolute_spectral_gap(), Ok(0.0));

    let nearly_flip = matrix([[1e-17, 1.0], [1.0, 0.0]]);
    assert_close(nearly_flip.absolute_spectral_gap().unwrap(), 1e-17, 1e-12);
    assert_close(nearly_flip.spectral_gap().unwrap(), 2.0, 1e-12);
}

#[test]
fn a_biased_walks_gap_is_right_although_its_matrix_is_far_from_symmetric() {
    let n = 150;
    let gap = 1.0 - 2.0 * f64::sqrt(0.9 * 0.1) * (PI / n as f64).cos();
    assert_close(
        line(n, |_| 0.9, |_| 0.1).absolute_spectral_gap().unwrap(),
        gap,
        1e-9,
    );
}

#[test]
fn a_leak_between_fast_pairs_sets_the_gap_until_it_is_too_small_to_find() {
    for leak in [1e-9, 1e-17, 1e-35] {
        assert_close(
            two_pairs(leak).absolute_spectral_gap().unwrap(),
            2.0 * leak,
            1e-12,
        );
        assert_close(two_pairs(leak).spectral_gap().unwrap(), 2.0 * leak, 1e-12);
    }
    assert!(matches!(
        two_pairs(1e-50).absolute_spectral_gap(),
        Err(Error::Unresolved { .. })
    ));
}

#[test]
fn the_slowest_transient_class_sets_the_gap() {
    // A cycle of 60 that is left at one state with probability ½ keeps 2^(−1/60) of its mass a step.
    let cycle = with_moves(61, |i, j| match i {
        59 => f64::from(j == 0 || j == 60) / 2.0,
        _ => f64::from(j == i + 1),
    });
    let gap = 1.0 - 0.5f64.powf(1.0 / 60.0);
    assert_close(cycle.absolute_spectral_gap().unwrap(), gap, 1e-9);
    assert_close(cycle.spectral_gap().unwrap(), gap, 1e-9);

    // One eigenvalue, 0.7, repeated 29 times with a single eigenvector.
    assert_close(
        line(30, |_| 0.3, |_| 0.0).absolute_spectral_gap().unwrap(),
        0.3,
        1e-15,
    );
}

#[test]
fn independent_draws_have_a_gap_of_1() {
    for n in [1, 2, 3, 60] {
        let weights: Vec<f64> = (1..=n).map(f64::from).collect();
        let p = TransitionMatrix::from_weights(&vec![weights; n as usize]).unwrap();
        assert_close(p.absolute_spectral_gap().unwrap(), 1.0, 1e-14);
        assert_close(p.spectral_gap().unwrap(), 1.0, 1e-13);
    }
}

#[test]
fn a_run_of_wins_forgets_its_start_exactly_so_its_gap_is_1() {
    // Every eigenvalue but one is 0, in a single Jordan block.
    let n = 12;
    let chance =
        |i: usize, j: usize| 0.7 * f64::from(j == 0) + 0.3 * f64::from(j == (i + 1).min(n - 1));
    assert_eq!(
        TransitionMatrix::from_fn(n, chance)
            .unwrap()
            .absolute_spectral_gap(),
        Ok(1.0)
    );
}

#[test]
fn a_double_eigenvalue_is_resolved_and_a_tenfold_one_is_refused() {
    // The characteristic polynomial is (λ − 1)(λ + ½)².
    let double = matrix([[0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.25, 0.75, 0.0]]);
    assert_close(double.absolute_spectral_gap().unwrap(), 0.5, 1e-6);

    // The run of wins again, made lazy: the eigenvalue ½ ten times over, with one eigenvector.
    let tenfold = with_moves(11, |i, j| f64::from(j == 0 || j == i + 1) / 4.0);
    assert!(matches!(
        tenfold.absolute_spectral_gap(),
        Err(Error::Unresolved { .. })
    ));
}

#[test]
fn the_signed_gap_needs_real_eigenvalues_and_is_0_for_a_split_chain() {
    assert_eq!(ring(3, 0.5, 0.1).spectral_gap(), Err(Error::NotReversible));
    assert_eq!(two_pairs(0.0).spectral_gap(), Ok(0.0));
}
