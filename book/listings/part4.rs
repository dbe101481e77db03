//! Part 4, Metropolis–Hastings.
