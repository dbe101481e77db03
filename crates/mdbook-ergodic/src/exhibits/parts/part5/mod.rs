//! Part 5, Gibbs: a module and an entry for each exhibit.

mod normal_pair;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[("normal-pair", normal_pair::exhibit)];
