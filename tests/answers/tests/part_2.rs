//! The solutions and kept answers of part 2.

include!(concat!(env!("OUT_DIR"), "/part_2.rs"));
