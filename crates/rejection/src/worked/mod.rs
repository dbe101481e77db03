//! The lectures' worked examples of rejection sampling.

pub mod beta;
pub mod connected_graphs;
mod graph;

pub use graph::Graph;
