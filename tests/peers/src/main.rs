//! Our side of `compare`: `peers WORK [FILE]` does one piece of work, and prints
//! `{"seconds": …, "answer": […]}`. A file holds raw little-endian doubles.

use std::hint::black_box;
use std::time::Instant;

use chain_theory::finite::{AliasRows, TransitionMatrix};
use chain_theory::{Generator, Kernel};
use mcmc_diagnostics::{BatchMeans, summarise};
use mh::worked::bimodal::{START, log_density};
use mh::{MetropolisHastings, RandomWalk};
use peers::{Points, by_hand, by_library};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const STEPS: usize = 5_000_000;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (seconds, answer) = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["mh"] => chain(|n, seed| Ok(by_library::metropolis(n, seed)?))?,
        ["mh-exp"] => chain(|n, seed| Ok(by_hand::metropolis_with_exp(n, seed)))?,
        ["mh-ln"] => chain(|n, seed| Ok(by_hand::metropolis_with_ln(n, seed)))?,
        ["mh-ziggurat"] => chain(|n, seed| Ok(by_hand::metropolis_with_ziggurat(n, seed)))?,
        ["gibbs"] => chain(|n, seed| Ok(by_library::gibbs(n, seed)?))?,
        ["gibbs-variance"] => chain(|n, seed| Ok(by_hand::gibbs_with_variance(n, seed)))?,
        ["gibbs-precision"] => chain(|n, seed| Ok(by_hand::gibbs_with_precision(n, seed)))?,
        ["four-chains", threads] => four_chains(threads.parse()?)?,
        ["diagnostics", file] => diagnostics(&read(file)?)?,
        ["stationary", file] => stationary(&matrix(file)?)?,
        ["simulation", file] => simulation(&matrix(file)?)?,
        ["billion-steps"] => billion_steps()?,
        _ => return Err(format!("no such work: {arguments:?}").into()),
    };
    println!(
        "{}",
        serde_json::json!({ "seconds": seconds, "answer": answer })
    );
    Ok(())
}

fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = black_box(work());
    (start.elapsed().as_secs_f64(), result)
}

fn mean_x1(points: &Points) -> f64 {
    points.iter().map(|point| point[0]).sum::<f64>() / points.len() as f64
}

fn chain(run: impl Fn(usize, u64) -> Result<Points>) -> Result<(f64, Vec<f64>)> {
    let (seconds, points) = timed(|| run(black_box(STEPS), black_box(1)));
    Ok((seconds, vec![mean_x1(&points?)]))
}

fn four_chains(threads: usize) -> Result<(f64, Vec<f64>)> {
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build_global()?;
    let (seconds, chains) = timed(|| by_library::four_chains(STEPS, 1));
    Ok((seconds, chains?.iter().map(mean_x1).collect()))
}

fn diagnostics(draws: &[f64]) -> Result<(f64, Vec<f64>)> {
    let chains: Vec<&[f64]> = draws.chunks(draws.len().div_ceil(4).max(1)).collect();
    let (seconds, summary) = timed(|| summarise(&chains));
    let summary = summary?;
    Ok((
        seconds,
        vec![
            summary.rhat?,
            summary.ess_bulk?.value,
            summary.ess_tail?.value,
            summary.mcse_mean?,
        ],
    ))
}

fn stationary(p: &TransitionMatrix) -> Result<(f64, Vec<f64>)> {
    let (seconds, pi) = timed(|| p.stationary());
    Ok((seconds, pi?))
}

fn simulation(p: &TransitionMatrix) -> Result<(f64, Vec<f64>)> {
    let (kernel, mut rng) = (AliasRows::new(p), Generator::new(1));
    let (seconds, states) = timed(|| kernel.chain(0, &mut rng)?.draws(2_000_000));
    Ok((
        seconds,
        vec![mc_basics::mean(states?.iter().map(|&i| i as f64))?.value],
    ))
}

/// Not a comparison: run it under a tool that reports peak memory.
fn billion_steps() -> Result<(f64, Vec<f64>)> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(2.0)?);
    let (start, mut batches) = (Instant::now(), BatchMeans::new());
    for point in walk
        .chain(START, &mut Generator::new(1))?
        .take(1_000_000_000)
    {
        batches.push(point?[0]);
    }
    let mean = batches.mean()?;
    Ok((
        start.elapsed().as_secs_f64(),
        vec![mean.value, mean.standard_error],
    ))
}

fn read(file: &str) -> Result<Vec<f64>> {
    let bytes = std::fs::read(file).map_err(|error| format!("{file}: {error}"))?;
    Ok(bytes
        .as_chunks()
        .0
        .iter()
        .map(|&chunk| f64::from_le_bytes(chunk))
        .collect())
}

fn matrix(file: &str) -> Result<TransitionMatrix> {
    let entries = read(file)?;
    Ok(TransitionMatrix::from_rows(
        &entries
            .chunks(entries.len().isqrt().max(1))
            .collect::<Vec<_>>(),
    )?)
}
