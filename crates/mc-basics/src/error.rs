/// Why an estimate or a distribution could not be made.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A parameter is outside its range.
    #[error("{name} must be {requirement}, but it is {value}")]
    Parameter {
        /// Which parameter.
        name: &'static str,
        /// What it must be.
        requirement: &'static str,
        /// What it is.
        value: f64,
    },
    /// The sample is empty, or too small.
    #[error("at least {needed} draws are needed, but there are {given}")]
    TooFewDraws {
        /// The least number that would do.
        needed: usize,
        /// How many there are.
        given: usize,
    },
    /// A draw is NaN or infinite.
    #[error("the draw at index {index} is {value}; every draw must be finite")]
    NotFinite {
        /// Its place, from 0.
        index: usize,
        /// The draw.
        value: f64,
    },
    /// The draws are finite, but their powers are not.
    #[error("the draws are too large to sum in double precision; rescale them")]
    Overflow,
    /// A weight is negative, NaN or infinite.
    #[error("the weight at index {index} is {value}; every weight must be finite and not negative")]
    BadWeight {
        /// Its place, from 0.
        index: usize,
        /// The weight.
        value: f64,
    },
    /// There are no weights, or all are zero.
    #[error("at least one weight must be positive")]
    NoWeight,
    /// The denominators of a ratio estimate average to zero.
    #[error("the denominators average to 0 over {draws} draws, so their ratio is undefined")]
    ZeroDenominator {
        /// How many draws there are.
        draws: usize,
    },
}
