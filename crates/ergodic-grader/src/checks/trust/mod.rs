//! Part 6: Trusting a run.

mod autocorrelation;
mod batch_means;
mod effective_size;
mod repair_error_bar;
mod running_mean;
mod series;
mod split_rhat;

pub use autocorrelation::autocorrelation;
pub use batch_means::batch_means;
pub use effective_size::effective_size;
pub use repair_error_bar::repair_error_bar;
pub use running_mean::running_mean;
pub use split_rhat::split_rhat;
