//! For random targets and proposals, the matrix has the properties that theory promises, and the
//! sampler follows the matrix.

use approx::assert_relative_eq;
use chain_theory::finite::TransitionMatrix;
use mc_basics::Discrete;
use mh::{
    Generator, Kernel, MatrixProposal, MetropolisHastings, Proposal, Symmetric,
    exact_acceptance_rate, transition_matrix,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use stat_assert::{FalseAlarm, seed};

const CASES: u32 = 64;
const STEPS: u64 = 3000;

/// Log weights and a proposal, both with some zeros. State 0 is always possible.
fn problem() -> impl Strategy<Value = (Vec<f64>, TransitionMatrix)> {
    (2..7_usize).prop_flat_map(|n| {
        let log_weight =
            prop_oneof![6 => -3.0..3.0, 1 => -800.0..0.0, 1 => Just(f64::NEG_INFINITY)];
        let row = prop::collection::vec(prop_oneof![3 => 0.01..1.0, 1 => Just(0.0)], n);
        (
            prop::collection::vec(log_weight, n),
            prop::collection::vec(row, n),
        )
            .prop_map(|(mut log_weights, mut rows)| {
                log_weights[0] = 0.5;
                for (i, row) in rows.iter_mut().enumerate() {
                    row[i] += 0.01;
                    *row = Discrete::new(row).unwrap().probabilities().to_vec();
                }
                (log_weights, TransitionMatrix::from_rows(&rows).unwrap())
            })
    })
}

fn one_step_counts(
    kernel: &impl Kernel<usize>,
    from: usize,
    n: usize,
    rng: &mut Generator,
) -> Vec<u64> {
    let mut counts = vec![0; n];
    for _ in 0..STEPS {
        let mut x = from;
        kernel.step(&mut x, rng).unwrap();
        counts[x] += 1;
    }
    counts
}

proptest! {
    // Shrinking would repeat a statistical check until it failed by chance.
    #![proptest_config(ProptestConfig {
        cases: CASES,
        max_shrink_iters: 0,
        rng_seed: RngSeed::Fixed(seed()),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_matrix_is_stochastic_stationary_and_reversible((log_weights, q) in problem()) {
        let p = transition_matrix(&log_weights, &q)?;
        let target = Discrete::from_log_weights(&log_weights)?;
        let pi = target.probabilities();
        for i in 0..pi.len() {
            assert_relative_eq!(p.row(i).iter().sum::<f64>(), 1.0, epsilon = 1e-12);
            assert_relative_eq!(target.expectation(|j| p[(j, i)]), pi[i], epsilon = 1e-12);
            for j in 0..pi.len() {
                prop_assert!(p[(i, j)] >= 0.0);
                assert_relative_eq!(pi[i] * p[(i, j)], pi[j] * p[(j, i)], epsilon = 1e-12);
            }
        }
        let moves_and_proposals_to_stay = target.expectation(|i| 1.0 - p[(i, i)] + q[(i, i)]);
        assert_relative_eq!(exact_acceptance_rate(&log_weights, &q)?, moves_and_proposals_to_stay, epsilon = 1e-12);
    }

    #[test]
    fn one_step_frequencies_follow_the_matrix((log_weights, q) in problem(), stream: u64) {
        let p = transition_matrix(&log_weights, &q)?;
        let sampler = MetropolisHastings::new(|&i: &usize| log_weights[i], MatrixProposal::new(&q)?);
        let mut rng = Generator::stream(seed(), stream);
        let n = q.states();
        let check = FalseAlarm::ONE_IN_A_BILLION.split(CASES as usize * n);
        for i in (0..n).filter(|&i| log_weights[i].is_finite()) {
            check.frequencies(&one_step_counts(&sampler, i, n, &mut rng), p.row(i)).assert_passes();
        }
    }
}

#[test]
fn a_sampler_without_its_hastings_ratio_does_not_follow_the_matrix() {
    let q = TransitionMatrix::from_rows(&[[0.1, 0.9], [0.3, 0.7]]).unwrap();
    let p = transition_matrix(&[0.0, 0.0], &q).unwrap();
    assert_relative_eq!(p.row(0), &[0.7, 0.3][..], epsilon = 1e-15);

    let proposal = MatrixProposal::new(&q).unwrap();
    let wrong = MetropolisHastings::new(
        |_| 0.0,
        Symmetric::new(|i: &usize, rng| proposal.draw(i, rng)),
    );
    let counts = one_step_counts(&wrong, 0, 2, &mut Generator::new(seed()));
    FalseAlarm::ONE_IN_A_BILLION
        .frequencies(&counts, p.row(0))
        .assert_fails();
}

#[test]
fn not_any_proposal_will_do_since_steps_of_two_never_change_parity() {
    let by_two = TransitionMatrix::from_fn(6, |i, j| {
        if j == (i + 2) % 6 || i == (j + 2) % 6 {
            0.5
        } else {
            0.0
        }
    })
    .unwrap();
    let pi = [0.1, 0.2, 0.1, 0.3, 0.2, 0.1];
    let p = transition_matrix(&pi.map(f64::ln), &by_two).unwrap();
    assert!(p.detailed_balance(&pi).unwrap().holds());
    assert!(!p.is_irreducible());
    let from_0 = p
        .distribution_after(&[1.0, 0.0, 0.0, 0.0, 0.0, 0.0], 1000)
        .unwrap();
    assert_relative_eq!(
        &from_0[..],
        &[0.25, 0.0, 0.25, 0.0, 0.5, 0.0][..],
        epsilon = 1e-12
    );
}
