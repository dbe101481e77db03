//! The solutions and kept answers of part 1.

include!(concat!(env!("OUT_DIR"), "/part_1.rs"));
