//! What the checks are written with. `docs/grading.md` derives the bounds.
//!
//! | To check | Use |
//! | --- | --- |
//! | A deterministic function | [`Check::exact`] |
//! | A sampler | [`Check::random`] |
//! | One step of a chain | [`Check::kernel`] |
//! | Anything else, such as a tuned value | [`Check::call`], [`Failure::new`] and [`Check::note`] |

mod check;
mod compare;
mod exact;
mod guard;
mod inputs;
mod kernel;
mod law;
mod plot;
mod random;
mod sample;
#[cfg(test)]
mod tests;
mod text;
mod value;

pub(crate) use check::Outcome;
pub use check::{Check, Failure, judge};
pub(crate) use guard::{DRAW_LIMIT, EndlessDraws};
pub(crate) use inputs::decimals;
pub(crate) use law::Law;
pub(crate) use text::{number, printable, show};
pub(crate) use value::Value;
