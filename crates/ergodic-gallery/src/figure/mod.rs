//! Figures: a description of what to draw, rendered as SVG or as a terminal plot.

mod diagram;
mod geometry;
mod grid;
mod mark;
mod panel;
mod scale;
mod svg;
mod terminal;

pub use diagram::StateDiagram;
pub use grid::Grid;
pub use mark::{Colour, Mark};
pub use panel::{Axis, Panel, Shape};

use crate::text::{self, Terminal};

/// (x, y).
pub(crate) type Point = (f64, f64);

/// Panels and state diagrams, stacked from top to bottom, with the words that go with them.
///
/// All text is plain: it is escaped when the figure is rendered. Undefined and infinite numbers
/// are left out of a plot.
///
/// ```
/// use ergodic_gallery::{Figure, Mark, Panel, Terminal};
///
/// let figure = Figure::new("A parabola")
///     .caption("It is lowest at 0.")
///     .alt("A curve that falls from 1 to 0 and rises again.")
///     .panel(Panel::new("x", "x²").mark(Mark::curve(-1.0, 1.0, |x| x * x)));
/// assert!(figure.to_svg().starts_with("<svg"));
/// println!("{}", figure.to_terminal(Terminal::new(80)));
/// ```
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Figure {
    /// A few words above the figure.
    pub title: String,
    /// What the reader should see in it.
    pub caption: String,
    /// What it looks like, for a reader who cannot see it.
    pub alt: String,
    parts: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq)]
enum Part {
    Plot(Panel),
    Diagram(StateDiagram),
}

impl Figure {
    /// A figure with nothing in it yet.
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: text::clean(title),
            caption: String::new(),
            alt: String::new(),
            parts: Vec::new(),
        }
    }

    /// Sets the caption.
    pub fn caption(mut self, caption: impl Into<String>) -> Self {
        self.caption = text::clean(caption);
        self
    }

    /// Sets the alternative text.
    pub fn alt(mut self, alt: impl Into<String>) -> Self {
        self.alt = text::clean(alt);
        self
    }

    /// Adds a panel below what is there.
    pub fn panel(mut self, panel: Panel) -> Self {
        self.parts.push(Part::Plot(panel));
        self
    }

    /// Adds several panels, each below the last.
    pub fn panels(self, panels: impl IntoIterator<Item = Panel>) -> Self {
        panels.into_iter().fold(self, Self::panel)
    }

    /// Adds a state diagram below what is there.
    pub fn diagram(mut self, diagram: StateDiagram) -> Self {
        self.parts.push(Part::Diagram(diagram));
        self
    }

    /// An SVG file, 640 pixels wide, with the title and caption, on a background of its own.
    pub fn to_svg(&self) -> String {
        svg::standalone(self)
    }

    /// An `<svg>` element on one line, for a web page that shows the title and caption itself.
    ///
    /// It is laid out for `width` pixels (from 300 to 1,200), at which its text is 14 pixels high.
    /// So 340 suits a phone, 640 a desktop, and 480 is legible on both. It has no ids, so a page
    /// may hold any number. Text takes the page's colour, and the page may set the CSS variables
    /// `--figure-blue`, `-orange`, `-green`, `-purple`, `-gold`, `-sky`, `-grey` and `-paper`.
    pub fn to_inline_svg(&self, width: u32) -> String {
        svg::inline(self, f64::from(width.clamp(300, 1200)))
    }

    /// The figure as lines of text, with no line end after the last.
    pub fn to_terminal(&self, terminal: Terminal) -> String {
        terminal::render(self, terminal)
    }
}
