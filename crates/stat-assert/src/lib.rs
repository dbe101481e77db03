//! Statistical assertions with a stated false-alarm rate.
//!
//! A test of random code can fail by bad luck. Here you say how often that may happen, and the
//! tolerance follows from theory, so the test needs no lucky seed.
//!
//! ```
//! use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
//! use stat_assert::FalseAlarm;
//!
//! let mut rng = Xoshiro256PlusPlus::seed_from_u64(stat_assert::seed());
//! let draws: Vec<f64> = (0..10_000).map(|_| rng.random()).collect();
//!
//! let check = FalseAlarm::ONE_IN_A_BILLION;
//! check.cdf(&draws, |x| x).assert_passes(); // they are uniform,
//! check.cdf(&draws, |x| x * x).assert_fails(); // and the check can tell
//! ```
//!
//! | Check | Rests on | The rate holds |
//! | --- | --- | --- |
//! | [`FalseAlarm::cdf`] | Dvoretzky–Kiefer–Wolfowitz | for any number of independent draws |
//! | [`FalseAlarm::proportion`], [`FalseAlarm::frequencies`] | exact binomial tails | for any number of independent draws |
//! | [`FalseAlarm::estimate`], [`FalseAlarm::error_bars`] | the central limit theorem | in the limit of long runs |

mod asymptotic;
mod binomial;
mod false_alarm;
mod kolmogorov;
mod seed;
mod verdict;

pub use false_alarm::{BadRate, FalseAlarm};
pub use seed::seed;
pub use verdict::Verdict;
