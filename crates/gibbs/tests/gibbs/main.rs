//! The general method: exact matrices, the samplers' laws, and bad input.

mod exact_twin;
mod updates;
