/// Why a sampler could not be made or run.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A table's weights do not fill its product space.
    #[error(
        "a space with the sizes {sizes:?} needs one weight for each point, but there are {weights}"
    )]
    TableSize {
        /// The number of values of each coordinate.
        sizes: Vec<usize>,
        /// The number of weights.
        weights: usize,
    },
    /// A block names a coordinate that the space does not have.
    #[error("there is no coordinate {coordinate}; there are {dimension}, numbered from 0")]
    NoSuchCoordinate {
        /// The one asked for.
        coordinate: usize,
        /// How many there are.
        dimension: usize,
    },
    /// A parameter or a weight is outside its range.
    #[error(transparent)]
    Basics(#[from] mc_basics::Error),
    /// A scan could not be made, or a chain could not start or go on.
    #[error(transparent)]
    Chain(#[from] chain_theory::Error),
    /// An exact matrix could not be made or analysed.
    #[error(transparent)]
    Finite(#[from] chain_theory::finite::Error),
    /// A run's error could not be estimated.
    #[error(transparent)]
    Diagnostics(#[from] mcmc_diagnostics::Error),
    /// A Metropolis update could not be made.
    #[error(transparent)]
    Metropolis(#[from] mh::Error),
}
