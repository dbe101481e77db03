use std::fmt;

use crate::{Estimate, student};

/// An estimate beside the exact answer. Make one with [`Estimate::against`].
///
/// ```
/// use mc_basics::Estimate;
///
/// assert!(Estimate::independent(5.1, 0.05, 10_000).against(5.0).agrees());
/// assert!(!Estimate::independent(5.5, 0.05, 10_000).against(5.0).agrees());
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// What the simulation gave.
    pub estimate: Estimate,
    /// What it should converge to.
    pub exact: f64,
}

impl Comparison {
    /// About how often a right sampler disagrees. This rests on the central limit theorem.
    pub const FALSE_ALARM_RATE: f64 = 1e-6;

    /// The miss, in standard errors: (estimate − exact)/error.
    pub fn z_score(&self) -> f64 {
        (self.estimate.value - self.exact) / self.estimate.standard_error
    }

    /// The largest miss that chance explains: 4.9 standard errors in a long run, and more in a
    /// run whose effective size m is small.
    ///
    /// Student's t allows for an error that is itself uncertain. A skewed quantity needs more: a
    /// variance that comes out low also gets a short error bar. By Edgeworth's expansion, a
    /// skewness γ moves the critical value z by γ(2z² + 1)/(6√m).
    pub fn tolerance(&self) -> f64 {
        // About that of the squares of a normal chain, which is what a variance averages.
        const SKEWNESS: f64 = 4.0;
        let z = student::critical_value(Self::FALSE_ALARM_RATE, f64::INFINITY);
        let for_skew = SKEWNESS * (2.0 * z * z + 1.0) / (6.0 * self.estimate.effective_size.sqrt());
        self.estimate.margin(Self::FALSE_ALARM_RATE) + for_skew * self.estimate.standard_error
    }

    /// Whether the estimate is within the [`tolerance`](Self::tolerance) of the exact answer.
    pub fn agrees(&self) -> bool {
        (self.estimate.value - self.exact).abs() <= self.tolerance()
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&format!("{} (exact: {:.6})", self.estimate, self.exact))
    }
}
