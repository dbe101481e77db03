//! Metropolis–Hastings on any state type, with its exact matrix on a finite space.
//!
//! Give it a log density, up to a constant, and a way to propose moves. It makes a Markov chain
//! whose stationary law is that density.
//!
//! ```
//! use mh::{Generator, Kernel, MetropolisHastings, RandomWalk};
//!
//! let walk = MetropolisHastings::new(|x: &f64| -x * x / 2.0, RandomWalk::with_variance(0.5)?);
//! let mut rng = Generator::new(1);
//! let draws = walk.chain(0.0, &mut rng)?.burn_in(500)?.draws(5_000)?;
//!
//! let mean = mcmc_diagnostics::mean(&draws)?;
//! println!("{mean}"); // with an error that allows for autocorrelation
//! assert!(mean.against(0.0).agrees());
//! # Ok::<(), mh::Error>(())
//! ```
//!
//! | To propose | Use |
//! | --- | --- |
//! | a normal step, on a number or a vector | [`RandomWalk`] |
//! | a step on the log scale, for a positive number | [`LogWalk`] |
//! | your own symmetric move | [`Symmetric`] |
//! | your own move with its density | [`Asymmetric`] |
//! | a draw that ignores the current state | [`Independence`] |
//! | from the rows of a matrix | [`MatrixProposal`] |
//! | anything else | the trait [`Proposal`] |

mod acceptance;
mod error;
mod exact;
mod exchange;
mod proposal;
mod sampler;
pub mod worked;

pub use acceptance::acceptance_probability;
pub use chain_theory::{Chain, Generator, Kernel, run_chains};
pub use error::Error;
pub use exact::{exact_acceptance_rate, transition_matrix};
pub use exchange::Exchange;
pub use proposal::{
    Asymmetric, Independence, LogWalk, MatrixProposal, Proposal, RandomWalk, Symmetric,
};
pub use sampler::{Decision, MetropolisHastings};
