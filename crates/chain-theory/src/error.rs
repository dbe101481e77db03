/// Why a kernel could not be made, or a chain could not go on. States appear as `{:?}` prints them.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The target's log density is NaN or +∞.
    #[error(
        "the log density is {value} at the state {state}; it must be a number, or −∞ outside the support"
    )]
    BadLogDensity {
        /// Where.
        state: String,
        /// What it is there.
        value: f64,
    },
    /// The chain is at a state that the target rules out.
    #[error(
        "the log density is −∞ at the state {state}; start the chain where the target is positive"
    )]
    OutsideSupport {
        /// The state.
        state: String,
    },
    /// A kernel has no step from this state.
    #[error("no step can be taken from the state {state}: {cause}")]
    BadStep {
        /// The state.
        state: String,
        /// What went wrong.
        cause: String,
    },
    /// A cycle or a mixture has no kernels.
    #[error("a cycle or a mixture needs at least one kernel")]
    NoKernels,
    /// A mixture's weights do not match its kernels.
    #[error("a mixture needs one weight for each kernel, but has {weights} for {kernels}")]
    WeightCount {
        /// The number of kernels.
        kernels: usize,
        /// The number of weights.
        weights: usize,
    },
    /// More draws were asked for than memory can hold.
    #[error("{draws} draws do not fit in memory; thin the chain, or summarise it as it runs")]
    TooManyDraws {
        /// How many were asked for.
        draws: usize,
    },
    /// A parameter or a weight is outside its range.
    #[error(transparent)]
    Basics(#[from] mc_basics::Error),
    /// A run's error could not be estimated.
    #[error(transparent)]
    Diagnostics(#[from] mcmc_diagnostics::Error),
    /// A question about a finite chain has no answer.
    #[error(transparent)]
    Finite(#[from] crate::finite::Error),
}

impl Error {
    /// The error for a kernel that has no step from `state`.
    #[cold]
    pub fn bad_step(state: &impl std::fmt::Debug, cause: impl std::fmt::Display) -> Self {
        Self::BadStep {
            state: format!("{state:?}"),
            cause: cause.to_string(),
        }
    }
}
