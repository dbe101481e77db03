//! Part 7, the capstones: a module and an entry for each exhibit.

mod pumps_report;

use crate::exhibits::Entry;

pub(super) const ENTRIES: &[Entry] = &[("pumps-report", pumps_report::exhibit)];
