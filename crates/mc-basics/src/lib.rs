//! Monte Carlo estimates with standard errors, direct samplers and seeded streams.
