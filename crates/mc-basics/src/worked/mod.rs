//! The lectures' worked examples of plain Monte Carlo.
//!
//! Each module here, and in the other lecture crates' `worked` modules, has the lecture's run
//! length as `DRAWS`, and a function `run` that sets every estimate beside its exact value.

pub mod conditional;
mod run;
pub mod wind;

pub use run::Run;
