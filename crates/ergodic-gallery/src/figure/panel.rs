//! A panel: two labelled axes, and the marks drawn between them.

use super::{Colour, Mark};
use crate::text;

/// An axis. Any string converts into a linear one that fits the data.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Axis {
    pub(super) label: String,
    pub(super) spacing: Spacing,
    pub(super) range: Option<(f64, f64)>,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Spacing {
    Linear,
    Whole,
    Log,
    Categories(Vec<String>),
}

impl Axis {
    /// A linear axis that fits the data.
    pub fn new(label: impl Into<String>) -> Self {
        Self {
            label: text::clean(label),
            spacing: Spacing::Linear,
            range: None,
        }
    }

    /// Makes it logarithmic. Values that are not positive are left out.
    pub fn log(mut self) -> Self {
        self.spacing = Spacing::Log;
        self
    }

    /// Puts ticks at whole numbers only.
    pub fn whole(mut self) -> Self {
        self.spacing = Spacing::Whole;
        self
    }

    /// Names the positions 0, 1, 2, ….
    pub fn categories(mut self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        self.spacing = Spacing::Categories(names.into_iter().map(text::clean).collect());
        self
    }

    /// Fixes its ends. What lies outside them is cut off.
    pub fn range(mut self, low: f64, high: f64) -> Self {
        self.range = Some((low, high));
        self
    }
}

impl<T: Into<String>> From<T> for Axis {
    fn from(label: T) -> Self {
        Self::new(label)
    }
}

/// The proportions of a panel.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// Low and wide, for traces and for stacks of panels.
    Strip,
    /// The usual landscape.
    #[default]
    Wide,
    /// For two coordinates of one state.
    Square,
}

/// Two labelled axes and the marks between them. Marks with a label make up its legend.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Panel {
    pub(super) title: String,
    pub(super) x: Axis,
    pub(super) y: Axis,
    pub(super) shape: Shape,
    pub(super) marks: Vec<Mark>,
}

impl Panel {
    /// An empty panel.
    pub fn new(x: impl Into<Axis>, y: impl Into<Axis>) -> Self {
        Self {
            title: String::new(),
            x: x.into(),
            y: y.into(),
            shape: Shape::default(),
            marks: Vec::new(),
        }
    }

    /// Sets a title, which tells it from the other panels of a stack.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = text::clean(title);
        self
    }

    /// Sets its proportions.
    pub fn shape(mut self, shape: Shape) -> Self {
        self.shape = shape;
        self
    }

    /// Draws a mark over those already there. One without a colour gets the first that is free.
    pub fn mark(mut self, mut mark: Mark) -> Self {
        if mark.colour.is_none() {
            let is_free = |colour: &Colour| self.marks.iter().all(|m| m.colour != Some(*colour));
            let free = Colour::SERIES.into_iter().find(is_free);
            mark.colour = Some(free.unwrap_or(Colour::nth(self.marks.len())));
        }
        self.marks.push(mark);
        self
    }

    /// Draws several marks.
    pub fn marks(self, marks: impl IntoIterator<Item = Mark>) -> Self {
        marks.into_iter().fold(self, Self::mark)
    }
}
