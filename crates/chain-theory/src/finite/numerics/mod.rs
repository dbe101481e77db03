//! The arithmetic under the analysis of finite chains. None of it is needed to follow the course.

mod dense;
mod powers;
mod radius;
mod wide;

pub(super) use dense::{Block, Dense, add_multiple, add_product};
pub(super) use powers::{Powers, square_chain};
pub(super) use radius::{Radius, ln_spectral_radius};
pub(super) use wide::Wide;
