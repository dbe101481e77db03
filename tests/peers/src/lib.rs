//! The bimodal chains that the benchmarks time: through the libraries, and written out by hand.

pub mod by_hand;
pub mod by_library;

/// The states of a stored chain.
pub type Points = Vec<[f64; 2]>;
