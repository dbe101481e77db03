//! Part 2: Rejection.
