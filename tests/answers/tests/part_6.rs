//! The solutions and kept answers of part 6.

include!(concat!(env!("OUT_DIR"), "/part_6.rs"));
