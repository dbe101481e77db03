//! The lectures' worked examples of Gibbs sampling, and one of our own on real data.

pub mod bimodal;
pub mod pumps;
pub mod scans;
