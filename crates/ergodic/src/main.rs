//! The `ergodic` command.

fn main() {}
