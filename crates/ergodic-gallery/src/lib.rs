//! The Ergodic course's worked examples as tables and figures.
//!
//! A [`Table`] or a [`Figure`] describes what to show. The command renders it for a
//! [`Terminal`], and the book as HTML or SVG.

mod figure;
pub mod format;
mod table;
mod text;

pub use figure::{Axis, Colour, Figure, Grid, Mark, Panel, Shape, StateDiagram};
pub use table::{Align, Cell, Column, Table, Tone};
pub use text::Terminal;
