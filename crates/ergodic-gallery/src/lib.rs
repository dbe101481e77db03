//! The Ergodic course's worked examples as tables and figures.
//!
//! The lecture crates compute, and this crate presents. Running an [`Example`] gives a [`Report`],
//! whose [`Quantity`]s set each estimate beside its exact value. Its tables and figures cost more,
//! and are made only when [`Report::details`] asks for them.
//!
//! ```
//! use ergodic_gallery::{Example, Settings, Terminal};
//!
//! let report = Example::named("poisson-5")?.run(Settings::default())?;
//! assert_eq!(report.quantity("mean").and_then(|mean| mean.exact), Some(5.0));
//!
//! let details = report.details()?;
//! let trace = details.figure("trace").expect("names are the same in every release");
//! println!("{}", trace.to_terminal(Terminal::new(80)));
//! # Ok::<(), ergodic_gallery::Error>(())
//! ```
//!
//! A [`Table`] or a [`Figure`] describes what to show. The command renders it for a
//! [`Terminal`], and the book as HTML or SVG.

mod details;
mod draws;
mod error;
mod example;
mod examples;
mod figure;
pub mod format;
mod quantity;
mod report;
mod summary;
mod table;
mod text;

pub use details::{Details, Item};
pub use draws::Draws;
pub use error::Error;
pub use example::{Example, Settings, Source};
pub use figure::{Axis, Colour, Figure, Grid, Mark, Panel, Shape, StateDiagram};
pub use quantity::{Quantity, Verdict};
pub use report::Report;
pub use summary::{Summary, overview};
pub use table::{Align, Cell, Column, Table, Tone};
pub use text::Terminal;
