//! The solutions and kept answers of part 4.

include!(concat!(env!("OUT_DIR"), "/part_4.rs"));
