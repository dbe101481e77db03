//! Part 3, Markov chains: a module and an entry for each exhibit.

mod alias;
mod balance;
mod classes;
mod diagram;
mod lazy_ring;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[
    ("alias", alias::exhibit),
    ("balance", balance::exhibit),
    ("classes", classes::exhibit),
    ("lazy-ring", lazy_ring::exhibit),
];
