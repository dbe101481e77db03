//! Marks: the lines, points, bars and shading in a panel.

use super::geometry::Envelope;
use super::{Grid, Point};
use crate::format::significant;
use crate::text;

/// Colours after Okabe and Ito, which colour-blind readers can tell apart, on light or dark.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Colour {
    /// The first series. In the gallery, what was simulated.
    Blue,
    /// The second series. In the gallery, what is exact.
    Orange,
    /// The third series.
    Green,
    /// The fourth series.
    Purple,
    /// The fifth series.
    Gold,
    /// The sixth series.
    Sky,
    /// What is there for comparison.
    Grey,
    /// The colour of the text.
    Ink,
}

impl Colour {
    pub(super) const SERIES: [Self; 6] = [
        Self::Blue,
        Self::Orange,
        Self::Green,
        Self::Purple,
        Self::Gold,
        Self::Sky,
    ];

    /// The colour of series `index`, counting from 0 and starting again after six.
    pub fn nth(index: usize) -> Self {
        Self::SERIES[index % Self::SERIES.len()]
    }
}

/// One series in a panel.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Mark {
    pub(super) kind: Kind,
    pub(super) label: String,
    pub(super) colour: Option<Colour>,
    pub(super) dashed: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Kind {
    Line(Vec<Point>),
    /// A line with too many turns to draw boldly.
    Trace(Vec<Point>),
    Points(Vec<Point>),
    Bars(Vec<Point>, f64),
    Band(Vec<(f64, f64, f64)>),
    Intervals(Vec<(f64, f64, f64)>),
    Horizontal(f64),
    Vertical(f64),
    Contours(Vec<Vec<Point>>),
    HeatMap(Grid),
}

impl Mark {
    /// More points than this would only hide each other.
    const MOST_POINTS: usize = 3000;

    fn new(kind: Kind) -> Self {
        Self {
            kind,
            label: String::new(),
            colour: None,
            dashed: false,
        }
    }

    /// A line through the points, in their order. An undefined point leaves a gap.
    pub fn line(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(Kind::Line(points.into_iter().collect()))
    }

    /// The same but finer, for a path that crosses itself.
    pub fn path(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(Kind::Trace(points.into_iter().collect()))
    }

    /// The graph of `f` from `low` to `high`.
    pub fn curve(low: f64, high: f64, f: impl Fn(f64) -> f64) -> Self {
        let xs = (0..=240).map(|i| low + (high - low) * f64::from(i) / 240.0);
        Self::line(xs.map(|x| (x, f(x))))
    }

    /// A fine line through a chain's values, the first at iteration `first`.
    ///
    /// Of a long chain only the extremes of each short stretch are kept, which looks the same.
    pub fn trace(first: usize, values: &[f64]) -> Self {
        let stretch = values.len().div_ceil(2400).max(1);
        let mut envelope = Envelope::default();
        for (i, &value) in values.iter().enumerate() {
            // The first and last values are groups of their own, so the axis spans the whole run.
            let group = i.div_ceil(stretch) + usize::from(i + 1 == values.len());
            envelope.push(group, ((first + i) as f64, value));
        }
        Self::new(Kind::Trace(envelope.finish()))
    }

    /// A line that keeps each point's height until the next point's x.
    pub fn steps(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let mut corners: Vec<Point> = Vec::new();
        for (x, y) in points {
            corners.extend(corners.last().map(|&(_, before)| (x, before)));
            corners.push((x, y));
        }
        Self::line(corners)
    }

    /// A dot at each point. Of more than 3,000, an evenly spaced selection is drawn.
    pub fn points(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let points: Vec<Point> = points.into_iter().collect();
        let stride = points.len().div_ceil(Self::MOST_POINTS).max(1);
        Self::new(Kind::Points(points.into_iter().step_by(stride).collect()))
    }

    /// Bars from 0, given as (centre, height), each `width` wide in the units of x.
    pub fn bars(bars: impl IntoIterator<Item = (f64, f64)>, width: f64) -> Self {
        Self::new(Kind::Bars(bars.into_iter().collect(), width))
    }

    /// A histogram from `low` to `high` on the scale of a density. Values outside count in the total.
    pub fn histogram(values: &[f64], low: f64, high: f64, bins: usize) -> Self {
        let width = (high - low) / bins as f64;
        let mut counts = vec![0.0; bins];
        for value in values.iter().filter(|value| (low..=high).contains(value)) {
            let bin = (((value - low) / width) as usize).min(bins.saturating_sub(1));
            if let Some(count) = counts.get_mut(bin) {
                *count += 1.0;
            }
        }
        let area = values.len() as f64 * width;
        let bar = |(bin, count): (usize, f64)| (low + (bin as f64 + 0.5) * width, count / area);
        Self::bars(counts.into_iter().enumerate().map(bar), width)
    }

    /// A shaded band, given as (x, low, high) in order of x.
    pub fn band(band: impl IntoIterator<Item = (f64, f64, f64)>) -> Self {
        Self::new(Kind::Band(band.into_iter().collect()))
    }

    /// Error bars, given as (x, low, high), each with a dot at its middle.
    pub fn intervals(intervals: impl IntoIterator<Item = (f64, f64, f64)>) -> Self {
        Self::new(Kind::Intervals(intervals.into_iter().collect()))
    }

    /// A dashed grey reference line across the panel.
    pub fn horizontal(y: f64) -> Self {
        Self::new(Kind::Horizontal(y)).colour(Colour::Grey).dashed()
    }

    /// A dashed grey reference line up the panel.
    pub fn vertical(x: f64) -> Self {
        Self::new(Kind::Vertical(x)).colour(Colour::Grey).dashed()
    }

    /// The curves along which the grid's function takes each of the levels.
    pub fn contours(grid: &Grid, levels: &[f64]) -> Self {
        let curves = levels.iter().flat_map(|&level| grid.contour(level));
        Self::new(Kind::Contours(curves.collect()))
    }

    /// A cell around each node of the grid, the stronger in colour the further above 0.
    pub fn heat_map(grid: Grid) -> Self {
        Self::new(Kind::HeatMap(grid))
    }

    /// Names it in the legend.
    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.label = text::clean(label);
        self
    }

    /// Sets its colour.
    pub fn colour(mut self, colour: Colour) -> Self {
        self.colour = Some(colour);
        self
    }

    /// Draws its line dashed.
    pub fn dashed(mut self) -> Self {
        self.dashed = true;
        self
    }

    pub(super) fn ink(&self) -> Colour {
        self.colour.unwrap_or(Colour::Blue)
    }

    /// Its entry in the legend. A heat map's gives the range of its shades.
    pub(super) fn legend(&self) -> String {
        match &self.kind {
            Kind::HeatMap(grid) => format!("{}, 0 to {}", self.label, significant(grid.peak(), 2)),
            _ => self.label.clone(),
        }
    }

    /// The values of x, and of y, that the axes must take in.
    pub(super) fn extent(&self) -> (Vec<f64>, Vec<f64>) {
        match &self.kind {
            Kind::Line(points) | Kind::Trace(points) | Kind::Points(points) => {
                points.iter().copied().unzip()
            }
            Kind::Bars(bars, width) => {
                let corners = |&(x, y): &Point| [(x - width / 2.0, 0.0), (x + width / 2.0, y)];
                bars.iter().flat_map(corners).unzip()
            }
            Kind::Band(spans) | Kind::Intervals(spans) => {
                let ends = |&(x, low, high): &(f64, f64, f64)| [(x, low), (x, high)];
                spans.iter().flat_map(ends).unzip()
            }
            Kind::Horizontal(y) => (Vec::new(), vec![*y]),
            Kind::Vertical(x) => (vec![*x], Vec::new()),
            Kind::Contours(curves) => curves.iter().flatten().copied().unzip(),
            Kind::HeatMap(grid) => grid.cells().flat_map(|(a, b, _)| [a, b]).unzip(),
        }
    }
}
