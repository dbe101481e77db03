//! Part 0, getting started: a module and an entry for each exhibit.

mod dice;
mod two_uniforms;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[
    ("dice", dice::exhibit),
    ("two-uniforms", two_uniforms::exhibit),
];
