//! The Ergodic course's worked examples as tables and figures.
