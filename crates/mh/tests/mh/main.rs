//! The general method: exact matrices, the samplers' laws, and bad input.

mod bad_input;
mod exact_twin;
mod laws;
