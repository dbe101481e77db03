//! Chains on the states 0, 1, …, n − 1, where every question has an exact answer.
//!
//! Start from a [`TransitionMatrix`]. Its methods give the law π(t) after t steps, the classes,
//! the stationary laws, the speed of mixing, hitting times and the variance of an average.
//!
//! ```
//! use chain_theory::finite::TransitionMatrix;
//!
//! let weather = TransitionMatrix::from_rows(&[[0.9, 0.1], [0.5, 0.5]])?;
//! let pi = weather.stationary()?;
//! assert!((pi[0] - 5.0 / 6.0).abs() < 1e-15);
//! assert!(weather.detailed_balance(&pi)?.holds());
//! assert_eq!(weather.mixing_time(0.25)?, 2);
//! # Ok::<(), chain_theory::finite::Error>(())
//! ```
//!
//! A chain that nearly splits in two, leaking 10⁻¹⁷ a step, loses every digit in 1 − P(i, i). So the
//! methods here add, multiply and divide probabilities, and avoid subtracting them.

mod balance;
mod classes;
mod distribution;
mod error;
mod gap;
mod hitting;
mod matrix;
mod mixing;
mod numerics;
mod reduction;
mod stationary;
mod stepping;
mod variance;

pub use balance::Balance;
pub use classes::Class;
pub use distribution::total_variation;
pub use error::Error;
pub use hitting::Hitting;
pub use matrix::TransitionMatrix;
pub use mixing::Mixing;
pub use stepping::{AdjacencyLists, AliasRows, DenseRows};
