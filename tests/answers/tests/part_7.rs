//! The solutions and kept answers of part 7.

include!(concat!(env!("OUT_DIR"), "/part_7.rs"));
