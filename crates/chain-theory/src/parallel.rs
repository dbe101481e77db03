use mc_basics::Generator;
use rayon::prelude::*;

use crate::{Chain, Error, Kernel};

/// Runs one chain from each of the `starts`, in parallel, and returns what `read` makes of each.
///
/// Chain i draws from [`Generator::stream`]`(seed, i)`. So the chains share no random numbers, and
/// the result is the same on any number of threads. Starts that lie far apart give R-hat the best
/// chance of noticing a chain that is stuck.
///
/// ```
/// use chain_theory::{from_fn, run_chains};
///
/// let ar1 = from_fn(|x: &f64, rng| 0.9 * x + rng.standard_normal());
/// let chains = run_chains(&ar1, &[-10.0, 0.0, 10.0], 1, |chain| chain.burn_in(500)?.draws(1_000))?;
/// assert_eq!((chains.len(), chains[0].len()), (3, 1_000));
/// # Ok::<(), chain_theory::Error>(())
/// ```
pub fn run_chains<K, S, T>(
    kernel: &K,
    starts: &[S],
    seed: u64,
    read: impl Fn(Chain<K, S>) -> Result<T, Error> + Sync,
) -> Result<Vec<T>, Error>
where
    K: Kernel<S> + Sync,
    S: Clone + Sync,
    T: Send,
{
    let run = |(i, start): (usize, &S)| {
        read(kernel.chain(start.clone(), &mut Generator::stream(seed, i as u64))?)
    };
    let results: Vec<Result<T, Error>> = starts.par_iter().enumerate().map(run).collect();
    // Where several chains fail, report the first in order, not the first in time.
    results.into_iter().collect()
}
