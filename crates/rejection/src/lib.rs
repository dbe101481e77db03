//! Rejection sampling: exact, independent draws from a density known only up to a constant.
//!
//! A point that is uniform under the graph of f has an x-coordinate with density f. So throw
//! darts at a larger region that is easy to hit, and keep those that land under the graph.
//!
//! ```
//! use rejection::{BoxSampler, Generator, Sampler};
//!
//! // f(x) ∝ x(1 − x) on (0, 1), which never exceeds m = 1/4.
//! let log_f = |x: &f64| x.ln() + (1.0 - x).ln();
//! let sampler = BoxSampler::new(log_f, 0.0..1.0, 0.25_f64.ln())?;
//! let sample = sampler.draws(10_000, &mut Generator::new(1))?;
//! assert!(mc_basics::mean(&sample.values)?.against(0.5).agrees());
//! assert!(sample.acceptance()?.against(2.0 / 3.0).agrees());
//! # Ok::<(), rejection::Error>(())
//! ```
//!
//! Densities and the bound m are given as logarithms, because a likelihood of a few hundred
//! observations is too small for an `f64`.

mod box_sampler;
mod constraint;
mod envelope;
mod error;
mod grid;
mod sampler;
pub mod worked;

pub use box_sampler::BoxSampler;
pub use constraint::ConstraintSampler;
pub use envelope::EnvelopeSampler;
pub use error::Error;
pub use grid::log_m_from_grid;
pub use mc_basics::Generator;
pub use sampler::{Accepted, Sample, Sampler, Trial};
