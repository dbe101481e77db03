//! Gibbs samplers: update one part of the state at a time, from its law given the rest.
//!
//! Each update is a [`Kernel`]. A systematic scan takes them in turn, and a random scan picks one.
//!
//! ```
//! use gibbs::{Conditional, Generator, Kernel};
//! use mc_basics::Normal;
//!
//! // Standard normals with correlation ρ. Given the other, each is N(ρ × other, 1 − ρ²).
//! let rho = 0.8;
//! let given = |other: f64| Normal::with_variance(rho * other, 1.0 - rho * rho);
//! let sweep = Conditional::new(0, |x: &[f64; 2]| given(x[1]))
//!     .then(Conditional::new(1, |x: &[f64; 2]| given(x[0])));
//!
//! let draws = sweep.chain([0.0, 0.0], &mut Generator::new(1))?.draws(20_000)?;
//! let products: Vec<f64> = draws.iter().map(|[x, y]| x * y).collect();
//! assert!(mcmc_diagnostics::mean(&products)?.against(rho).agrees());
//! # Ok::<(), gibbs::Error>(())
//! ```
//!
//! | To update | Use |
//! | --- | --- |
//! | one coordinate, from a law that you can name | [`Conditional`] |
//! | several at once, or a field of your own type | [`Block`] |
//! | one coordinate whose law you cannot draw from | [`metropolis_update`] |
//! | a table of probabilities, with exact matrices | [`FiniteJoint`] |

mod block;
mod conditional;
mod coordinates;
mod error;
mod finite;
mod metropolis;
mod scan;
pub mod worked;

pub use block::Block;
pub use chain_theory::{Chain, Generator, Kernel, run_chains};
pub use conditional::Conditional;
pub use coordinates::Coordinates;
pub use error::Error;
pub use finite::{FiniteJoint, FiniteUpdate};
pub use metropolis::{OneCoordinate, metropolis_update};
pub use scan::{random_scan, systematic_scan};
