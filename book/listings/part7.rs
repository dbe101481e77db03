//! Part 7, the capstones.
