//! Markov kernels, chains as iterators, and the exact analysis of finite chains.
