//! Part 6: Trusting a run.
