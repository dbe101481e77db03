use std::f64::consts::TAU;

use rand::distr::Distribution;
use rand::{Rng, RngExt};
use rand_distr::StandardNormal;

use crate::{Error, Generator, require};

/// Two independent draws from N(0, 1), made from two uniforms by the Box–Muller transform.
///
/// A standard normal point in the plane has a uniform angle, and half its squared radius is
/// Exponential(1). Both are easy to draw.
///
/// ```
/// let (x, y) = mc_basics::box_muller(&mut mc_basics::Generator::new(1));
/// assert!(x.is_finite() && y.is_finite());
/// ```
pub fn box_muller(rng: &mut Generator) -> (f64, f64) {
    let radius = (-2.0 * rng.uniform().ln()).sqrt();
    let angle = TAU * rng.uniform();
    (radius * angle.cos(), radius * angle.sin())
}

/// The normal distribution N(μ, σ²).
///
/// There is no `new`: textbooks give σ², R and `rand_distr` take σ, and mixing them up is the
/// commonest bug in this field. Each constructor says which it takes.
///
/// ```
/// use mc_basics::Normal;
///
/// assert_eq!(Normal::with_variance(1.0, 4.0)?, Normal::with_std_dev(1.0, 2.0)?);
/// assert_eq!(Normal::with_variance(1.0, 4.0)?, Normal::with_precision(1.0, 0.25)?);
/// # Ok::<(), mc_basics::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Normal {
    mean: f64,
    std_dev: f64,
}

impl Normal {
    /// From the mean μ and the variance σ².
    #[inline]
    pub fn with_variance(mean: f64, variance: f64) -> Result<Self, Error> {
        let std_dev = require::positive("the variance", variance)?.sqrt();
        Ok(Self {
            mean: require::finite("the mean", mean)?,
            std_dev,
        })
    }

    /// From the mean μ and the standard deviation σ.
    #[inline]
    pub fn with_std_dev(mean: f64, std_dev: f64) -> Result<Self, Error> {
        let std_dev = require::positive("the standard deviation", std_dev)?;
        Ok(Self {
            mean: require::finite("the mean", mean)?,
            std_dev,
        })
    }

    /// From the mean μ and the precision 1/σ², as JAGS takes it and as completing a square gives it.
    #[inline]
    pub fn with_precision(mean: f64, precision: f64) -> Result<Self, Error> {
        let variance = 1.0 / precision;
        let usable = variance > 0.0 && variance < f64::INFINITY;
        require::that(usable, "the precision", "positive and finite", precision)?;
        // This is 1/√precision, arranged so that the root need not wait for the division.
        let std_dev = precision.sqrt() * variance;
        Ok(Self {
            mean: require::finite("the mean", mean)?,
            std_dev,
        })
    }

    /// The logarithm of the density: −z²/2 − ln(σ√(2π)), where z = (x − μ)/σ.
    pub fn log_density(&self, x: f64) -> f64 {
        let z = (x - self.mean) / self.std_dev;
        -z * z / 2.0 - (self.std_dev * TAU.sqrt()).ln()
    }
}

impl Distribution<f64> for Normal {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> f64 {
        let z: f64 = rng.sample(StandardNormal);
        self.mean + self.std_dev * z
    }
}
