//! Part 3, Markov chains.
