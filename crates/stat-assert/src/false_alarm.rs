use std::fmt;

/// The probability α with which a check may reject a right sampler. Its methods are the checks.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FalseAlarm(f64);

impl FalseAlarm {
    /// α = 10⁻⁹.
    pub const ONE_IN_A_BILLION: Self = Self(1e-9);
    /// α = 10⁻⁶.
    pub const ONE_IN_A_MILLION: Self = Self(1e-6);

    /// A rate strictly between 0 and 1. A smaller one lets a larger mistake slip through.
    pub fn new(rate: f64) -> Result<Self, BadRate> {
        if rate > 0.0 && rate < 1.0 {
            Ok(Self(rate))
        } else {
            Err(BadRate(rate))
        }
    }

    /// The rate α.
    pub fn rate(self) -> f64 {
        self.0
    }

    /// The rate α/k for each of k checks. By the union bound, the chance that any of them raises
    /// a false alarm is at most α, however they depend on each other.
    pub fn split(self, checks: usize) -> Self {
        Self(self.0 / checks.max(1) as f64)
    }
}

/// A false-alarm rate that is not strictly between 0 and 1.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BadRate(f64);

impl fmt::Display for BadRate {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "a false-alarm rate must be strictly between 0 and 1, but it is {}",
            self.0
        )
    }
}

impl std::error::Error for BadRate {}
