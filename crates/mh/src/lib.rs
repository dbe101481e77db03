//! Metropolis-Hastings on any state type, with its exact transition matrix.
