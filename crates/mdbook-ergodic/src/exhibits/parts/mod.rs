//! The exhibits that only the book needs, in a folder for each part.
//!
//! They call the library crates, and hold no sampler of their own but the wrong ones that a page
//! warns of.

mod appendices;
mod introduction;
mod part0;
mod part1;
mod part2;
mod part3;
mod part4;
mod part5;
mod part6;
mod part7;

use super::Entry;

pub(super) fn entries() -> impl Iterator<Item = &'static Entry> {
    let parts = [
        introduction::ENTRIES,
        part0::ENTRIES,
        part1::ENTRIES,
        part2::ENTRIES,
        part3::ENTRIES,
        part4::ENTRIES,
        part5::ENTRIES,
        part6::ENTRIES,
        part7::ENTRIES,
        appendices::ENTRIES,
    ];
    parts.into_iter().flatten()
}
