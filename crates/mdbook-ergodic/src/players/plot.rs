//! The axes of an interactive figure, and the marks that move between them.

use serde::Serialize;

use crate::html::escape;

pub(super) type Point = (f64, f64);

/// Two plots fit side by side on a desktop, and one on a phone, both at about this many pixels.
const WIDTH: f64 = 340.0;
const LEFT: f64 = 46.0;
const RIGHT: f64 = 14.0;
const TOP: f64 = 24.0;
const BOTTOM: f64 = 38.0;

/// A labelled range with ticks.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    label: &'static str,
    range: (f64, f64),
    ticks: &'static [f64],
    is_log: bool,
}

impl Axis {
    pub(super) fn linear(label: &'static str, range: (f64, f64), ticks: &'static [f64]) -> Self {
        Self {
            label,
            range,
            ticks,
            is_log: false,
        }
    }

    pub(super) fn log(label: &'static str, range: (f64, f64), ticks: &'static [f64]) -> Self {
        Self {
            label,
            range,
            ticks,
            is_log: true,
        }
    }

    /// How far along `value` is, from 0 to 1. What is far outside is brought nearer, to stay finite.
    fn share(&self, value: f64) -> f64 {
        let scale = |x: f64| if self.is_log { x.ln() } else { x };
        let (low, high) = (scale(self.range.0), scale(self.range.1));
        ((scale(value) - low) / (high - low)).clamp(-10.0, 10.0)
    }
}

/// One path or label, as `book/theme/player.js` reads it.
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub(super) struct Mark {
    pub(super) plot: usize,
    key: String,
    /// Its classes in `book/theme/figures.css`.
    style: &'static str,
    #[serde(flatten)]
    shape: Shape,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
enum Shape {
    Path { d: String },
    Label { text: String, at: String },
}

impl Mark {
    /// Tells it from other marks of the same style in its plot.
    pub(super) fn key(mut self, key: impl std::fmt::Display) -> Self {
        self.key = format!("{} {key}", self.key);
        self
    }

    fn svg(&self) -> String {
        let common = format!(r#"class="{}" data-key="{}""#, self.style, escape(&self.key));
        match &self.shape {
            Shape::Path { d } => format!(r#"<path {common} d="{d}"/>"#),
            Shape::Label { text, at } => {
                format!(r#"<text {common} transform="{at}">{}</text>"#, escape(text))
            }
        }
    }
}

/// A pair of axes. It turns data into marks.
pub(super) struct Plot {
    /// Its place among the figure's plots.
    pub(super) index: usize,
    pub(super) title: &'static str,
    pub(super) x: Axis,
    pub(super) y: Axis,
    /// In pixels, with the title and the labels.
    pub(super) height: f64,
}

impl Plot {
    /// A line through the points.
    pub(super) fn line(
        &self,
        style: &'static str,
        points: impl IntoIterator<Item = Point>,
    ) -> Mark {
        self.lines(style, [points])
    }

    /// Several separate lines.
    pub(super) fn lines(
        &self,
        style: &'static str,
        lines: impl IntoIterator<Item: IntoIterator<Item = Point>>,
    ) -> Mark {
        let mut d = String::new();
        for line in lines {
            for (i, point) in line.into_iter().enumerate() {
                d.push(if i == 0 { 'M' } else { ' ' });
                d += &self.pixel(point);
            }
        }
        self.mark(style, Shape::Path { d })
    }

    /// The graph of `f` over the whole x axis.
    pub(super) fn curve(&self, style: &'static str, f: impl Fn(f64) -> f64) -> Mark {
        let (low, high) = self.x.range;
        let xs = (0..=100).map(|i| low + (high - low) * f64::from(i) / 100.0);
        self.line(style, xs.map(|x| (x, f(x))))
    }

    /// A dot at each point: a line of no length, with round ends.
    pub(super) fn dots(
        &self,
        style: &'static str,
        points: impl IntoIterator<Item = Point>,
    ) -> Mark {
        let d = points
            .into_iter()
            .map(|point| format!("M{}h0", self.pixel(point)))
            .collect();
        self.mark(style, Shape::Path { d })
    }

    /// Bars from 0, given as (centre, height).
    pub(super) fn bars(
        &self,
        style: &'static str,
        bars: impl IntoIterator<Item = Point>,
        width: f64,
    ) -> Mark {
        let corners = |(x, y): Point| {
            let (left, right) = (x - width / 2.0, x + width / 2.0);
            [(left, 0.0), (left, y), (right, y), (right, 0.0)]
        };
        self.lines(style, bars.into_iter().map(corners))
    }

    /// A histogram over the whole x axis, on the scale of a density.
    pub(super) fn histogram(&self, style: &'static str, values: &[f64], bins: usize) -> Mark {
        let (low, high) = self.x.range;
        let width = (high - low) / bins as f64;
        let mut heights = vec![0.0; bins];
        for value in values.iter().filter(|value| (low..high).contains(value)) {
            heights[(((value - low) / width) as usize).min(bins - 1)] +=
                1.0 / (values.len() as f64 * width);
        }
        let mut d = format!("M{}", self.pixel((low, 0.0)));
        for (bin, height) in heights.into_iter().enumerate() {
            let (x, y) = self.place((low + (bin + 1) as f64 * width, height));
            d += &format!("V{y}H{x}");
        }
        self.mark(
            style,
            Shape::Path {
                d: format!("{d}V{}", self.place((high, 0.0)).1),
            },
        )
    }

    /// Words at a point.
    pub(super) fn label(&self, style: &'static str, point: Point, text: &str) -> Mark {
        let at = format!("translate({})", self.pixel(point));
        self.mark(
            style,
            Shape::Label {
                text: text.into(),
                at,
            },
        )
        .key(text)
    }

    /// The plot as an `<svg>` element on one line, holding `marks`.
    pub(super) fn svg<'a>(&self, marks: impl Iterator<Item = &'a Mark>) -> String {
        let (height, (width, floor)) = (self.height, self.area());
        let text = |style: &str, x: f64, y: f64, text: &str| {
            format!(
                r#"<text class="{style}" x="{x}" y="{y}">{}</text>"#,
                escape(text)
            )
        };
        let tick = |value: f64| match value {
            1e4.. => format!("{}k", value / 1e3),
            _ => value.to_string().replace('-', "−"),
        };

        let mut svg = format!(r#"<svg viewBox="{} {} {WIDTH} {height}">"#, -LEFT, -TOP);
        svg += &text("title", 0.0, -10.0, self.title);
        svg += &text("middle", width / 2.0, floor + 33.0, self.x.label);
        svg += &format!(
            r#"<g transform="rotate(-90)">{}</g>"#,
            text("middle", -floor / 2.0, 11.0 - LEFT, self.y.label)
        );
        let mut axis = format!("M0 {floor}H{width}");
        for &value in self.x.ticks {
            let x = self.place((value, self.y.range.0)).0;
            axis += &format!("M{x} {floor}v4");
            svg += &text("tick middle", x, floor + 17.0, &tick(value));
        }
        for &value in self.y.ticks {
            let y = self.place((self.x.range.0, value)).1;
            svg += &format!(r#"<path class="grid" d="M0 {y}H{width}"/>"#);
            svg += &text("tick end", -5.0, y + 4.0, &tick(value));
        }
        svg += &format!(r#"<path class="axis" d="{axis}"/>"#);

        // An inner <svg> cuts off what leaves the axes. Its margin spares a dot that lies on one.
        let (w, h) = (width + 10.0, floor + 10.0);
        svg += &format!(
            r#"<svg class="marks" x="-5" y="-5" width="{w}" height="{h}" viewBox="-5 -5 {w} {h}">"#
        );
        svg.extend(marks.map(Mark::svg));
        svg + "</svg></svg>"
    }

    fn mark(&self, style: &'static str, shape: Shape) -> Mark {
        Mark {
            plot: self.index,
            key: style.into(),
            style,
            shape,
        }
    }

    /// The width and height between the axes.
    fn area(&self) -> Point {
        (WIDTH - LEFT - RIGHT, self.height - TOP - BOTTOM)
    }

    /// In pixels from the top left of that area, to a tenth.
    fn place(&self, (x, y): Point) -> Point {
        let (width, height) = self.area();
        let round = |pixels: f64| (pixels * 10.0).round() / 10.0;
        (
            round(width * self.x.share(x)),
            round(height * (1.0 - self.y.share(y))),
        )
    }

    fn pixel(&self, point: Point) -> String {
        let (x, y) = self.place(point);
        format!("{x} {y}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plot(y: Axis) -> Plot {
        Plot {
            index: 0,
            title: "",
            x: Axis::linear("x", (0.0, 2.0), &[]),
            y,
            height: 100.0 + TOP + BOTTOM,
        }
    }

    #[test]
    fn a_histogram_counts_values_off_the_axis_in_its_total() {
        let mark = plot(Axis::linear("y", (0.0, 1.0), &[])).histogram("", &[0.5, 0.5, 1.5, 9.0], 2);
        assert!(
            mark.svg().contains("M0 100V50H140V75H280V100"),
            "{}",
            mark.svg()
        );
    }

    #[test]
    fn zero_on_a_log_axis_is_far_below_it_but_finite() {
        let plot = plot(Axis::log("y", (0.01, 1.0), &[]));
        assert_eq!(plot.place((1.0, 0.1)), (140.0, 50.0));
        assert_eq!(plot.place((1.0, 0.0)), (140.0, 1100.0));
    }
}
