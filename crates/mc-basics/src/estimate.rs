use std::fmt;

use crate::{Comparison, Error, require, student};

/// A simulated value with its standard error. It prints rounded to match the error.
///
/// ```
/// let estimate = mc_basics::Estimate::independent(1.87321, 0.04177, 10_000);
/// assert_eq!(estimate.to_string(), "1.873 ± 0.042");
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The estimate itself.
    pub value: f64,
    /// The standard deviation that `value` would show over repeated runs.
    pub standard_error: f64,
    /// The number of independent draws that would be as precise.
    pub effective_size: f64,
    /// How well the error itself is known. With few degrees of freedom, intervals widen.
    pub degrees_of_freedom: f64,
}

impl Estimate {
    /// Below this effective size an error bar is only a rough guide. Vehtari, Gelman, Simpson,
    /// Carpenter and Bürkner (2021) ask for the same number.
    pub const LOW_EFFECTIVE_SIZE: f64 = 400.0;

    /// An estimate from n independent draws, with n − 1 degrees of freedom.
    pub fn independent(value: f64, standard_error: f64, n: usize) -> Self {
        let n = n as f64;
        Self {
            value,
            standard_error,
            effective_size: n,
            degrees_of_freedom: n - 1.0,
        }
    }

    /// An estimate from a chain's draws, with one degree of freedom for 10 effective draws.
    ///
    /// The error comes from a sum of autocorrelations over the lags −M…M, and such a sum has
    /// about n/(2M + 1) degrees of freedom. We allow for M of up to five autocorrelation times.
    pub fn correlated(value: f64, standard_error: f64, effective_size: f64) -> Self {
        let degrees_of_freedom = (effective_size / 10.0).max(1.0);
        Self {
            value,
            standard_error,
            effective_size,
            degrees_of_freedom,
        }
    }

    /// The interval value ± t × error, which covers the truth in about a share `level` of runs.
    pub fn interval(&self, level: f64) -> Result<(f64, f64), Error> {
        let alpha = 1.0 - require::between_0_and_1("the level", level)?;
        let margin = self.margin(alpha);
        Ok((self.value - margin, self.value + margin))
    }

    /// Whether the effective size is below [`LOW_EFFECTIVE_SIZE`](Self::LOW_EFFECTIVE_SIZE).
    pub fn has_low_effective_size(&self) -> bool {
        self.effective_size < Self::LOW_EFFECTIVE_SIZE
    }

    /// The estimate of c times the quantity.
    pub fn scaled(self, c: f64) -> Self {
        Self {
            value: c * self.value,
            standard_error: c.abs() * self.standard_error,
            ..self
        }
    }

    /// This estimate beside the exact answer.
    pub fn against(self, exact: f64) -> Comparison {
        Comparison {
            estimate: self,
            exact,
        }
    }

    /// How far from the truth the estimate falls with probability `alpha`.
    pub(crate) fn margin(&self, alpha: f64) -> f64 {
        student::critical_value(alpha, self.degrees_of_freedom) * self.standard_error
    }
}

impl fmt::Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (value, error) = (self.value, self.standard_error);
        if !(error > 0.0 && error.is_finite()) {
            return f.pad(&format!("{value} ± {error}"));
        }
        // Two digits of the error, and the value to the same decimal place.
        let last_place = error.log10().floor() as i32 - 1;
        if last_place < -10 {
            let digits =
                (value.abs().log10().floor() - f64::from(last_place)).clamp(0.0, 16.0) as usize;
            return f.pad(&format!("{value:.digits$e} ± {error:.1e}"));
        }
        let decimals = (-last_place).max(0) as usize;
        f.pad(&format!("{value:.decimals$} ± {error:.decimals$}"))
    }
}
