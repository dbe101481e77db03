//! Each kind of mark, as SVG.

use plotters::prelude::*;

use super::canvas::{Canvas, pen};
use super::plot::Frame;
use super::sheet::rgb;
use crate::figure::geometry::{is_inside, visible};
use crate::figure::mark::Kind;
use crate::figure::scale::Scales;
use crate::figure::{Mark, Point};

pub(super) const BAR_OPACITY: f64 = 0.55;
pub(super) const BAND_OPACITY: f64 = 0.2;
/// A heat map's values are rounded to so many shades, each of which is one path.
pub(super) const SHADES: u32 = 16;

pub(super) fn shade(colour: RGBColor, level: u32) -> RGBAColor {
    colour.mix(f64::from(level) / f64::from(SHADES))
}

pub(super) fn draw(canvas: &Canvas, mark: &Mark, scales: &Scales, frame: Frame) {
    let colour = rgb(mark.ink());
    let line = |units: &[Point], width: f64, opacity: f64| {
        for piece in visible(units, frame.width as usize) {
            let pixels: Vec<Point> = piece.into_iter().map(|unit| frame.pixel(unit)).collect();
            canvas.line(&pixels, pen(colour.mix(opacity), width), mark.dashed);
        }
    };
    let dots = |points: &[Point], radius: f64, opacity: f64| {
        for unit in scales.units(points).into_iter().filter(|&u| is_inside(u)) {
            canvas.circle(frame.pixel(unit), radius, colour.mix(opacity).filled());
        }
    };
    let pixel = |point: Point| scales.clamped(point).map(|unit| frame.pixel(unit));

    match &mark.kind {
        Kind::Line(points) => line(&scales.units(points), 2.0, 1.0),
        Kind::Trace(points) if points.len() <= 150 => line(&scales.units(points), 1.5, 1.0),
        Kind::Trace(points) => line(&scales.units(points), 1.0, 0.85),
        Kind::Points(points) => match points.len() {
            0..=60 => dots(points, 3.25, 1.0),
            61..=800 => dots(points, 2.0, 0.75),
            _ => dots(points, 1.5, 0.4),
        },
        Kind::Bars(bars, width) => {
            for &(x, y) in bars {
                let corners = pixel((x - width / 2.0, 0.0)).zip(pixel((x + width / 2.0, y)));
                if let Some((a, b)) = corners.filter(|(a, b)| a.0 < b.0 && a.1 != b.1) {
                    let gap = ((b.0 - a.0) / 12.0).min(0.5);
                    canvas.rectangle((a.0 + gap, a.1), (b.0 - gap, b.1), colour.mix(BAR_OPACITY));
                }
            }
        }
        Kind::Band(spans) => {
            let lower = spans.iter().map(|&(x, low, _)| (x, low));
            let upper = spans.iter().rev().map(|&(x, _, high)| (x, high));
            let outline: Vec<Point> = lower.chain(upper).filter_map(pixel).collect();
            canvas.polygon(&outline, colour.mix(BAND_OPACITY));
        }
        Kind::Intervals(spans) => {
            for &(x, low, high) in spans {
                line(&scales.units(&[(x, low), (x, high)]), 1.5, 1.0);
            }
            let middles: Vec<Point> = spans.iter().map(|s| (s.0, (s.1 + s.2) / 2.0)).collect();
            dots(&middles, if spans.len() > 30 { 1.75 } else { 3.25 }, 1.0);
        }
        Kind::Horizontal(y) => line(&[0.0, 1.0].map(|x| (x, scales.y.unit(*y))), 1.5, 1.0),
        Kind::Vertical(x) => line(&[0.0, 1.0].map(|y| (scales.x.unit(*x), y)), 1.5, 1.0),
        Kind::Contours(curves) => {
            for curve in curves {
                line(&scales.units(curve), 1.25, 0.9);
            }
        }
        Kind::HeatMap(grid) => {
            let peak = grid.peak();
            let level =
                |value: f64| ((value / peak * f64::from(SHADES)).round() as u32).min(SHADES);
            let mut cells: Vec<_> = grid.cells().map(|(a, b, v)| (level(v), a, b)).collect();
            cells.sort_by_key(|cell| cell.0);
            for (level, a, b) in cells.into_iter().filter(|cell| cell.0 > 0) {
                if let Some((a, b)) = pixel(a).zip(pixel(b)) {
                    canvas.rectangle(a, b, shade(colour, level));
                }
            }
        }
    }
}
