//! A grid of characters to draw on. Lines use Braille dots, two across and four down in each.

use anstyle::Style;

use crate::figure::Point;
use crate::figure::geometry::is_inside;
use crate::text::Terminal;

const NO_DOTS: u32 = 0x2800;
/// The bit of a Braille character for each dot, by row and column.
const DOTS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

pub(super) struct Screen {
    pub(super) columns: usize,
    pub(super) rows: usize,
    cells: Vec<Vec<(char, Style)>>,
}

/// Which of `count` equal parts of the unit interval holds `unit`.
pub(super) fn part(unit: f64, count: usize) -> usize {
    ((unit * count as f64) as usize).min(count - 1)
}

impl Screen {
    pub(super) fn new(columns: usize, rows: usize) -> Self {
        let cells = vec![vec![(' ', Style::new()); columns]; rows];
        Self {
            columns,
            rows,
            cells,
        }
    }

    /// Writes over the character in a column, and in a row counted from the bottom.
    pub(super) fn put(&mut self, column: usize, row: usize, c: char, style: Style) {
        self.cells[row][column] = (c, style);
    }

    pub(super) fn symbol(&mut self, at: Point, c: char, style: Style) {
        if is_inside(at) {
            self.put(part(at.0, self.columns), part(at.1, self.rows), c, style);
        }
    }

    /// Adds a dot to those in its character, or replaces a character of another kind.
    pub(super) fn dot(&mut self, at: Point, style: Style) {
        if is_inside(at) {
            let (x, y) = (part(at.0, 2 * self.columns), part(at.1, 4 * self.rows));
            let before = match u32::from(self.cells[y / 4][x / 2].0) {
                dots @ NO_DOTS..=0x28ff => dots,
                _ => NO_DOTS,
            };
            let after = char::from_u32(before | DOTS[3 - y % 4][x % 2]).unwrap_or(' ');
            self.put(x / 2, y / 4, after, style);
        }
    }

    pub(super) fn line(&mut self, points: &[Point], style: Style, dashed: bool) {
        let (across, up) = (2.0 * self.columns as f64, 4.0 * self.rows as f64);
        let mut travelled = 0.0;
        for pair in points.windows(2) {
            let (dx, dy) = (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1);
            let length = (dx.abs() * across).max(dy.abs() * up);
            let steps = length.ceil().max(1.0);
            for t in (0..=steps as usize).map(|i| i as f64 / steps) {
                if !dashed || (travelled + t * length) % 4.0 < 2.0 {
                    self.dot((pair[0].0 + t * dx, pair[0].1 + t * dy), style);
                }
            }
            travelled += length;
        }
    }

    /// A row, counted from the bottom, as text.
    pub(super) fn row(&self, row: usize, terminal: Terminal) -> String {
        let runs = self.cells[row].chunk_by(|a, b| a.1 == b.1);
        let paint = |run: &[(char, Style)]| {
            terminal.paint(run[0].1, &run.iter().map(|cell| cell.0).collect::<String>())
        };
        runs.map(paint).collect()
    }
}
