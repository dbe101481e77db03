//! Part 0, getting started: a module and an entry for each exhibit.

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[];
