use std::fmt::Debug;

use mc_basics::{Generator, require};

use crate::{Error, Sampler};

/// Rejection under an envelope m g ≥ f: draw X from g, and keep it with probability f(X)/(m g(X)).
///
/// The share kept is ∫f / (m ∫g), so the smallest valid m is the best. A candidate at which
/// f > m g is an error.
///
/// ```
/// use rejection::{EnvelopeSampler, Generator, Sampler};
///
/// // The half-normal exp(−x²/2), under √e times the exponential density exp(−x).
/// let half_normal = EnvelopeSampler::new(
///     |x: &f64| -x * x / 2.0,
///     |rng| -rng.uniform().ln(),
///     |x| -x,
///     0.5,
/// )?;
/// assert!(half_normal.draw(&mut Generator::new(1))?.value > 0.0);
/// # Ok::<(), rejection::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct EnvelopeSampler<F, D, G> {
    log_f: F,
    draw_g: D,
    log_g: G,
    log_m: f64,
}

impl<F, D, G> EnvelopeSampler<F, D, G> {
    /// From ln f, a way to draw from g, ln g, and ln m. Neither f nor g need be normalised.
    pub fn new<T>(log_f: F, draw_g: D, log_g: G, log_m: f64) -> Result<Self, Error>
    where
        F: Fn(&T) -> f64,
        D: Fn(&mut Generator) -> T,
        G: Fn(&T) -> f64,
    {
        Ok(Self {
            log_f,
            draw_g,
            log_g,
            log_m: require::finite("ln m", log_m)?,
        })
    }
}

impl<T: Debug, F, D, G> Sampler<T> for EnvelopeSampler<F, D, G>
where
    F: Fn(&T) -> f64,
    D: Fn(&mut Generator) -> T,
    G: Fn(&T) -> f64,
{
    fn propose(&self, rng: &mut Generator) -> Result<(T, f64), Error> {
        let x = (self.draw_g)(rng);
        let log_g = (self.log_g)(&x);
        if !log_g.is_finite() {
            return Err(bad_log_density("candidate", &x, log_g));
        }
        let probability = share_of_envelope(&x, (self.log_f)(&x), self.log_m + log_g)?;
        Ok((x, probability))
    }
}

/// f(x)/envelope(x), having checked that it is a probability.
pub(crate) fn share_of_envelope(
    x: &impl Debug,
    log_f: f64,
    log_envelope: f64,
) -> Result<f64, Error> {
    let factor = (check_target(x, log_f)? - log_envelope).exp();
    // The best envelope touches the target, and there rounding may put it a hair below.
    if factor > 1.0 + 1e-9 {
        return Err(Error::EnvelopeTooLow {
            point: format!("{x:?}"),
            factor,
        });
    }
    Ok(factor)
}

pub(crate) fn check_target(x: &impl Debug, log_f: f64) -> Result<f64, Error> {
    if log_f < f64::INFINITY {
        Ok(log_f)
    } else {
        Err(bad_log_density("target", x, log_f))
    }
}

fn bad_log_density(of: &'static str, x: &impl Debug, value: f64) -> Error {
    Error::BadLogDensity {
        of,
        point: format!("{x:?}"),
        value,
    }
}
