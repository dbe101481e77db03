//! Checks that rest on the central limit theorem, for the averages of a chain, whose draws are
//! not independent. Their rate is exact only in the limit, so give them long runs.

use statrs::function::erf::erfc;

use crate::{FalseAlarm, Verdict};

impl FalseAlarm {
    /// Is an estimate as close to `exact` as its `standard_error` says it should be?
    ///
    /// Rejects where the two normal tails beyond z = (value − exact)/error hold less than α.
    pub fn estimate(self, value: f64, standard_error: f64, exact: f64) -> Verdict {
        if !(standard_error > 0.0 && standard_error.is_finite()) {
            return Verdict::unusable(format!("the standard error is {standard_error}"));
        }
        let z = (value - exact) / standard_error;
        let evidence = format!("{value} ± {standard_error} is {z:.2} errors from {exact}");
        Verdict::new(
            z.is_finite() && erfc(z.abs() / 2f64.sqrt()) >= self.rate(),
            evidence,
        )
    }

    /// Are error bars honest? Give z = (value − exact)/error from each of n independent runs.
    ///
    /// If they are, Σz² is χ² with n degrees of freedom. By the bounds of Laurent and Massart it
    /// then lies between n − 2√(nx) and n + 2√(nx) + 2x, where x = ln(2/α).
    pub fn error_bars(self, z_scores: &[f64]) -> Verdict {
        if z_scores.is_empty() {
            return Verdict::unusable("there are no runs");
        }
        let n = z_scores.len() as f64;
        let x = (2.0 / self.rate()).ln();
        let spread = 2.0 * (n * x).sqrt();
        let root_mean = |sum: f64| (sum / n).sqrt();
        let (low, high) = (
            root_mean((n - spread).max(0.0)),
            root_mean(n + spread + 2.0 * x),
        );
        let rms = root_mean(z_scores.iter().map(|z| z * z).sum());
        let evidence = format!(
            "the root mean square of {n} z-scores is {rms:.3}; chance allows {low:.3} to {high:.3}"
        );
        Verdict::new((low..=high).contains(&rms), evidence)
    }
}
