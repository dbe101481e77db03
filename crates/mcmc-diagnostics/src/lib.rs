//! How far can the draws of a Markov chain be trusted?
//!
//! Successive draws are correlated, so n of them are worth fewer than n independent ones, and a
//! chain that has not yet found its target can look perfectly settled. This crate measures both.
//!
//! | Question | Answer |
//! | --- | --- |
//! | What does one chain estimate, and with what error? | [`mean`], [`variance`], [`batch_means`] |
//! | The same, for a chain too long to store | [`BatchMeans`] |
//! | How long does the chain remember? | [`autocorrelation`], [`autocorrelation_at`] |
//! | Do several chains agree? | [`rhat`], [`rank_histograms`] |
//! | How many independent draws are they worth? | [`ess_bulk`], [`ess_tail`], [`mcse_mean`] |
//! | All of that, with a verdict | [`summarise`] |
//!
//! ```
//! use mc_basics::Generator;
//!
//! // X′ = 0.9 X + N(0, 1) has mean 0, and needs 19 steps for each independent draw.
//! let mut rng = Generator::new(1);
//! let step = |x: &f64| Some(0.9 * x + rng.standard_normal());
//! let draws: Vec<f64> = std::iter::successors(Some(0.0), step).take(50_000).collect();
//!
//! let estimate = mcmc_diagnostics::mean(&draws)?;
//! assert!(estimate.value.abs() < 6.0 * estimate.standard_error);
//! assert!(estimate.effective_size < 5_000.0);
//! # Ok::<(), mcmc_diagnostics::Error>(())
//! ```
//!
//! # Definitions
//!
//! R-hat and the effective sizes are those of Vehtari, Gelman, Simpson, Carpenter and Bürkner
//! (2021), *Rank-normalization, folding, and localization*, as R's posterior package computes
//! them. Three corner cases differ, each in favour of giving the answer that the paper defines:
//!
//! - Draws that differ by less than 2 × 10⁻¹⁶ are not taken for constant, so units never matter.
//! - Where every draw is equally far from the median, R-hat comes from the ranks alone.
//! - Draws that alternate perfectly reach the cap N log₁₀ N, where posterior gives N/2.

mod autocorrelation;
mod autocovariance;
mod batch_means;
mod draws;
mod effective_size;
mod error;
mod moments;
mod ranks;
mod rhat;
mod summary;

pub use autocorrelation::{autocorrelation, autocorrelation_at};
pub use batch_means::{BatchMeans, batch_means};
pub use effective_size::{EffectiveSize, ess_bulk, ess_tail};
pub use error::{Error, Result};
pub use moments::{mcse_mean, mean, variance};
pub use ranks::rank_histograms;
pub use rhat::rhat;
pub use summary::{Summary, Verdict, summarise};
