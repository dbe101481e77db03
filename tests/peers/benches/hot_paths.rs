//! The inner loops, for profiling and for catching a slowdown: `cargo bench -p peers`.

use std::hint::black_box;

use chain_theory::finite::{AdjacencyLists, AliasRows, DenseRows, TransitionMatrix};
use chain_theory::{Generator, Kernel};
use criterion::{Criterion, Throughput};
use mc_basics::Discrete;
use peers::{by_hand, by_library};

const STEPS: usize = 100_000;

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    samplers(&mut criterion);
    finite_chains(&mut criterion);
    diagnostics(&mut criterion);
    criterion.final_summary();
}

fn samplers(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("bimodal");
    group.throughput(Throughput::Elements(STEPS as u64));
    let seed = || black_box(1);
    group.bench_function("mh", |b| b.iter(|| by_library::metropolis(STEPS, seed())));
    group.bench_function("mh by hand", |b| {
        b.iter(|| by_hand::metropolis_with_ziggurat(STEPS, seed()))
    });
    group.bench_function("gibbs", |b| b.iter(|| by_library::gibbs(STEPS, seed())));
    group.bench_function("gibbs by hand", |b| {
        b.iter(|| by_hand::gibbs_with_precision(STEPS, seed()))
    });
}

fn finite_chains(criterion: &mut Criterion) {
    let mut rng = Generator::new(1);
    let mut row = || {
        let weights: Vec<f64> = (0..500).map(|_| rng.uniform()).collect();
        Discrete::new(&weights).unwrap().probabilities().to_vec()
    };
    let p = TransitionMatrix::from_rows(&(0..500).map(|_| row()).collect::<Vec<_>>()).unwrap();

    let mut group = criterion.benchmark_group("500 states");
    group.bench_function("stationary law", |b| b.iter(|| p.stationary()));
    group.throughput(Throughput::Elements(STEPS as u64));
    for (name, kernel) in [
        ("dense rows", DenseRows::new(&p).boxed()),
        ("adjacency lists", AdjacencyLists::new(&p).boxed()),
        ("alias tables", AliasRows::new(&p).boxed()),
    ] {
        group.bench_function(name, |b| b.iter(|| kernel.chain(0, &mut rng)?.draws(STEPS)));
    }
}

fn diagnostics(criterion: &mut Criterion) {
    let x1 = |points: &Vec<[f64; 2]>| points.iter().map(|point| point[0]).collect();
    let chains: Vec<Vec<f64>> = by_library::four_chains(STEPS, 1)
        .unwrap()
        .iter()
        .map(x1)
        .collect();

    let mut group = criterion.benchmark_group("diagnostics");
    group.bench_function("mean of one chain", |b| {
        b.iter(|| mcmc_diagnostics::mean(&chains[0]))
    });
    group.bench_function("summary of four", |b| {
        b.iter(|| mcmc_diagnostics::summarise(&chains))
    });
}
