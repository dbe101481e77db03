//! The solutions and kept answers of part 3.

include!(concat!(env!("OUT_DIR"), "/part_3.rs"));
