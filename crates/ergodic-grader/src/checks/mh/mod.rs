//! Part 4: Metropolis–Hastings.

mod acceptance_probability;
mod bimodal_mean;
mod exact_matrix;
mod hastings_ratio;
pub(super) mod matrix;
mod poisson_step;
mod random_walk;
mod repair_boundary;
mod repair_rejections;
mod repair_underflow;
pub(super) mod step;
mod targets;
mod torus_step;
mod tune_poisson;

pub use acceptance_probability::acceptance_probability;
pub use bimodal_mean::bimodal_mean;
pub use exact_matrix::exact_matrix;
pub use hastings_ratio::hastings_ratio;
pub use poisson_step::poisson_step;
pub use random_walk::random_walk;
pub use repair_boundary::repair_boundary;
pub use repair_rejections::repair_rejections;
pub use repair_underflow::repair_underflow;
pub use torus_step::torus_step;
pub use tune_poisson::tune_poisson;
