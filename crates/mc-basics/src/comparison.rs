use std::fmt;

use crate::Estimate;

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
    /// How often a right sampler would disagree, if its z-score followed Student's t exactly.
    pub const FALSE_ALARM_RATE: f64 = 1e-6;

    /// The miss, in standard errors: (estimate − exact)/error.
    pub fn z_score(&self) -> f64 {
        (self.estimate.value - self.exact) / self.estimate.standard_error
    }

    /// The largest miss that chance explains: 4.9 standard errors in a long run, and more in a
    /// run whose effective size is too small to know its own error well.
    pub fn tolerance(&self) -> f64 {
        self.estimate.margin(Self::FALSE_ALARM_RATE)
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
