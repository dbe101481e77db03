//! Code that the book shows and no library holds. Each listing is a test, or is used by one.
//!
//! Run them with `cargo test -p mdbook-ergodic --test listings`.

mod introduction;
mod part0;
mod part1;
mod part2;
mod part3;
mod part4;
mod part5;
mod part6;
mod part7;
