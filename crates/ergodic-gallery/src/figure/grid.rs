//! A function of two variables on a grid, and its contours.

use std::collections::BTreeMap;

use super::Point;

/// A node's column and row.
type Node = (usize, usize);
/// The side of a square between two neighbouring nodes, the lesser first.
type Side = (Node, Node);

/// A function's values at evenly spaced nodes, for contours and heat maps.
#[derive(Debug, Clone, PartialEq)]
pub struct Grid {
    origin: Point,
    step: Point,
    /// One vector for each x.
    values: Vec<Vec<f64>>,
}

impl Grid {
    /// Evaluates `f(x, y)`. Each axis is given as (first node, last node, number of nodes).
    pub fn new(x: (f64, f64, usize), y: (f64, f64, usize), f: impl Fn(f64, f64) -> f64) -> Self {
        let spacing = |(first, last, nodes): (f64, f64, usize)| match nodes {
            0 | 1 => 1.0,
            _ => (last - first) / (nodes - 1) as f64,
        };
        let mut grid = Self {
            origin: (x.0, y.0),
            step: (spacing(x), spacing(y)),
            values: Vec::new(),
        };
        for i in 0..x.2 {
            let nodes = (0..y.2).map(|j| grid.position((i, j)));
            grid.values.push(nodes.map(|(x, y)| f(x, y)).collect());
        }
        grid
    }

    fn position(&self, (i, j): Node) -> Point {
        let (x, y) = self.origin;
        (x + i as f64 * self.step.0, y + j as f64 * self.step.1)
    }

    fn value(&self, (i, j): Node) -> f64 {
        self.values[i][j]
    }

    fn nodes(&self) -> impl Iterator<Item = Node> {
        let columns = self.values.iter().enumerate();
        columns.flat_map(|(i, column)| (0..column.len()).map(move |j| (i, j)))
    }

    /// The largest finite value, or 0.
    pub(super) fn peak(&self) -> f64 {
        let values = self.values.iter().flatten().copied();
        values.filter(|value| value.is_finite()).fold(0.0, f64::max)
    }

    /// Two opposite corners of the cell around each node, and its value.
    pub(super) fn cells(&self) -> impl Iterator<Item = (Point, Point, f64)> {
        let (dx, dy) = (self.step.0 / 2.0, self.step.1 / 2.0);
        self.nodes().map(move |node| {
            let (x, y) = self.position(node);
            ((x - dx, y - dy), (x + dx, y + dy), self.value(node))
        })
    }

    /// The curves at one level, by marching squares.
    pub(super) fn contour(&self, level: f64) -> Vec<Vec<Point>> {
        // A curve enters a square by one crossed side and leaves by another.
        let mut links: BTreeMap<Side, Vec<Side>> = BTreeMap::new();
        for (i, j) in self.nodes().filter(|&(i, j)| i > 0 && j > 0) {
            let [a, b, c, d] = [(i - 1, j - 1), (i, j - 1), (i, j), (i - 1, j)];
            let is_crossed = |&(p, q): &Side| (self.value(p) > level) != (self.value(q) > level);
            let sides = [(a, b), (b, c), (d, c), (a, d)];
            let crossed: Vec<Side> = sides.into_iter().filter(is_crossed).collect();
            for pair in crossed.chunks_exact(2) {
                links.entry(pair[0]).or_default().push(pair[1]);
                links.entry(pair[1]).or_default().push(pair[0]);
            }
        }

        // Open curves are followed from an end, so that each comes out in one piece.
        let mut starts: Vec<Side> = links.keys().copied().collect();
        starts.sort_by_key(|side| links[side].len());
        let mut curves = Vec::new();
        for mut side in starts {
            let mut curve = vec![self.crossing(side, level)];
            while let Some(next) = links.get_mut(&side).and_then(Vec::pop) {
                links.entry(next).or_default().retain(|&back| back != side);
                curve.push(self.crossing(next, level));
                side = next;
            }
            if curve.len() > 1 {
                curves.push(curve);
            }
        }
        curves
    }

    fn crossing(&self, (p, q): Side, level: f64) -> Point {
        let t = (level - self.value(p)) / (self.value(q) - self.value(p));
        let (from, to) = (self.position(p), self.position(q));
        (from.0 + t * (to.0 - from.0), from.1 + t * (to.1 - from.1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_contour_of_a_cone_is_one_closed_circle() {
        let curves = Grid::new((-2.0, 2.0, 40), (-2.0, 2.0, 50), f64::hypot).contour(1.0);
        assert_eq!(curves.len(), 1);
        assert_eq!(curves[0].first(), curves[0].last());
        for (x, y) in &curves[0] {
            approx::assert_abs_diff_eq!(x.hypot(*y), 1.0, epsilon = 0.002);
        }
    }
}
