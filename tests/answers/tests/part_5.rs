//! The solutions and kept answers of part 5.

include!(concat!(env!("OUT_DIR"), "/part_5.rs"));
