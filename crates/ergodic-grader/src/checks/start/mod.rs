//! Part 0: Start.

mod first_draw;
mod many_draws;

pub use first_draw::first_draw;
pub use many_draws::many_draws;
