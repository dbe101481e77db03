//! Markov kernels, chains as iterators, and the exact analysis of finite chains.
//!
//! A [`Kernel`] moves a state one step. Its [`Chain`] is an iterator, so burn-in is `skip`,
//! thinning is `step_by`, and a long run can be summarised without storing it.
//!
//! ```
//! use chain_theory::{Generator, Kernel, from_fn};
//!
//! // The AR(1) process X′ = 0.9 X + N(0, 1), whose stationary law is N(0, 1/0.19).
//! let ar1 = from_fn(|x: &f64, rng| 0.9 * x + rng.standard_normal());
//! let mut rng = Generator::new(1);
//! let draws = ar1.chain(0.0, &mut rng)?.burn_in(500)?.draws(50_000)?;
//! assert!(mcmc_diagnostics::variance(&draws)?.against(1.0 / 0.19).agrees());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Kernels combine: [`Kernel::then`] and [`Cycle`] apply several in turn, and a [`Mixture`] picks
//! one at random. [`run_chains`] runs several chains in parallel.

mod chain;
mod combine;
mod error;
pub mod finite;
mod kernel;
mod parallel;
pub mod worked;

pub use chain::Chain;
pub use combine::{Cycle, Mixture, Then};
pub use error::Error;
pub use kernel::{FromFn, Kernel, Notes, from_fn};
pub use mc_basics::Generator;
pub use parallel::run_chains;
