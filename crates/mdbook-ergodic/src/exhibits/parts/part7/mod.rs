//! Part 7, the capstones: a module and an entry for each exhibit.

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[];
