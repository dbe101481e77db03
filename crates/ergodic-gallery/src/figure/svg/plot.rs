//! A panel's layout, axes and grid.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Canvas, SMALL_TEXT, TEXT, bold, drawn, fitted, font, pen, text_width, units};
use super::sheet::INK;
use super::{legend, marks};
use crate::figure::scale::{Scales, Tick};
use crate::figure::{Panel, Point, Shape};

const TICK: f64 = 3.5;
/// The room under the plot, for tick labels and the axis's own.
const BOTTOM: f64 = 44.0;
/// The room above the plot, for half of the top tick label.
const TOP: f64 = 8.0;

/// The rectangle in which the marks are drawn, in pixels.
#[derive(Debug, Clone, Copy)]
pub(super) struct Frame {
    left: f64,
    top: f64,
    pub(super) width: f64,
    height: f64,
}

impl Frame {
    /// The pixel at a point of the unit square.
    pub(super) fn pixel(self, (x, y): Point) -> Point {
        (
            self.left + x * self.width,
            self.top + (1.0 - y) * self.height,
        )
    }
}

/// The room that the y axis needs for its labels.
pub(super) fn left_margin(panel: &Panel) -> f64 {
    let ticks = y_ticks(panel, &Scales::of(panel));
    let widths = ticks.iter().map(|tick| text_width(&tick.1, SMALL_TEXT));
    TEXT + 8.0 + widths.fold(0.0, f64::max) + 2.0 * TICK
}

fn y_ticks(panel: &Panel, scales: &Scales) -> Vec<Tick> {
    with_minus_signs(scales.y.ticks(match panel.shape {
        Shape::Strip => 5,
        Shape::Wide => 7,
        Shape::Square => 10,
    }))
}

fn with_minus_signs(mut ticks: Vec<Tick>) -> Vec<Tick> {
    for (_, label) in &mut ticks {
        if label.replace(',', "").parse::<f64>().is_ok() {
            *label = label.replace('-', "−");
        }
    }
    ticks
}

/// Draws the panel from `top` down, and gives the height where it ends.
pub(super) fn draw(canvas: &Canvas, panel: &Panel, top: f64, margin: f64) -> f64 {
    let scales = Scales::of(panel);
    let room = |label: &str| text_width(label, SMALL_TEXT) + 20.0;
    let x_ticks = scales.x.ticks_across(canvas.width - margin - 30.0, room);
    // The last label may hang over the right end of the axis.
    let right = x_ticks.last().map_or(0.0, |tick| room(&tick.1) / 2.0 - 9.0);
    let full = (canvas.width - margin - right.max(22.0)).max(50.0);
    let (width, height) = match panel.shape {
        Shape::Strip => (full, (full * 0.23).clamp(96.0, 150.0)),
        Shape::Wide => (full, (full * 0.5).clamp(180.0, 340.0)),
        Shape::Square => (full.min(380.0), full.min(380.0)),
    };
    let left = margin + ((full - width) / 2.0).floor();

    let mut y = top;
    if !panel.title.is_empty() {
        let title = fitted(&panel.title, TEXT * 1.05, canvas.width - left);
        canvas.text(&title, (left, y + 10.0), HPos::Left, &bold(TEXT));
        y += 18.0;
    }
    let top = legend::draw(canvas, &panel.marks, (left, y)) + TOP;
    let frame = Frame {
        left,
        top,
        width,
        height,
    };
    let ticks = (with_minus_signs(x_ticks), y_ticks(panel, &scales));
    draw_axes(canvas, panel, frame, margin, ticks);
    for mark in &panel.marks {
        marks::draw(canvas, mark, &scales, frame);
    }
    top + height + BOTTOM
}

fn draw_axes(
    canvas: &Canvas,
    panel: &Panel,
    at: Frame,
    margin: f64,
    ticks: (Vec<Tick>, Vec<Tick>),
) {
    let corner = (units(at.left - margin), units(at.top));
    let size = (units(margin + at.width), units(at.height + BOTTOM));
    let area = canvas.area.clone().shrink(corner, size);
    let mut chart = drawn(
        ChartBuilder::on(&area)
            .y_label_area_size(units(margin))
            .x_label_area_size(units(BOTTOM))
            .build_cartesian_2d(Ruler(ticks.0), Ruler(ticks.1)),
    );
    let mut mesh = chart.configure_mesh();
    if panel.shape == Shape::Square {
        mesh.disable_y_mesh();
    }
    drawn(
        mesh.disable_x_mesh()
            .bold_line_style(pen(INK.mix(0.11), 1.0))
            .axis_style(pen(INK.mix(0.5), 1.0))
            .set_all_tick_mark_size(units(TICK))
            .label_style(font(SMALL_TEXT, 0.8))
            .axis_desc_style(font(TEXT, 1.0))
            .x_desc(fitted(&panel.x.label, TEXT, at.width + 40.0))
            .y_desc(fitted(&panel.y.label, TEXT, at.height + 24.0))
            .draw(),
    );
}

/// An axis from 0 to 1 with its ticks already chosen, as the terminal's are.
struct Ruler(Vec<Tick>);

impl Ranged for Ruler {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, unit: &f64, (from, to): (i32, i32)) -> i32 {
        from + (unit * f64::from(to - from)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        match hint.weight().allow_light_points() {
            true => Vec::new(),
            false => self.0.iter().map(|tick| tick.0).collect(),
        }
    }

    fn range(&self) -> Range<f64> {
        0.0..1.0
    }
}

impl ValueFormatter<f64> for Ruler {
    fn format_ext(&self, unit: &f64) -> String {
        let tick = self.0.iter().find(|tick| tick.0 == *unit);
        tick.map(|tick| tick.1.clone()).unwrap_or_default()
    }
}
