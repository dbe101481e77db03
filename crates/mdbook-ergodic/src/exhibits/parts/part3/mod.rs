//! Part 3, Markov chains: a module and an entry for each exhibit.

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[];
