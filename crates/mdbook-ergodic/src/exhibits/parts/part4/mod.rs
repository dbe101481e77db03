//! Part 4, Metropolis–Hastings: a module and an entry for each exhibit.

mod double_steps;
mod three_states;
mod wrong_laws;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[
    ("double-steps", double_steps::exhibit),
    ("three-states", three_states::exhibit),
    ("wrong-laws", wrong_laws::exhibit),
];
