//! Part 2, rejection.
