//! The lectures' worked examples of Metropolis–Hastings.

pub mod bimodal;
pub mod graph_walk;
pub mod intractable;
pub mod normal;
pub mod poisson;
mod record;
pub mod torus;
