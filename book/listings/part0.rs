//! Part 0, getting started.
