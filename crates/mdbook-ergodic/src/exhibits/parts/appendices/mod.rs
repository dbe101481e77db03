//! The appendices: a module and an entry for each exhibit.

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[];
