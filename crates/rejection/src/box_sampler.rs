use std::ops::Range;

use mc_basics::{Generator, require};

use crate::envelope::share_of_envelope;
use crate::{Error, Sampler};

/// Rejection from the box (a, b) × (0, m): draw X uniformly, and keep it with probability f(X)/m.
///
/// For a normalised f the share kept is 1/(m(b − a)). A candidate at which f > m is an error.
/// The [crate's front page](crate) has an example.
#[derive(Debug, Clone)]
pub struct BoxSampler<F> {
    log_f: F,
    start: f64,
    width: f64,
    log_m: f64,
}

impl<F: Fn(&f64) -> f64> BoxSampler<F> {
    /// From ln f, the interval `a..b` on which f lives, and ln m.
    pub fn new(log_f: F, interval: Range<f64>, log_m: f64) -> Result<Self, Error> {
        let (width, log_m) = (width(&interval)?, require::finite("ln m", log_m)?);
        Ok(Self {
            log_f,
            start: interval.start,
            width,
            log_m,
        })
    }
}

impl<F: Fn(&f64) -> f64> Sampler<f64> for BoxSampler<F> {
    fn propose(&self, rng: &mut Generator) -> Result<(f64, f64), Error> {
        let x = self.start + self.width * rng.uniform();
        Ok((x, share_of_envelope(&x, (self.log_f)(&x), self.log_m)?))
    }
}

pub(crate) fn width(
    &Range {
        start: low,
        end: high,
    }: &Range<f64>,
) -> Result<f64, Error> {
    require::positive("the width", high - low).map_err(|_| Error::BadInterval { low, high })
}
