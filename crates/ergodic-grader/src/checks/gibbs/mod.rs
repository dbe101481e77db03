//! Part 5: Gibbs.

mod bimodal_sweep;
mod block_update;
mod derive_conditional;
mod metropolis_within_gibbs;
mod random_scan;
mod repair_sweep;
mod scan_matrices;
mod sweep;

pub use bimodal_sweep::bimodal_sweep;
pub use block_update::block_update;
pub use derive_conditional::derive_conditional;
pub use metropolis_within_gibbs::metropolis_within_gibbs;
pub use random_scan::random_scan;
pub use repair_sweep::repair_sweep;
pub use scan_matrices::scan_matrices;
