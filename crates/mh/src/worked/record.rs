//! Records a chain with its acceptances, and estimates rates from them.

use std::iter::repeat_with;

use chain_theory::Kernel;
use mc_basics::Estimate;
use mc_basics::worked::Run;

use crate::Error;

/// Runs a chain from `start`, and returns its states and the rate at which it accepted.
pub(super) fn states_and_acceptance<S: Clone>(
    kernel: &impl Kernel<S>,
    start: S,
    run: &Run,
) -> Result<(Vec<S>, Estimate), Error> {
    let mut rng = run.stream(0);
    let mut chain = kernel.chain(start, &mut rng)?;
    let mut accepted = Vec::new();
    let steps = repeat_with(|| {
        let before = chain.accepted();
        let state = chain.advance().cloned();
        accepted.push(chain.accepted() > before);
        state
    });
    let states = run.record((1, 1), steps)?;
    Ok((states, rate(accepted)?))
}

/// The share of steps at which something happened. Such events cluster along a chain, so the
/// error must allow for autocorrelation like any other.
pub(super) fn rate(happened: impl IntoIterator<Item = bool>) -> Result<Estimate, Error> {
    let indicator: Vec<f64> = happened.into_iter().map(f64::from).collect();
    match mcmc_diagnostics::mean(&indicator) {
        // A short run may accept every step. It then knows nothing about its own error.
        Err(mcmc_diagnostics::Error::Constant) => {
            Ok(Estimate::correlated(indicator[0], f64::INFINITY, 1.0))
        }
        estimate => Ok(estimate?),
    }
}
