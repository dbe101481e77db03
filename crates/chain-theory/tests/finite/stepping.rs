//! The three kernels step as their matrix says.

use chain_theory::finite::{AdjacencyLists, AliasRows, DenseRows, TransitionMatrix};
use chain_theory::{Generator, Kernel};
use stat_assert::{FalseAlarm, seed};

fn kernels(p: &TransitionMatrix) -> [Box<dyn Kernel<usize> + Send + Sync>; 3] {
    [
        DenseRows::new(p).boxed(),
        AdjacencyLists::new(p).boxed(),
        AliasRows::new(p).boxed(),
    ]
}

#[test]
fn one_step_follows_the_row_and_is_never_impossible_even_if_the_row_summed_to_0_99999() {
    let p = TransitionMatrix::from_weights(&[
        [0.0, 0.33333, 0.66666, 0.0],
        [0.1, 0.2, 0.3, 0.39999],
        [0.0, 0.0, 0.0, 0.99999],
        [0.89999, 0.0, 0.1, 0.0],
    ])
    .unwrap();
    let check = FalseAlarm::ONE_IN_A_BILLION.split(12);
    let mut rng = Generator::new(seed());
    for kernel in kernels(&p) {
        for start in 0..4 {
            let mut counts = [0; 4];
            for _ in 0..20_000 {
                let mut x = start;
                kernel.step(&mut x, &mut rng).unwrap();
                assert!(p[(start, x)] > 0.0);
                counts[x] += 1;
            }
            check.frequencies(&counts, p.row(start)).assert_passes();
            check.frequencies(&counts, &[0.25; 4]).assert_fails();
        }
    }
}

#[test]
fn a_state_that_does_not_exist_is_an_error() {
    let mut rng = Generator::new(seed());
    for kernel in kernels(&crate::matrix([[0.5; 2]; 2])) {
        assert!(kernel.chain(2, &mut rng).is_err());
        let error = kernel.step(&mut 2, &mut rng).unwrap_err();
        assert!(error.to_string().contains("there is no state 2"));
    }
}
