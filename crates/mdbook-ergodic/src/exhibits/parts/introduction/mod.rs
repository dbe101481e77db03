//! The introduction: a module and an entry for each exhibit.

mod quarter_circle;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[("quarter-circle", quarter_circle::exhibit)];
