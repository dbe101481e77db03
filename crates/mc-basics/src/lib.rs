//! Monte Carlo estimates with their errors, direct samplers, and seeded streams.
//!
//! An expectation E h(X) is estimated by the average of h over independent draws of X. The same
//! draws say how far off that average is likely to be, so every result here is an [`Estimate`]:
//! a value with its standard error.
//!
//! ```
//! use mc_basics::{Generator, probability};
//!
//! // What share of the unit square lies inside the unit circle?
//! let mut rng = Generator::new(1);
//! let darts = (0..100_000).map(|_| rng.uniform().hypot(rng.uniform()) < 1.0);
//! let share = probability(darts)?;
//! println!("{share}"); // rounded to match its error
//! assert!(share.against(std::f64::consts::FRAC_PI_4).agrees());
//! # Ok::<(), mc_basics::Error>(())
//! ```
//!
//! These errors assume independent draws. For a Markov chain's draws, use `mcmc-diagnostics`.

mod alias;
mod averages;
mod comparison;
mod discrete;
mod error;
mod estimate;
mod generator;
mod inversion;
mod moments;
mod normal;
mod quantile;
mod ratio;
pub mod require;
mod student;
pub mod worked;

pub use alias::AliasTable;
pub use averages::{mean, probability, running_mean, variance};
pub use comparison::Comparison;
pub use discrete::Discrete;
pub use error::Error;
pub use estimate::Estimate;
pub use generator::Generator;
pub use inversion::{Exponential, Inversion};
pub use moments::Moments;
pub use normal::{Normal, box_muller};
pub use quantile::{quantile, quantile_interval};
pub use ratio::ratio;
