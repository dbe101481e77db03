//! Part 7: Capstones.
