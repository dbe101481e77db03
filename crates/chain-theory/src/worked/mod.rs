//! The lectures' worked examples of Markov chains.
