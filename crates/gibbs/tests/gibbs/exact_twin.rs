//! For random tables, the matrices have the properties that theory promises, and the samplers
//! follow the matrices.

use approx::assert_relative_eq;
use chain_theory::finite::TransitionMatrix;
use gibbs::{Error, FiniteJoint, Generator, Kernel, random_scan, systematic_scan};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use stat_assert::{FalseAlarm, Verdict, seed};

const CASES: u32 = 32;
/// Overlapping blocks, on three coordinates.
const BLOCKS: [&[usize]; 3] = [&[0], &[1, 2], &[2]];

/// A table with some zeros, and weights for the blocks. Its first point is always possible.
fn problem() -> impl Strategy<Value = (FiniteJoint, [f64; 3])> {
    let table = prop::array::uniform3(1..4_usize).prop_flat_map(|sizes| {
        let weights = prop::collection::vec(
            prop_oneof![4 => 0.01..1.0, 1 => Just(0.0)],
            sizes.iter().product::<usize>(),
        );
        weights.prop_map(move |mut weights| {
            weights[0] += 0.1;
            FiniteJoint::new(&sizes, &weights).unwrap()
        })
    });
    (table, prop::array::uniform3(0.1..1.0))
}

fn assert_keeps(p: &TransitionMatrix, pi: &[f64]) {
    for j in 0..pi.len() {
        assert_relative_eq!(p.row(j).iter().sum::<f64>(), 1.0, epsilon = 1e-12);
        assert_relative_eq!(
            (0..pi.len()).map(|i| pi[i] * p[(i, j)]).sum::<f64>(),
            pi[j],
            epsilon = 1e-12
        );
    }
}

fn assert_reversible(p: &TransitionMatrix, pi: &[f64]) {
    assert_keeps(p, pi);
    for (i, j) in (0..pi.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
        assert_relative_eq!(pi[i] * p[(i, j)], pi[j] * p[(j, i)], epsilon = 1e-12);
    }
}

/// Do steps from the first point follow the matrix's first row?
fn follows(
    kernel: &impl Kernel<Vec<usize>>,
    p: &TransitionMatrix,
    joint: &FiniteJoint,
    rng: &mut Generator,
) -> Verdict {
    let mut counts = vec![0; p.states()];
    for _ in 0..3000 {
        let mut x = joint.points()[0].clone();
        kernel.step(&mut x, rng).unwrap();
        counts[joint.points().binary_search(&x).unwrap()] += 1;
    }
    FalseAlarm::ONE_IN_A_BILLION
        .split(2 * CASES as usize)
        .frequencies(&counts, p.row(0))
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
    fn updates_and_random_scans_are_reversible_and_sweeps_are_stationary((joint, weights) in problem()) {
        let pi = joint.probabilities();
        for block in BLOCKS {
            assert_reversible(&joint.update(block)?.matrix()?, pi);
        }
        assert_reversible(&joint.random_scan_matrix(&BLOCKS, &weights)?, pi);
        assert_keeps(&joint.systematic_scan_matrix(&BLOCKS)?, pi);
        // There and back again is reversible, and one block of everything is an exact draw.
        assert_reversible(&joint.systematic_scan_matrix(&[[0], [1], [2], [1], [0]])?, pi);
        assert_relative_eq!(joint.update(&[0, 1, 2])?.matrix()?.row(0), pi, epsilon = 1e-12);
    }

    #[test]
    fn one_step_frequencies_follow_the_matrices((joint, weights) in problem(), stream: u64) {
        let mut rng = Generator::stream(seed(), stream);
        let updates = BLOCKS.map(|block| joint.update(block).unwrap());
        let sweep = systematic_scan(updates.clone())?;
        follows(&sweep, &joint.systematic_scan_matrix(&BLOCKS)?, &joint, &mut rng).assert_passes();
        let scan = random_scan(updates, &weights)?;
        follows(&scan, &joint.random_scan_matrix(&BLOCKS, &weights)?, &joint, &mut rng).assert_passes();
    }
}

#[test]
fn one_scan_does_not_pass_for_the_other() {
    let joint = FiniteJoint::new(&[2, 2], &[0.4, 0.1, 0.2, 0.3]).unwrap();
    let scan = random_scan(
        [[0], [1]].map(|block| joint.update(&block).unwrap()),
        &[1.0, 1.0],
    )
    .unwrap();
    let sweep_matrix = joint.systematic_scan_matrix(&[[0], [1]]).unwrap();
    follows(&scan, &sweep_matrix, &joint, &mut Generator::new(seed())).assert_fails();
}

#[test]
fn an_update_changes_its_own_block_only_and_stays_put_on_an_impossible_condition() {
    let joint = FiniteJoint::new(&[2, 3], &[1.0, 2.0, 0.0, 3.0, 2.0, 0.0]).unwrap();
    assert_eq!(
        joint.points(),
        [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2]]
    );
    let p = joint.update(&[0]).unwrap().matrix().unwrap();
    assert_relative_eq!(p.row(0), &[0.25, 0.0, 0.0, 0.75, 0.0, 0.0][..]);
    assert_eq!(p.row(2), [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]);
}

#[test]
fn bad_tables_blocks_and_starts_are_errors() {
    assert_eq!(
        FiniteJoint::new(&[2, 3], &[1.0; 5]),
        Err(Error::TableSize {
            sizes: vec![2, 3],
            weights: 5
        })
    );
    assert!(
        FiniteJoint::new(&[usize::MAX, 3], &[1.0]).is_err() && FiniteJoint::new(&[0], &[]).is_err()
    );
    assert!(matches!(
        FiniteJoint::new(&[2], &[1.0, -1.0]),
        Err(Error::Basics(_))
    ));

    let joint = FiniteJoint::new(&[2, 2], &[1.0, 1.0, 1.0, 0.0]).unwrap();
    assert_eq!(
        joint.update(&[2]).err(),
        Some(Error::NoSuchCoordinate {
            coordinate: 2,
            dimension: 2
        })
    );
    assert!(joint.systematic_scan_matrix(&[[0]; 0]).is_err());
    assert!(joint.random_scan_matrix(&[[0], [1]], &[1.0]).is_err());
    for start in [vec![1, 1], vec![0, 2], vec![0]] {
        let error = joint
            .update(&[0])
            .unwrap()
            .step(&mut start.clone(), &mut Generator::new(1));
        assert_eq!(
            error,
            Err(chain_theory::Error::OutsideSupport {
                state: format!("{start:?}")
            })
        );
    }
}
