//! A panel's legend. It stands above the plot, where it can hide nothing.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Canvas, SMALL_TEXT, fitted, font, pen, text_width};
use super::marks::{BAND_OPACITY, BAR_OPACITY, SHADES, shade};
use super::sheet::rgb;
use crate::figure::mark::Kind;
use crate::figure::{Mark, Point};

const ROW: f64 = 19.0;
const SAMPLE: f64 = 22.0;

/// Draws the labelled marks from `corner` on, and gives the height where they end.
pub(super) fn draw(canvas: &Canvas, marks: &[Mark], corner: Point) -> f64 {
    let (left, mut bottom) = corner;
    let mut x = f64::INFINITY;
    for mark in marks.iter().filter(|mark| !mark.label.is_empty()) {
        let sample = match mark.kind {
            Kind::Points(_) | Kind::Intervals(_) => 8.0,
            Kind::HeatMap(_) => 2.0 * SAMPLE,
            _ => SAMPLE,
        };
        let label = fitted(
            &mark.legend(),
            SMALL_TEXT,
            canvas.width - left - sample - 6.0,
        );
        let width = sample + 6.0 + text_width(&label, SMALL_TEXT);
        if x + width > canvas.width {
            (x, bottom) = (left, bottom + ROW);
        }
        let y = bottom - ROW / 2.0;
        draw_sample(canvas, mark, (x, y), sample);
        let style = font(SMALL_TEXT, 1.0);
        canvas.text(&label, (x + sample + 6.0, y), HPos::Left, &style);
        x += width + 14.0;
    }
    bottom
}

fn draw_sample(canvas: &Canvas, mark: &Mark, (x, y): Point, width: f64) {
    let colour = rgb(mark.ink());
    let patch = |from: f64, to: f64, fill| {
        canvas.rectangle((x + from * width, y - 5.0), (x + to * width, y + 5.0), fill);
    };
    match mark.kind {
        Kind::Points(_) | Kind::Intervals(_) => {
            canvas.circle((x + width / 2.0, y), 3.25, colour.filled());
        }
        Kind::Bars(..) => patch(0.0, 1.0, colour.mix(BAR_OPACITY)),
        Kind::Band(_) => patch(0.0, 1.0, colour.mix(BAND_OPACITY)),
        Kind::HeatMap(_) => {
            for quarter in 0..4 {
                let from = f64::from(quarter) / 4.0;
                patch(from, from + 0.25, shade(colour, (quarter + 1) * SHADES / 4));
            }
        }
        _ => {
            let ends = [(x, y), (x + width, y)];
            canvas.line(&ends, pen(colour.mix(1.0), 2.0), mark.dashed);
        }
    }
}
