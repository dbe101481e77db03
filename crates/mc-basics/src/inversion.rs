use rand::distr::{Distribution, Open01};
use rand::{Rng, RngExt};

use crate::{Error, require};

/// Sampling by inversion: if U is uniform on (0, 1), then F⁻¹(U) has the distribution function F.
///
/// ```
/// use mc_basics::{Generator, Inversion};
///
/// // F(x) = x² on (0, 1).
/// let x = Generator::new(1).draw(&Inversion::new(f64::sqrt));
/// assert!(0.0 < x && x < 1.0);
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Inversion<F> {
    inverse_cdf: F,
}

impl<F: Fn(f64) -> f64> Inversion<F> {
    /// From the quantile function F⁻¹. It is never called at 0 or 1.
    pub fn new(inverse_cdf: F) -> Self {
        Self { inverse_cdf }
    }
}

impl<F: Fn(f64) -> f64> Distribution<f64> for Inversion<F> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> f64 {
        let u = rng.sample(Open01);
        (self.inverse_cdf)(u)
    }
}

/// The exponential distribution, F(x) = 1 − exp(−λx), drawn by inversion.
///
/// ```
/// use mc_basics::Exponential;
///
/// assert_eq!(Exponential::with_rate(4.0)?, Exponential::with_scale(0.25)?);
/// # Ok::<(), mc_basics::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Exponential {
    scale: f64,
}

impl Exponential {
    /// From the rate λ.
    pub fn with_rate(rate: f64) -> Result<Self, Error> {
        Self::with_scale(1.0 / require::positive("the rate", rate)?)
    }

    /// From the scale 1/λ, which is the mean.
    pub fn with_scale(scale: f64) -> Result<Self, Error> {
        Ok(Self {
            scale: require::positive("the scale", scale)?,
        })
    }
}

impl Distribution<f64> for Exponential {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> f64 {
        Inversion::new(|u| -self.scale * (1.0 - u).ln()).sample(rng)
    }
}
