/// Why a sampler could not be made or run.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A finite target and its proposal matrix differ in size.
    #[error("the target has {target} states, but the proposal has {proposal}")]
    SizeMismatch {
        /// The number of weights.
        target: usize,
        /// The number of rows.
        proposal: usize,
    },
    /// A parameter or a weight is outside its range.
    #[error(transparent)]
    Basics(#[from] mc_basics::Error),
    /// A chain could not start or go on.
    #[error(transparent)]
    Chain(#[from] chain_theory::Error),
    /// An exact matrix could not be made or analysed.
    #[error(transparent)]
    Finite(#[from] chain_theory::finite::Error),
    /// A run's error could not be estimated.
    #[error(transparent)]
    Diagnostics(#[from] mcmc_diagnostics::Error),
    /// A rejection sampler inside an example failed.
    #[error(transparent)]
    Rejection(#[from] rejection::Error),
}
