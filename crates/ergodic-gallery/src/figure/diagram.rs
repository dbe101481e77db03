//! State diagrams: states joined by arrows.

use std::f64::consts::{PI, TAU};

use super::{Colour, Point};
use crate::text;

/// States joined by labelled arrows. They stand in a ring unless [`at`](Self::at) places them.
///
/// It is legible up to about 12 states in a ring. States are numbered from 0 in the order given,
/// and a number past the last is ignored.
///
/// ```
/// use ergodic_gallery::{Figure, StateDiagram};
///
/// let weather = StateDiagram::new(["sun", "rain"])
///     .arrow(0, 0, "0.9")
///     .arrow(0, 1, "0.1")
///     .arrow(1, 0, "1");
/// let figure = Figure::new("The weather").diagram(weather);
/// ```
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct StateDiagram {
    pub(super) states: Vec<State>,
    pub(super) edges: Vec<Edge>,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct State {
    pub(super) name: String,
    pub(super) position: Point,
    pub(super) colour: Colour,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Edge {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) label: String,
    pub(super) directed: bool,
}

impl StateDiagram {
    /// The states, with no arrows yet.
    pub fn new(names: impl IntoIterator<Item: Into<String>>) -> Self {
        let names: Vec<String> = names.into_iter().map(text::clean).collect();
        let turn = TAU / names.len() as f64;
        let state = |(i, name)| {
            // Clockwise from the upper left, which leaves a level side at the top.
            let angle = PI / 2.0 + turn * (0.5 - i as f64);
            State {
                name,
                position: (angle.cos(), angle.sin()),
                colour: Colour::Blue,
            }
        };
        Self {
            states: names.into_iter().enumerate().map(state).collect(),
            edges: Vec::new(),
        }
    }

    /// Adds an arrow, or a loop where `from` is `to`. The label may be empty.
    pub fn arrow(self, from: usize, to: usize, label: impl Into<String>) -> Self {
        self.with_edge(from, to, text::clean(label), true)
    }

    /// Adds a line without a direction.
    pub fn edge(self, a: usize, b: usize) -> Self {
        self.with_edge(a, b, String::new(), false)
    }

    /// Colours a state, to show its class, say.
    pub fn colour(mut self, state: usize, colour: Colour) -> Self {
        if let Some(state) = self.states.get_mut(state) {
            state.colour = colour;
        }
        self
    }

    /// Places the states, in any unit, with y upwards.
    pub fn at(mut self, positions: impl IntoIterator<Item = (f64, f64)>) -> Self {
        for (state, position) in self.states.iter_mut().zip(positions) {
            state.position = position;
        }
        self
    }

    fn with_edge(mut self, from: usize, to: usize, label: String, directed: bool) -> Self {
        if from.max(to) < self.states.len() {
            self.edges.push(Edge {
                from,
                to,
                label,
                directed,
            });
        }
        self
    }
}
