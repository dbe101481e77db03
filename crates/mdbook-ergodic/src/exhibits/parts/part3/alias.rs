//! The alias table that the text builds step by step.

use anyhow::Result;
use ergodic_gallery::{Axis, Colour, Figure, Mark, Panel, Shape};

use crate::exhibits::Exhibit;

const HEIGHTS: [f64; 4] = [0.4, 0.4, 1.4, 1.8];
/// Each short column in turn, and the tall one that fills it.
const GIFTS: [(usize, usize); 3] = [(0, 2), (1, 3), (2, 3)];

fn piece(column: usize, outcome: usize, low: f64, high: f64) -> [Mark; 2] {
    let (left, right) = (column as f64 - 0.4, column as f64 + 0.4);
    let outline = [
        (left, low),
        (left, high),
        (right, high),
        (right, low),
        (left, low),
    ];
    [
        Mark::band([(left, low, high), (right, low, high)]),
        Mark::line(outline),
    ]
    .map(|mark| mark.colour(Colour::nth(outcome)))
}

fn panel(title: &str, top: f64) -> Panel {
    Panel::new(
        Axis::new("column").whole().range(-0.6, 3.6),
        Axis::new("height").range(0.0, top),
    )
    .title(title)
    .shape(Shape::Strip)
}

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut before = panel("Before", 2.0).mark(Mark::horizontal(1.0));
    for (i, height) in HEIGHTS.into_iter().enumerate() {
        let [fill, outline] = piece(i, i, 0.0, height);
        before = before
            .mark(fill)
            .mark(outline.label(format!("outcome {i}")));
    }

    let (mut after, mut keep) = (panel("After", 2.0), HEIGHTS);
    for (short, tall) in GIFTS {
        keep[tall] -= 1.0 - keep[short];
        after = after.marks(piece(short, tall, keep[short] + 0.02, 1.0));
    }
    after = after.marks((0..keep.len()).flat_map(|i| piece(i, i, 0.0, keep[i] - 0.02)));

    let figure = Figure::new("Building an alias table")
        .caption("Each outcome keeps its area, and no column ends with more than two outcomes.")
        .alt("Four columns of heights 0.4, 0.4, 1.4 and 1.8 are levelled to height 1. Column 0 is topped up with outcome 2, and columns 1 and 2 with outcome 3.")
        .panels([before, after]);
    Ok(Exhibit::new().figure("columns", &figure))
}
