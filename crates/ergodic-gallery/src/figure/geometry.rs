//! Cutting lines to a panel, and leaving out the points that would not show.

use super::Point;

/// Keeps the lowest and highest point of each group of a line's points, in their order.
#[derive(Debug, Default)]
pub(super) struct Envelope {
    kept: Vec<Point>,
    /// The present group, with its lowest and highest point so far.
    open: Option<(usize, Point, Point)>,
}

impl Envelope {
    pub(super) fn push(&mut self, group: usize, point: Point) {
        match &mut self.open {
            Some((open, low, high)) if *open == group => {
                if point.1.is_finite() && (point.1 < low.1 || !low.1.is_finite()) {
                    *low = point;
                }
                if point.1.is_finite() && (point.1 >= high.1 || !high.1.is_finite()) {
                    *high = point;
                }
            }
            _ => {
                self.close();
                self.open = Some((group, point, point));
            }
        }
    }

    pub(super) fn finish(mut self) -> Vec<Point> {
        self.close();
        self.kept
    }

    fn close(&mut self) {
        match self.open.take() {
            Some((_, low, high)) if low == high => self.kept.push(low),
            Some((_, low, high)) if low.0 <= high.0 => self.kept.extend([low, high]),
            Some((_, low, high)) => self.kept.extend([high, low]),
            None => {}
        }
    }
}

/// The pieces of a line that lie in the unit square, with at most two points to each of so many
/// columns where it runs from left to right.
pub(super) fn visible(line: &[Point], columns: usize) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for pair in line.windows(2) {
        let Some((from, to)) = clip(pair[0], pair[1]) else {
            continue;
        };
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&from) => piece.push(to),
            _ => pieces.push(vec![from, to]),
        }
    }
    for piece in &mut pieces {
        if piece.len() > 2 * columns && piece.is_sorted_by_key(|point| point.0) {
            let mut envelope = Envelope::default();
            for &point in piece.iter() {
                envelope.push((point.0 * columns as f64) as usize, point);
            }
            *piece = envelope.finish();
        }
    }
    pieces
}

pub(super) fn is_inside((x, y): Point) -> bool {
    (0.0..=1.0).contains(&x) && (0.0..=1.0).contains(&y)
}

/// The part of a segment in the unit square (Liang and Barsky's method).
fn clip(from: Point, to: Point) -> Option<(Point, Point)> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (start, change) in [(from.0, to.0 - from.0), (from.1, to.1 - from.1)] {
        if !change.is_finite() || (change == 0.0 && !(0.0..=1.0).contains(&start)) {
            return None;
        } else if change != 0.0 {
            let (at_0, at_1) = (-start / change, (1.0 - start) / change);
            enter = enter.max(at_0.min(at_1));
            leave = leave.min(at_0.max(at_1));
        }
    }
    let at = |t: f64| {
        let between = |a: f64, b: f64| ((1.0 - t) * a + t * b).clamp(0.0, 1.0);
        (between(from.0, to.0), between(from.1, to.1))
    };
    (enter <= leave).then(|| (at(enter), at(leave)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_that_leaves_the_panel_is_cut_at_its_edge() {
        let pieces = visible(&[(0.0, 0.5), (0.5, 1.5), (1.0, 0.5)], 100);
        let expected = [[(0.0, 0.5), (0.25, 1.0)], [(0.75, 1.0), (1.0, 0.5)]];
        assert_eq!(pieces, expected);
    }

    #[test]
    fn thinning_a_long_line_keeps_its_one_spike() {
        let height = |i| if i == 54_321 { 0.9 } else { 0.1 };
        let line: Vec<Point> = (0..100_000).map(|i| (i as f64 / 1e5, height(i))).collect();
        let pieces = visible(&line, 100);
        assert!(pieces[0].len() <= 200);
        assert!(pieces[0].contains(&line[54_321]));
    }
}
