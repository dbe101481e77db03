//! One function for each exercise, with the exercise's name. See `docs/adding-an-exercise.md`.
#![allow(missing_docs)]

mod capstones;
mod gibbs;
mod markov_chains;
mod mh;
mod monte_carlo;
mod rejection;
mod start;
mod trust;

pub use capstones::*;
pub use gibbs::*;
pub use markov_chains::*;
pub use mh::*;
pub use monte_carlo::*;
pub use rejection::*;
pub use start::*;
pub use trust::*;
