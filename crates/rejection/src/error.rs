/// Why a rejection sampler could not be made, or could not draw. Points appear as `{:?}` prints them.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The envelope dips below the target. Carrying on would bias the draws without a sign.
    #[error(
        "the envelope is below the target at {point}, by a factor of {factor}; raise m, or use a candidate with heavier tails"
    )]
    EnvelopeTooLow {
        /// Where.
        point: String,
        /// f/(m g) there.
        factor: f64,
    },
    /// A log density is NaN or +∞, or the candidate's is −∞ at one of its own draws.
    #[error("the {of}'s log density is {value} at {point}")]
    BadLogDensity {
        /// Whose: the target's or the candidate's.
        of: &'static str,
        /// Where.
        point: String,
        /// What it is there.
        value: f64,
    },
    /// No candidate was accepted.
    #[error(
        "no candidate was accepted in {trials} trials; m is far too large, or the candidates miss the target"
    )]
    NeverAccepted {
        /// How many were tried.
        trials: u64,
    },
    /// An interval is empty or unbounded.
    #[error("the interval from {low} to {high} must be finite and not empty")]
    BadInterval {
        /// Its lower end.
        low: f64,
        /// Its upper end.
        high: f64,
    },
    /// A grid found no point where the target is positive.
    #[error("the target is 0 at all {points} points of the grid")]
    ZeroOnGrid {
        /// The size of the grid.
        points: usize,
    },
    /// A parameter is outside its range, or a sample is too small.
    #[error(transparent)]
    Basics(#[from] mc_basics::Error),
}
