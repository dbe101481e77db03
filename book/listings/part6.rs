//! Part 6, trusting a run.
