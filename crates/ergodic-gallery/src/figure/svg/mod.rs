//! Figures as SVG.

mod canvas;
mod diagram;
mod legend;
mod marks;
mod plot;
mod sheet;

use self::canvas::{Canvas, SMALL_TEXT, bold, font, units};
use self::sheet::escape;
use super::{Figure, Part};

/// What every shape starts from.
const STYLE: &str = concat!(
    r#"font-family="system-ui,'Segoe UI',Roboto,'Helvetica Neue',Arial,sans-serif" "#,
    r#"fill="none" stroke-linecap="round" stroke-linejoin="round""#,
);

pub(super) fn inline(figure: &Figure, width: f64) -> String {
    let mut body = String::new();
    let height = draw_parts(figure, &Canvas::new(&mut body, width), 0.0);
    let root = root_attributes(figure, 0.0, width, height);
    format!(r#"<svg {root} class="ergodic-figure">{body}</svg>"#)
}

pub(super) fn standalone(figure: &Figure) -> String {
    const WIDTH: f64 = 608.0;
    const MARGIN: f64 = 16.0;
    let mut body = String::new();
    let canvas = Canvas::new(&mut body, WIDTH);
    let top = canvas.paragraph(&figure.title, 0.0, &bold(16.0));
    let bottom = draw_parts(figure, &canvas, top + 6.0);
    let height = canvas.paragraph(&figure.caption, bottom + 8.0, &font(SMALL_TEXT, 0.8));
    drop(canvas);

    let root = root_attributes(figure, MARGIN, WIDTH, height);
    let (title, alt, corner) = (escape(&figure.title), escape(&figure.alt), units(-MARGIN));
    format!(
        "<svg {root} color=\"#22262b\"><title>{title}</title><desc>{alt}</desc>\
         <rect x=\"{corner}\" y=\"{corner}\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\
         {body}</svg>\n"
    )
}

fn root_attributes(figure: &Figure, margin: f64, width: f64, height: f64) -> String {
    let (width, height) = (width + 2.0 * margin, (height + 2.0 * margin).ceil());
    let view = format!(
        "{0} {0} {1} {2}",
        units(-margin),
        units(width),
        units(height)
    );
    let label = match figure.alt.is_empty() {
        true => escape(&figure.title),
        false => escape(&figure.alt),
    };
    format!(
        "xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{view}\" role=\"img\" aria-label=\"{label}\" {STYLE}"
    )
}

/// Draws each part below the last, and gives the height where they end.
fn draw_parts(figure: &Figure, canvas: &Canvas, top: f64) -> f64 {
    let panels = figure.parts.iter().filter_map(|part| match part {
        Part::Plot(panel) => Some(panel),
        Part::Diagram(_) => None,
    });
    // One margin for all, so that the axes of a stack line up.
    let left = panels.map(plot::left_margin).fold(0.0, f64::max);
    let mut y = top;
    for (index, part) in figure.parts.iter().enumerate() {
        y += if index > 0 { 10.0 } else { 0.0 };
        y = match part {
            Part::Plot(panel) => plot::draw(canvas, panel, y, left),
            Part::Diagram(states) => diagram::draw(canvas, states, y),
        };
    }
    y
}
