//! Part 1, Monte Carlo.
