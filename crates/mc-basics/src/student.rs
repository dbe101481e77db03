//! Student's t quantiles, kept clear of the range where statrs's are wrong.

use statrs::distribution::{ContinuousCDF, Normal, StudentsT};

/// The t with P(|T| > t) = `alpha`. It is infinite where the degrees of freedom are not positive.
pub(crate) fn critical_value(alpha: f64, degrees_of_freedom: f64) -> f64 {
    // statrs's t quantile loses accuracy, and from 10⁷ degrees of freedom never returns. Here the
    // normal quantile with its first correction is already good to six digits.
    if degrees_of_freedom > 1e4 {
        let z = -Normal::standard().inverse_cdf(alpha / 2.0);
        return z + (z.powi(3) + z) / (4.0 * degrees_of_freedom);
    }
    StudentsT::new(0.0, 1.0, degrees_of_freedom)
        .map_or(f64::INFINITY, |t| -t.inverse_cdf(alpha / 2.0))
}
