//! Part 2, rejection: a module and an entry for each exhibit.

mod coin;
mod dimension;
mod light_tails;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[
    ("coin", coin::exhibit),
    ("dimension", dimension::exhibit),
    ("light-tails", light_tails::exhibit),
];
