//! Part 6, trusting a run: a module and an entry for each exhibit.

mod burn_in;
mod error_bars;
mod several_chains;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[
    ("burn-in", burn_in::exhibit),
    ("error-bars", error_bars::exhibit),
    ("several-chains", several_chains::exhibit),
];
