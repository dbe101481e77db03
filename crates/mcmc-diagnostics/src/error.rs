//! Why a diagnostic has no value.

/// A diagnostic, or the reason that it is undefined.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a diagnostic is undefined. None of these says that a chain has failed to converge.
///
/// Fields count chains and draws from 0, as slices do. Messages count from 1, as people do.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The draws never vary, so they have no correlation to measure.
    #[error("every draw has the same value")]
    Constant,

    /// A chain is too short for the calculation.
    #[error("too few draws: a chain needs at least {needed}, and has {found}")]
    TooFewDraws {
        /// The shortest chain that would do.
        needed: usize,
        /// The chain's length.
        found: usize,
    },

    /// A draw is NaN or infinite.
    #[error("draw {} of chain {} is {value}, not a finite number", .draw + 1, .chain + 1)]
    NotFinite {
        /// The index of the chain.
        chain: usize,
        /// The index of the draw in its chain.
        draw: u64,
        /// The offending value.
        value: f64,
    },

    /// The list of chains is empty.
    #[error("there are no chains")]
    NoChains,

    /// The chains differ in length.
    #[error("chain {} has {found} draws but chain 1 has {expected}: cut them to one length", .chain + 1)]
    UnequalLengths {
        /// The index of the first chain that differs from the first.
        chain: usize,
        /// Its length.
        found: usize,
        /// The first chain's length.
        expected: usize,
    },

    /// The 95 % quantile is also the largest value, as it is for most draws of 0 or 1.
    #[error("at least 5 % of the draws share the largest value, so none lie in the upper tail")]
    EmptyTail,

    /// An error cannot be found from the spread of fewer than two batches.
    #[error("batch means needs at least 2 batches, not {0}")]
    TooFewBatches(usize),

    /// A histogram was asked to have no bins.
    #[error("a histogram needs at least one bin")]
    NoBins,

    /// The answer is beyond the range of `f64`.
    #[error("the variance of the draws is too large for double precision: rescale them")]
    Overflow,
}
