//! The solutions and kept answers of part 0.

include!(concat!(env!("OUT_DIR"), "/part_0.rs"));
