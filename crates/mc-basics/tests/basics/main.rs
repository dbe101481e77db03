//! The general methods, against hand calculations and exact laws.

mod estimates;
mod samplers;
