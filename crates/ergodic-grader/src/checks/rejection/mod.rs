//! Part 2: Rejection.

mod box_sampler;
mod connected_graphs;
mod derive_bound;
mod envelope;
mod posterior;
mod repair_envelope;
mod tabulated;

pub use box_sampler::box_sampler;
pub use connected_graphs::connected_graphs;
pub use derive_bound::derive_bound;
pub use envelope::envelope;
pub use posterior::posterior;
pub use repair_envelope::repair_envelope;
