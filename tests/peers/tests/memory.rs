//! A step on a state of fixed size allocates nothing, and a summary needs constant memory.

use allocation_counter::measure;
use chain_theory::finite::{AdjacencyLists, AliasRows, DenseRows, TransitionMatrix};
use gibbs::worked::{bimodal, pumps};
use gibbs::{metropolis_update, random_scan};
use mcmc_diagnostics::BatchMeans;
use mh::worked::bimodal::{START, log_density};
use mh::{Generator, Kernel, MetropolisHastings, RandomWalk};

fn allocations<S: Clone>(kernel: &impl Kernel<S>, start: S) -> u64 {
    let mut rng = Generator::new(1);
    let chain = kernel.chain(start, &mut rng).unwrap();
    measure(|| assert!(chain.take(1000).all(|state| state.is_ok()))).count_total
}

#[test]
fn a_step_allocates_nothing_for_a_state_of_fixed_size() {
    let step = RandomWalk::with_std_dev(2.0).unwrap();
    assert_eq!(
        allocations(&MetropolisHastings::new(log_density, step), START),
        0
    );
    assert_eq!(allocations(&bimodal::sweep(), START), 0);
    assert_eq!(allocations(&pumps::sweep(), [1.0; 11]), 0);
    let scan = random_scan(
        [0, 1].map(|i| metropolis_update(i, log_density, step)),
        &[1.0, 1.0],
    )
    .unwrap();
    assert_eq!(allocations(&scan, START), 0);

    let p = TransitionMatrix::from_rows(&[[0.9, 0.1], [0.5, 0.5]]).unwrap();
    for kernel in [
        DenseRows::new(&p).boxed(),
        AdjacencyLists::new(&p).boxed(),
        AliasRows::new(&p).boxed(),
    ] {
        assert_eq!(allocations(&kernel, 0), 0);
    }

    // The counter does count: a `Vec` is copied at every step.
    assert!(
        allocations(
            &MetropolisHastings::new(|_: &Vec<f64>| 0.0, step),
            vec![0.0]
        ) >= 1000
    );
}

#[test]
fn a_summary_of_a_longer_chain_needs_no_more_memory() {
    let peak_bytes = |steps| {
        let summarise = || {
            let mut batches = BatchMeans::new();
            for point in bimodal::sweep()
                .chain(START, &mut Generator::new(1))
                .unwrap()
                .take(steps)
            {
                batches.push(point.unwrap()[0]);
            }
            assert_eq!(batches.count(), steps);
        };
        measure(summarise).bytes_max
    };
    assert_eq!(peak_bytes(20_000), peak_bytes(2_000_000));
}
