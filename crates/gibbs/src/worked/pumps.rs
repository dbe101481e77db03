//! A hierarchical model of real data: failures of ten pumps at a nuclear power plant, from Gaver
//! and O'Muircheartaigh (1987).
//!
//! Pump i fails yᵢ ~ Poisson(λᵢtᵢ) times in the time tᵢ. The rates are λᵢ ~ Gamma(1.8, β), and
//! β ~ Gamma(0.01, 1). Every Gamma here is given by its shape and its *rate*.

use mc_basics::worked::Run;
use mc_basics::{Comparison, Discrete};
use mcmc_diagnostics::mean;
use mh::LogWalk;
use rand_distr::{Gamma, GammaError};

use crate::{Block, Conditional, Error, Kernel, metropolis_update};

/// Our choice of the number of sweeps.
pub const DRAWS: usize = 20_000;
/// The sweeps that are thrown away first.
pub const BURN_IN: usize = 100;
/// Each pump's number of failures.
pub const FAILURES: [f64; 10] = [5.0, 1.0, 5.0, 14.0, 3.0, 19.0, 1.0, 1.0, 4.0, 22.0];
/// Each pump's time in service, in thousands of hours.
pub const TIMES: [f64; 10] = [
    94.32, 15.72, 62.88, 125.76, 5.24, 31.44, 1.05, 1.05, 2.10, 10.48,
];
/// The place of β in a [`State`].
pub const BETA: usize = 10;

const ALPHA: f64 = 1.8;
/// The shape of β given the rates: its prior's 0.01, and α from each pump.
const BETA_SHAPE: f64 = 0.01 + 10.0 * ALPHA;
const BETA_PRIOR_RATE: f64 = 1.0;

/// The ten rates, and then β.
pub type State = [f64; 11];

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The posterior mean of β.
    pub mean_beta: Comparison,
    /// The posterior mean of each pump's rate.
    pub mean_rates: Vec<Comparison>,
    /// The chain.
    pub states: Vec<State>,
}

/// One sweep: all the rates as a block, and then β.
pub fn sweep() -> impl Kernel<State> + Sync {
    let beta = Conditional::new(BETA, |x: &State| gamma(BETA_SHAPE, beta_rate(x)));
    rates().then(beta)
}

/// Runs the Gibbs sampler.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    summarise(&sweep(), run)
}

/// The same, but with a Metropolis step for β, as if its conditional had no name.
pub fn run_with_metropolis(run: &Run) -> Result<Outcome, Error> {
    let log_f = |x: &State| (BETA_SHAPE - 1.0) * x[BETA].ln() - beta_rate(x) * x[BETA];
    summarise(
        &rates().then(metropolis_update(BETA, log_f, LogWalk::with_std_dev(0.5)?)),
        run,
    )
}

/// Given β the rates are independent, each Gamma(α + yᵢ, β + tᵢ).
fn rates() -> impl Kernel<State> + Sync {
    Block::new(|x: &mut State, rng| {
        for i in 0..BETA {
            x[i] = rng.draw(&gamma(ALPHA + FAILURES[i], x[BETA] + TIMES[i])?);
        }
        Ok::<_, GammaError>(())
    })
}

fn beta_rate(x: &State) -> f64 {
    BETA_PRIOR_RATE + x[..BETA].iter().sum::<f64>()
}

/// `rand_distr` wants the scale, which is 1/rate.
fn gamma(shape: f64, rate: f64) -> Result<Gamma<f64>, GammaError> {
    Gamma::new(shape, 1.0 / rate)
}

fn summarise(sweep: &impl Kernel<State>, run: &Run) -> Result<Outcome, Error> {
    let states = run.record(
        (1, 1),
        sweep
            .chain([1.0; 11], &mut run.stream(0))?
            .burn_in(BURN_IN)?,
    )?;
    let exact = exact_means()?;
    let compare = |i: usize| {
        let draws: Vec<f64> = states.iter().map(|x| x[i]).collect();
        Ok::<_, Error>(mean(&draws)?.against(exact[i]))
    };
    Ok(Outcome {
        mean_beta: compare(BETA)?,
        mean_rates: (0..BETA).map(compare).collect::<Result<_, _>>()?,
        states,
    })
}

/// The rates can be integrated out by hand, which leaves one integral over β, done on a grid.
fn exact_means() -> Result<State, Error> {
    let grid: Vec<f64> = (1..=2000).map(|k| f64::from(k) / 50.0).collect();
    let log_marginal = |&beta: &f64| {
        let data: f64 = (0..BETA)
            .map(|i| (ALPHA + FAILURES[i]) * (beta + TIMES[i]).ln())
            .sum();
        (BETA_SHAPE - 1.0) * beta.ln() - BETA_PRIOR_RATE * beta - data
    };
    let posterior = Discrete::from_log_weights(&grid.iter().map(log_marginal).collect::<Vec<_>>())?;
    Ok(std::array::from_fn(|i| match i {
        BETA => posterior.expectation(|k| grid[k]),
        _ => posterior.expectation(|k| (ALPHA + FAILURES[i]) / (grid[k] + TIMES[i])),
    }))
}
