//! Part 1, Monte Carlo: a module and an entry for each exhibit.

mod cauchy;
mod distance;
mod inversion;
mod uneven_weights;
mod wind_coverage;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[
    ("cauchy", cauchy::exhibit),
    ("distance", distance::exhibit),
    ("inversion", inversion::exhibit),
    ("uneven-weights", uneven_weights::exhibit),
    ("wind-coverage", wind_coverage::exhibit),
];
