//! One number of an example: what the lecture prints, what is exact, and what we estimate.

use mc_basics::{Comparison, Estimate};

use crate::format::significant;

/// What a run shows about one quantity.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// The estimate is within five standard errors of the exact value.
    Agrees,
    /// Chance could explain the miss, but only because the run knows so little about its own error.
    TooShort,
    /// Chance does not explain the miss: [`Comparison::agrees`] is false.
    Differs,
}

impl Verdict {
    /// With fewer effective draws than this, a run shows nothing either way.
    const LEAST_EFFECTIVE_SIZE: f64 = 20.0;

    /// Judges a comparison.
    ///
    /// ```
    /// use ergodic_gallery::Verdict;
    /// use mc_basics::Estimate;
    ///
    /// let verdict = |value, size| Verdict::of(Estimate::correlated(value, 0.1, size).against(5.0));
    /// assert_eq!(verdict(5.2, 5000.0), Verdict::Agrees);
    /// assert_eq!(verdict(5.7, 5000.0), Verdict::Differs);
    /// assert_eq!(verdict(5.7, 40.0), Verdict::TooShort);
    /// assert_eq!(verdict(5.0, 3.0), Verdict::TooShort);
    /// ```
    pub fn of(comparison: Comparison) -> Self {
        let is_long_enough = comparison.estimate.effective_size >= Self::LEAST_EFFECTIVE_SIZE;
        if !comparison.agrees() {
            Self::Differs
        } else if is_long_enough && comparison.z_score().abs() <= 5.0 {
            Self::Agrees
        } else {
            Self::TooShort
        }
    }
}

/// One number of an example.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Quantity {
    /// Its permanent name, such as `mean_x1`.
    pub name: String,
    /// What it is, such as "E(X₁)".
    pub meaning: &'static str,
    /// The figure that the lecture prints, if it prints one.
    pub lecture: Option<f64>,
    /// Its value by formula, quadrature or linear algebra, if we have one.
    pub exact: Option<f64>,
    /// Its value by simulation, if it is simulated.
    pub estimate: Option<Estimate>,
    /// How many digits of the exact value to show.
    digits: usize,
}

impl Quantity {
    /// The estimate beside the exact value, if there are both.
    pub fn comparison(&self) -> Option<Comparison> {
        Some(self.estimate?.against(self.exact?))
    }

    /// The verdict on that comparison.
    pub fn verdict(&self) -> Option<Verdict> {
        self.comparison().map(Verdict::of)
    }

    /// Whether it is estimated from so few effective draws that its error is only a rough guide.
    pub fn has_low_effective_size(&self) -> bool {
        self.estimate.is_some_and(|e| e.has_low_effective_size())
    }

    pub(crate) fn exact(name: impl Into<String>, meaning: &'static str, exact: f64) -> Self {
        Self {
            name: name.into(),
            meaning,
            lecture: None,
            exact: Some(exact),
            estimate: None,
            digits: 6,
        }
    }

    pub(crate) fn compared(name: impl Into<String>, meaning: &'static str, c: Comparison) -> Self {
        Self {
            estimate: Some(c.estimate),
            ..Self::exact(name, meaning, c.exact)
        }
    }

    pub(crate) fn estimated(name: &str, meaning: &'static str, estimate: Estimate) -> Self {
        Self {
            exact: None,
            ..Self::compared(name, meaning, estimate.against(f64::NAN))
        }
    }

    pub(crate) fn in_lecture(self, figure: f64) -> Self {
        let lecture = Some(figure);
        Self { lecture, ..self }
    }

    /// Shows fewer digits, for a value from a grid, or more, to match the lecture's.
    pub(crate) fn with_digits(self, digits: usize) -> Self {
        Self { digits, ..self }
    }

    pub(crate) fn exact_text(&self) -> String {
        let text = self.exact.map(|exact| rounded(exact, self.digits));
        text.unwrap_or_default()
    }
}

/// An exact value to so many digits, or 0 if it is only the rounding error of one.
pub(crate) fn rounded(exact: f64, digits: usize) -> String {
    significant(if exact.abs() < 1e-14 { 0.0 } else { exact }, digits)
}
