//! Part 5, Gibbs.
