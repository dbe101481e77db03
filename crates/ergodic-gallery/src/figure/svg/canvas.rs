//! Shapes and text at positions in pixels, from the top left.

use std::convert::Infallible;

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::sheet::{INK, Sheet};
use crate::figure::Point;

/// Plotters counts in whole units. With four to a pixel, curves come out smooth.
pub(super) const UNITS: f64 = 4.0;
/// The height of ordinary text, in pixels.
pub(super) const TEXT: f64 = 14.0;
pub(super) const SMALL_TEXT: f64 = 13.0;

pub(super) fn units(pixels: f64) -> i32 {
    (pixels * UNITS).round() as i32
}

fn place((x, y): Point) -> (i32, i32) {
    (units(x), units(y))
}

/// About how wide the text is, erring on the wide side, since the reader's font is not known.
pub(super) fn text_width(text: &str, size: f64) -> f64 {
    let advance = |c: char| match c {
        ' ' | '.' | ',' | ':' | ';' | 'i' | 'j' | 'l' | '\'' | '|' => 0.31,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '/' | '-' => 0.39,
        'm' | 'w' | 'M' | 'W' | '%' | '…' => 0.92,
        'A'..='Z' | '=' | '+' | '−' | '±' | '×' => 0.72,
        c => 0.6 * crate::text::width(c.encode_utf8(&mut [0; 4])) as f64,
    };
    size * text.chars().map(advance).sum::<f64>()
}

/// The longest start of the text that fits in `width`, with an ellipsis if it was cut.
pub(super) fn fitted(text: &str, size: f64, width: f64) -> String {
    let most = crate::text::width(text).min(400);
    let mut cuts = (1..=most).rev().map(|n| crate::text::shorten(text, n));
    let cut = cuts.find(|cut| text_width(cut, size) <= width);
    cut.unwrap_or_default()
}

pub(super) fn font(size: f64, opacity: f64) -> TextStyle<'static> {
    ("sans-serif", size * UNITS)
        .into_font()
        .color(&INK.mix(opacity))
}

pub(super) fn bold(size: f64) -> TextStyle<'static> {
    let font = ("sans-serif", size * UNITS, FontStyle::Bold);
    font.into_font().color(&INK)
}

pub(super) fn pen(colour: RGBAColor, width: f64) -> ShapeStyle {
    colour.stroke_width(units(width) as u32)
}

/// A sheet writes to memory and loads no font, so drawing on it cannot fail.
pub(super) fn drawn<T>(result: Result<T, DrawingAreaErrorKind<Infallible>>) -> T {
    result.expect("drawing on a sheet cannot fail")
}

pub(super) struct Canvas<'a> {
    pub(super) area: DrawingArea<Sheet<'a>, Shift>,
    pub(super) width: f64,
}

impl<'a> Canvas<'a> {
    /// A canvas as tall as any figure needs.
    pub(super) fn new(svg: &'a mut String, width: f64) -> Self {
        let area = Sheet::new(svg, (units(width) as u32, 1 << 30)).into_drawing_area();
        Self { area, width }
    }

    pub(super) fn line(&self, points: &[Point], style: ShapeStyle, dashed: bool) {
        let points: Vec<_> = points.iter().copied().map(place).collect();
        if dashed {
            let dashes = DashedPathElement::new(points, units(4.0), units(5.0), style);
            drawn(self.area.draw(&dashes));
        } else {
            drawn(self.area.draw(&PathElement::new(points, style)));
        }
    }

    pub(super) fn polygon(&self, corners: &[Point], colour: RGBAColor) {
        let corners: Vec<_> = corners.iter().copied().map(place).collect();
        drawn(self.area.draw(&Polygon::new(corners, colour)));
    }

    pub(super) fn rectangle(&self, a: Point, b: Point, colour: RGBAColor) {
        self.polygon(&[a, (b.0, a.1), b, (a.0, b.1)], colour);
    }

    pub(super) fn circle(&self, centre: Point, radius: f64, style: ShapeStyle) {
        let circle = Circle::new(place(centre), units(radius), style);
        drawn(self.area.draw(&circle));
    }

    /// Text whose middle is at the height of `at`.
    pub(super) fn text(&self, text: &str, at: Point, align: HPos, style: &TextStyle) {
        let style = style.pos(Pos::new(align, VPos::Center));
        drawn(self.area.draw_text(text, &style, place(at)));
    }

    /// Text wrapped to the canvas, from `top` down. Gives the height where it ends.
    pub(super) fn paragraph(&self, text: &str, top: f64, style: &TextStyle) -> f64 {
        let size = style.font.get_size() / UNITS;
        let fits = |lines: &Vec<String>| lines.iter().all(|l| text_width(l, size) <= self.width);
        let mut attempts = (10..=200).rev().map(|n| crate::text::wrap(text, n));
        let mut y = top;
        for line in attempts.find(fits).unwrap_or_default() {
            if !line.is_empty() {
                self.text(&line, (0.0, y + 0.7 * size), HPos::Left, style);
                y += 1.4 * size;
            }
        }
        y
    }
}
