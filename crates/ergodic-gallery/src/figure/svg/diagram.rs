//! A state diagram, as SVG.

use std::collections::HashSet;
use std::f64::consts::{PI, TAU};

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Canvas, SMALL_TEXT, TEXT, fitted, font, pen, text_width};
use super::sheet::{INK, PAPER, rgb};
use crate::figure::diagram::Edge;
use crate::figure::{Point, StateDiagram};

/// How far a loop reaches beyond its state.
const LOOP: f64 = 30.0;

/// Draws the diagram from `top` down, and gives the height where it ends.
pub(super) fn draw(canvas: &Canvas, diagram: &StateDiagram, top: f64) -> f64 {
    let mut names: Vec<String> = diagram.states.iter().map(|s| s.name.clone()).collect();
    let mut layout = Layout::new(diagram, &names, canvas.width, top);
    // Names too long for their circles go in a key below.
    let mut key = Vec::new();
    if widest(&names, TEXT * 0.8) > 2.0 * layout.radius - 4.0 {
        for (i, name) in names.iter_mut().enumerate() {
            key.push(format!(
                "#{}\u{a0}{}",
                i + 1,
                crate::text::shorten(name, 40)
            ));
            *name = format!("#{}", i + 1);
        }
        layout = Layout::new(diagram, &names, canvas.width, top);
    }

    let arrows: HashSet<_> = diagram.edges.iter().map(|e| (e.from, e.to)).collect();
    let route = |edge: &Edge| match edge.from == edge.to {
        true => layout.around(edge),
        false => layout.between(edge, arrows.contains(&(edge.to, edge.from))),
    };
    let routes: Vec<Vec<Point>> = diagram.edges.iter().map(route).collect();
    for (edge, controls) in diagram.edges.iter().zip(&routes) {
        let segments = if controls.len() == 2 { 2 } else { 20 };
        draw_edge(canvas, &sample(controls, segments), edge.directed);
    }
    let mut labels: Vec<(Point, f64)> = Vec::new();
    for (edge, controls) in diagram.edges.iter().zip(&routes) {
        if !edge.label.is_empty() {
            let label = fitted(&edge.label, SMALL_TEXT, 90.0);
            let half = text_width(&label, SMALL_TEXT) / 2.0 + 2.0;
            let is_clear = |at: &Point| {
                let misses = |&((x, y), other): &(Point, f64)| {
                    (at.0 - x).abs() > half + other || (at.1 - y).abs() > 16.0
                };
                labels.iter().all(misses)
            };
            // At the middle, or as near to it as other labels allow.
            let places = [0.5, 0.38, 0.62, 0.27, 0.73, 0.17].map(|t| bezier(controls, t));
            let (x, y) = if edge.from == edge.to {
                // Beside the loop, which is too small to carry it.
                let outwards = bearing(layout.centres[edge.from], places[0]);
                let x = places[0].0 + half * outwards.cos();
                (
                    x.max(half).min(canvas.width - half),
                    places[0].1 + 11.0 * outwards.sin(),
                )
            } else {
                places.into_iter().find(is_clear).unwrap_or(places[0])
            };
            labels.push(((x, y), half));
            canvas.rectangle((x - half, y - 8.0), (x + half, y + 8.0), PAPER.mix(1.0));
            canvas.text(&label, (x, y), HPos::Center, &font(SMALL_TEXT, 1.0));
        }
    }

    let radius = layout.radius;
    let size = TEXT.min((2.0 * radius - 4.0) / widest(&names, 1.0));
    for ((state, name), &centre) in diagram.states.iter().zip(&names).zip(&layout.centres) {
        let colour = rgb(state.colour);
        canvas.circle(centre, radius, PAPER.filled());
        canvas.circle(centre, radius, colour.mix(0.16).filled());
        canvas.circle(centre, radius, pen(colour.mix(1.0), 2.0));
        canvas.text(name, centre, HPos::Center, &font(size.floor(), 1.0));
    }
    canvas.paragraph(&key.join(",  "), layout.bottom, &font(SMALL_TEXT, 1.0))
}

fn widest(texts: &[String], size: f64) -> f64 {
    let widths = texts.iter().map(|text| text_width(text, size));
    widths.fold(0.0, f64::max)
}

fn draw_edge(canvas: &Canvas, curve: &[Point], directed: bool) {
    let style = pen(INK.mix(0.6), 1.5);
    let Some(&tip) = curve.last() else { return };
    let neck = curve.iter().rposition(|&p| distance(p, tip) >= 7.0);
    match neck.filter(|_| directed) {
        Some(neck) => {
            let back = bearing(tip, curve[neck]);
            let shaft = [&curve[..neck], &[towards(tip, back, 9.0)]].concat();
            canvas.line(&shaft, style, false);
            let barb = |turn: f64| towards(tip, back + turn, 10.0);
            canvas.polygon(&[tip, barb(0.4), barb(-0.4)], INK.mix(0.8));
        }
        None => canvas.line(curve, style, false),
    }
}

/// Where the states are, in pixels.
struct Layout {
    centres: Vec<Point>,
    radius: f64,
    bottom: f64,
}

impl Layout {
    fn new(diagram: &StateDiagram, names: &[String], width: f64, top: f64) -> Self {
        let points: Vec<Point> = diagram.states.iter().map(|s| s.position).collect();
        let (left, right) = ends(points.iter().map(|p| p.0));
        let (low, high) = ends(points.iter().map(|p| p.1));
        let pairs = (0..points.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
        let nearest = ends(pairs.map(|(i, j)| distance(points[i], points[j]))).0;

        let wanted = (widest(names, TEXT) / 2.0 + 6.0).clamp(18.0, 36.0);
        let has_loops = diagram.edges.iter().any(|edge| edge.from == edge.to);
        let reach = if has_loops { LOOP + 22.0 } else { 18.0 };
        // States in a row have their loops above, and need no room for them at the sides.
        let is_level = high - low < 1e-9;
        let side = wanted + if is_level { 14.0 } else { reach };
        // Labels need longer arrows.
        let has_labels = diagram.edges.iter().any(|edge| !edge.label.is_empty());
        let longest_step = wanted * 2.0 + if has_labels { 150.0 } else { 70.0 };
        let scale = ((width - 2.0 * side) / (right - left))
            .min(400.0 / (high - low))
            .min(longest_step / nearest)
            .min(1e9);
        let radius = match points.len() {
            0 | 1 => wanted,
            _ => wanted.min(0.34 * nearest * scale).max(4.0),
        };
        let first = top + radius + reach;
        let centre = |&(x, y): &Point| {
            let across = width / 2.0 + (x - (left + right) / 2.0) * scale;
            (across, first + (high - y) * scale)
        };
        Self {
            centres: points.iter().map(centre).collect(),
            radius,
            bottom: first + (high - low) * scale + radius + if is_level { 24.0 } else { reach },
        }
    }

    /// The control points of the curve from one state to another.
    fn between(&self, edge: &Edge, has_return: bool) -> Vec<Point> {
        let (a, b) = (self.centres[edge.from], self.centres[edge.to]);
        let length = distance(a, b);
        let on_the_way = |&c: &Point| {
            let is_end = c == a || c == b;
            !is_end && distance(a, c) + distance(c, b) < length * 1.01
        };
        // It bends to pass the arrow that comes back, and further to pass a state.
        let bend = match self.centres.iter().any(on_the_way) {
            true => 2.0 * self.radius + 20.0,
            false if has_return && edge.directed => (length * 0.2).clamp(22.0, 34.0),
            false => 0.0,
        };
        let middle = ((a.0 + b.0) / 2.0, (a.1 + b.1) / 2.0);
        let pull = towards(middle, bearing(a, b) - PI / 2.0, bend);
        let rim = |centre: Point| towards(centre, bearing(centre, pull), self.radius + 2.0);
        match bend > 0.0 {
            true => vec![rim(a), pull, rim(b)],
            false => vec![rim(a), rim(b)],
        }
    }

    /// The control points of a loop. It points away from the other states, upwards if it can.
    fn around(&self, edge: &Edge) -> Vec<Point> {
        let centre = self.centres[edge.from];
        let others = self.centres.iter().filter(|&&c| c != centre);
        let taken: Vec<f64> = others.map(|&c| bearing(centre, c)).collect();
        let freedom = |angle: f64| {
            let apart = |other: &f64| (angle - other).cos().acos();
            taken.iter().map(apart).fold(2.5, f64::min)
        };
        let is_level = self.centres.iter().all(|c| (c.1 - centre.1).abs() < 0.01);
        // From straight up, to ever lower on either side.
        let turns = (0..=8)
            .flat_map(|k| [k, -k])
            .take(if is_level { 1 } else { 18 });
        let angles = turns.map(|k| -PI / 2.0 + f64::from(k) * TAU / 16.0);
        let best = angles.reduce(|a, b| if freedom(b) > freedom(a) + 1e-6 { b } else { a });
        let angle = best.unwrap_or(-PI / 2.0);

        let far = self.radius + 1.75 * LOOP;
        let rim = |turn: f64| towards(centre, angle + turn, self.radius + 2.0);
        let out = |turn: f64| towards(centre, angle + turn, far);
        vec![rim(-0.4), out(-0.55), out(0.55), rim(0.4)]
    }
}

/// The least and greatest value, or zeros if there are none.
fn ends(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let ranges = values.map(|value| (value, value));
    let range = ranges.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    range.unwrap_or_default()
}

fn distance(a: Point, b: Point) -> f64 {
    (b.0 - a.0).hypot(b.1 - a.1)
}

fn bearing(from: Point, to: Point) -> f64 {
    (to.1 - from.1).atan2(to.0 - from.0)
}

fn towards((x, y): Point, bearing: f64, distance: f64) -> Point {
    (x + distance * bearing.cos(), y + distance * bearing.sin())
}

/// A point of a Bézier curve, by de Casteljau's method.
fn bezier(controls: &[Point], t: f64) -> Point {
    let between = |p: &[Point]| {
        (
            p[0].0 + t * (p[1].0 - p[0].0),
            p[0].1 + t * (p[1].1 - p[0].1),
        )
    };
    match controls {
        [point] => *point,
        _ => bezier(&controls.windows(2).map(between).collect::<Vec<_>>(), t),
    }
}

fn sample(controls: &[Point], segments: u32) -> Vec<Point> {
    let ts = (0..=segments).map(|i| f64::from(i) / f64::from(segments));
    ts.map(|t| bezier(controls, t)).collect()
}
