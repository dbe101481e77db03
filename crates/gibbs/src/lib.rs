//! Gibbs samplers with systematic and random scans, and their exact transition matrices.
