//! Proposals that take a normal step.

use chain_theory::Generator;
use mc_basics::require;

use super::Proposal;
use crate::Error;

/// The symmetric proposal y = x + σZ, on an `f64`, an array or a `Vec` of them.
///
/// Small steps are nearly always accepted but go nowhere; large ones are nearly always rejected.
/// For a normal target in one dimension the best σ is about 2.4 of its standard deviations.
///
/// ```
/// use mh::RandomWalk;
///
/// assert_eq!(RandomWalk::with_variance(4.0)?, RandomWalk::with_std_dev(2.0)?);
/// # Ok::<(), mh::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RandomWalk {
    std_dev: f64,
}

impl RandomWalk {
    /// From the variance σ² of each coordinate's step.
    pub fn with_variance(variance: f64) -> Result<Self, Error> {
        Self::with_std_dev(require::positive("the variance", variance)?.sqrt())
    }

    /// From the standard deviation σ of each coordinate's step.
    pub fn with_std_dev(std_dev: f64) -> Result<Self, Error> {
        let std_dev = require::positive("the standard deviation", std_dev)?;
        Ok(Self { std_dev })
    }
}

impl Proposal<f64> for RandomWalk {
    #[inline]
    fn draw(&self, x: &f64, rng: &mut Generator) -> f64 {
        x + self.std_dev * rng.standard_normal()
    }

    #[inline]
    fn log_hastings_ratio(&self, _: &f64, _: &f64) -> f64 {
        0.0
    }
}

impl<const N: usize> Proposal<[f64; N]> for RandomWalk {
    #[inline]
    fn draw(&self, x: &[f64; N], rng: &mut Generator) -> [f64; N] {
        let mut y = *x;
        for y_i in &mut y {
            *y_i += self.std_dev * rng.standard_normal();
        }
        y
    }

    #[inline]
    fn log_hastings_ratio(&self, _: &[f64; N], _: &[f64; N]) -> f64 {
        0.0
    }
}

impl Proposal<Vec<f64>> for RandomWalk {
    fn draw(&self, x: &Vec<f64>, rng: &mut Generator) -> Vec<f64> {
        x.iter()
            .map(|x_i| x_i + self.std_dev * rng.standard_normal())
            .collect()
    }

    fn log_hastings_ratio(&self, _: &Vec<f64>, _: &Vec<f64>) -> f64 {
        0.0
    }
}

/// The proposal y = x exp(σZ), for a positive quantity such as a rate.
///
/// It is symmetric in ln x but not in x: its Hastings ratio is y/x.
///
/// ```
/// use mh::{LogWalk, Proposal};
///
/// assert_eq!(LogWalk::with_std_dev(0.5)?.log_hastings_ratio(&1.0, &3.0), 3.0_f64.ln());
/// # Ok::<(), mh::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LogWalk {
    std_dev: f64,
}

impl LogWalk {
    /// From the variance σ² of the step in ln x.
    pub fn with_variance(variance: f64) -> Result<Self, Error> {
        Self::with_std_dev(require::positive("the variance", variance)?.sqrt())
    }

    /// From the standard deviation σ of the step in ln x.
    pub fn with_std_dev(std_dev: f64) -> Result<Self, Error> {
        let std_dev = require::positive("the standard deviation", std_dev)?;
        Ok(Self { std_dev })
    }
}

impl Proposal<f64> for LogWalk {
    #[inline]
    fn draw(&self, x: &f64, rng: &mut Generator) -> f64 {
        x * (self.std_dev * rng.standard_normal()).exp()
    }

    #[inline]
    fn log_hastings_ratio(&self, x: &f64, y: &f64) -> f64 {
        (y / x).ln()
    }

    fn check_state(&self, x: &f64) -> Result<(), chain_theory::Error> {
        if *x > 0.0 {
            return Ok(());
        }
        Err(chain_theory::Error::bad_step(
            x,
            "a walk on the log scale needs a positive state",
        ))
    }
}
