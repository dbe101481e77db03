//! Part 7: Capstones.

mod exchange;
mod pumps;

pub use exchange::exchange;
pub use pumps::pumps;
