//! The lectures' worked examples of Markov chains.

pub mod ar1;
pub mod two_state;
