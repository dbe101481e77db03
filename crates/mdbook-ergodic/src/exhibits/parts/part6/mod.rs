//! Part 6, trusting a run: a module and an entry for each exhibit.

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[];
