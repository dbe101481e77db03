//! The chains as a user of the public interface would write them.

use gibbs::Conditional;
use mc_basics::Normal;
use mh::worked::bimodal::{START, log_density};
use mh::{Error, Generator, Kernel, MetropolisHastings, RandomWalk, run_chains};

use crate::Points;

/// The random walk x + 2z.
pub fn metropolis(steps: usize, seed: u64) -> Result<Points, Error> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(2.0)?);
    Ok(walk.chain(START, &mut Generator::new(seed))?.draws(steps)?)
}

/// Four such walks, on as many threads as rayon has.
pub fn four_chains(steps: usize, seed: u64) -> Result<Vec<Points>, Error> {
    let walk = MetropolisHastings::new(log_density, RandomWalk::with_std_dev(2.0)?);
    Ok(run_chains(&walk, &[START; 4], seed, |mut chain| {
        chain.draws(steps)
    })?)
}

/// The systematic scan.
pub fn gibbs(sweeps: usize, seed: u64) -> Result<Points, Error> {
    let given = |other: f64| {
        let precision = 1.0 + other * other;
        Normal::with_precision(4.0 * precision.recip(), precision)
    };
    let sweep = Conditional::new(1, |x: &[f64; 2]| given(x[0]))
        .then(Conditional::new(0, |x: &[f64; 2]| given(x[1])));
    Ok(sweep
        .chain(START, &mut Generator::new(seed))?
        .draws(sweeps)?)
}
