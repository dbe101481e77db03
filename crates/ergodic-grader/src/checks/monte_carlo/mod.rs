//! Part 1: Monte Carlo.

mod box_muller;
mod discrete_inversion;
mod exponential;
mod indicator;
mod mean_and_error;
mod quantile_interval;
mod ratio_estimate;
mod repair_wind;

pub use box_muller::box_muller;
pub use discrete_inversion::discrete_inversion;
pub use exponential::exponential;
pub use indicator::indicator;
pub use mean_and_error::mean_and_error;
pub use quantile_interval::quantile_interval;
pub use ratio_estimate::ratio_estimate;
pub use repair_wind::repair_wind;
