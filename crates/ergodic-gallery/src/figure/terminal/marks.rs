//! Each kind of mark, in characters.

use anstyle::{AnsiColor, Style};

use super::screen::{Screen, part};
use crate::figure::geometry::visible;
use crate::figure::mark::Kind;
use crate::figure::scale::Scales;
use crate::figure::{Colour, Mark, Point};

const EIGHTHS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
const SHADES: [char; 5] = [' ', '░', '▒', '▓', '█'];
/// More points than this are drawn as a cloud of dots.
const FEW_POINTS: usize = 80;

pub(super) fn style(colour: Colour) -> Style {
    match colour {
        Colour::Blue => AnsiColor::BrightBlue.on_default(),
        Colour::Orange => AnsiColor::Yellow.on_default(),
        Colour::Green => AnsiColor::Green.on_default(),
        Colour::Purple => AnsiColor::Magenta.on_default(),
        Colour::Gold => AnsiColor::Red.on_default(),
        Colour::Sky => AnsiColor::Cyan.on_default(),
        Colour::Grey => Style::new().dimmed(),
        Colour::Ink => Style::new(),
    }
}

/// The symbol of each mark. Lines and clouds get one only where, without colour, two in the legend
/// would look alike.
pub(super) fn symbols(marks: &[Mark]) -> Vec<Option<char>> {
    let has_twin = |mark: &Mark| {
        let look = |m: &Mark| (!m.label.is_empty()).then(|| sample(m, None));
        look(mark).is_some() && marks.iter().filter(|m| look(m) == look(mark)).count() > 1
    };
    let mut unused = ['●', '×', '○', '+', '◆', '□'].into_iter().cycle();
    let symbol = |mark: &Mark| match &mark.kind {
        Kind::Points(points) if points.len() <= FEW_POINTS => unused.next(),
        Kind::Intervals(_) => unused.next(),
        Kind::Points(_) if has_twin(mark) && mark.ink() == Colour::Grey => Some('·'),
        Kind::Points(_) | Kind::Line(_) | Kind::Trace(_) if has_twin(mark) => unused.next(),
        _ => None,
    };
    marks.iter().map(symbol).collect()
}

/// What stands for the mark in the legend.
pub(super) fn sample(mark: &Mark, symbol: Option<char>) -> String {
    match (&mark.kind, symbol) {
        (Kind::Line(_) | Kind::Trace(_), Some(symbol)) => format!("⠒{symbol}⠒"),
        (_, Some(symbol)) => symbol.to_string(),
        (Kind::Points(_), None) => "⠢⠑".to_owned(),
        (Kind::Bars(..), _) => "▆▆".to_owned(),
        (Kind::Band(_), _) => "░░".to_owned(),
        (Kind::Horizontal(_), _) => "╌╌".to_owned(),
        (Kind::Vertical(_), _) => "╎".to_owned(),
        (Kind::HeatMap(_), _) => SHADES[1..].iter().collect(),
        _ if mark.dashed => "⠒ ⠒".to_owned(),
        _ => "⠒⠒".to_owned(),
    }
}

pub(super) fn draw(screen: &mut Screen, mark: &Mark, symbol: Option<char>, scales: &Scales) {
    let style = style(mark.ink());
    let (columns, rows) = (screen.columns, screen.rows);
    let line = |screen: &mut Screen, points: &[Point]| {
        for piece in visible(&scales.units(points), 2 * columns) {
            screen.line(&piece, style, mark.dashed);
        }
    };
    match &mark.kind {
        Kind::Line(points) | Kind::Trace(points) => line(screen, points),
        Kind::Contours(curves) => curves.iter().for_each(|curve| line(screen, curve)),
        Kind::Points(points) => {
            for unit in scales.units(points) {
                match symbol {
                    Some(symbol) => screen.symbol(unit, symbol, style),
                    None => screen.dot(unit, style),
                }
            }
        }
        Kind::Bars(bars, width) => draw_bars(screen, bars, *width, scales, style),
        Kind::Band(spans) => {
            let edge = |y: fn(&(f64, f64, f64)) -> f64| -> Vec<Point> {
                let points = spans.iter().map(|span| (span.0, y(span)));
                points.filter_map(|point| scales.clamped(point)).collect()
            };
            let (lower, upper) = (edge(|span| span.1), edge(|span| span.2));
            for column in 0..columns {
                let x = middle(column, columns);
                if let Some((low, high)) = height_at(&lower, x).zip(height_at(&upper, x)) {
                    for row in (0..rows).filter(|&row| (low..=high).contains(&middle(row, rows))) {
                        screen.put(column, row, '░', style.dimmed());
                    }
                }
            }
        }
        Kind::Intervals(spans) => {
            for &(x, low, high) in spans {
                line(screen, &[(x, low), (x, high)]);
                let middle = scales.unit((x, (low + high) / 2.0));
                screen.symbol(middle, symbol.unwrap_or('●'), style);
            }
        }
        Kind::Horizontal(y) => {
            for column in 0..columns {
                screen.symbol((middle(column, columns), scales.y.unit(*y)), '╌', style);
            }
        }
        Kind::Vertical(x) => {
            for row in 0..rows {
                screen.symbol((scales.x.unit(*x), middle(row, rows)), '╎', style);
            }
        }
        Kind::HeatMap(grid) => {
            let peak = grid.peak();
            for (a, b, value) in grid.cells() {
                let (a, b) = (scales.unit(a), scales.unit(b));
                let shade = SHADES[part(value / peak + 0.1, SHADES.len())];
                for column in covered(a.0, b.0, columns) {
                    for row in covered(a.1, b.1, rows) {
                        screen.put(column, row, shade, style);
                    }
                }
            }
        }
    }
}

/// Puts a line's symbol on it in a few places, which differ from one `index` to the next.
pub(super) fn tag(screen: &mut Screen, mark: &Mark, symbol: char, index: usize, scales: &Scales) {
    if let Kind::Line(points) | Kind::Trace(points) = &mark.kind {
        let units = scales.units(points);
        for column in (2 + 3 * index..screen.columns).step_by(16) {
            let x = middle(column, screen.columns);
            if let Some(y) = height_at(&units, x) {
                screen.symbol((x, y), symbol, style(mark.ink()));
            }
        }
    }
}

fn draw_bars(screen: &mut Screen, bars: &[Point], width: f64, scales: &Scales, style: Style) {
    let rows = screen.rows as f64;
    // A gap of less than a character would show between some bars and not between others.
    let gap_shows = |pitch: f64| {
        let gap = scales.x.unit(bars[0].0 + pitch - width) - scales.x.unit(bars[0].0);
        gap * screen.columns as f64 >= 0.9
    };
    let width = match bars {
        [a, b, ..] if b.0 - a.0 > width && !gap_shows(b.0 - a.0) => b.0 - a.0,
        _ => width,
    };
    for &(x, y) in bars {
        let corners = scales.clamped((x - width / 2.0, 0.0));
        let Some((base, top)) = corners.zip(scales.clamped((x + width / 2.0, y))) else {
            continue;
        };
        let (low, high) = (base.1.min(top.1) * rows, base.1.max(top.1) * rows);
        let mut columns: Vec<usize> = covered(base.0, top.0, screen.columns).collect();
        if columns.is_empty() && base.0 < top.0 {
            columns.push(part((base.0 + top.0) / 2.0, screen.columns));
        }
        // Block characters grow from below, so a bar starts at a whole row and hangs in halves.
        let cells: Vec<(usize, char)> = if y >= 0.0 {
            let eighths = ((high - low) * 8.0).round() as usize;
            let block = |k: usize| EIGHTHS[(eighths - 8 * k).min(8) - 1];
            let blocks = (0..eighths.div_ceil(8)).map(|k| (low.round() as usize + k, block(k)));
            blocks.collect()
        } else {
            let halves = ((high - low) * 2.0).round() as usize;
            let block = |k: usize| if halves - 2 * k > 1 { '█' } else { '▀' };
            let below = (0..high.round() as usize).rev().take(halves.div_ceil(2));
            below.enumerate().map(|(k, row)| (row, block(k))).collect()
        };
        for (row, block) in cells {
            for &column in &columns {
                if row < screen.rows {
                    screen.put(column, row, block, style);
                }
            }
        }
    }
}

/// The middle of part `index` of the unit interval.
fn middle(index: usize, count: usize) -> f64 {
    (index as f64 + 0.5) / count as f64
}

/// The parts of the unit interval whose middles lie from `low` to `high`.
fn covered(low: f64, high: f64, count: usize) -> impl Iterator<Item = usize> {
    // The nudge keeps rounding from leaving a middle in neither of two ranges that meet there.
    (0..count).filter(move |&index| (low..high).contains(&(middle(index, count) + 1e-9)))
}

/// The height at which a line first passes `x` going right.
fn height_at(line: &[Point], x: f64) -> Option<f64> {
    let pair = line.windows(2).find(|p| (p[0].0..p[1].0).contains(&x))?;
    let t = (x - pair[0].0) / (pair[1].0 - pair[0].0);
    Some(pair[0].1 + t * (pair[1].1 - pair[0].1))
}
