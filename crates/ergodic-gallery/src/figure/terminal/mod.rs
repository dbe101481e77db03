//! Figures as text.

mod marks;
mod screen;

use anstyle::Style;

use self::screen::{Screen, part};
use super::mark::Kind;
use super::scale::{Scales, Tick};
use super::{Figure, Mark, Panel, Part, Shape, StateDiagram};
use crate::text::{self, Terminal, spaces};

const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();

pub(super) fn render(figure: &Figure, terminal: Terminal) -> String {
    let label_width = |part: &Part| match part {
        Part::Plot(panel) => {
            let ticks = y_ticks(panel, &Scales::of(panel));
            ticks.iter().map(|tick| text::width(&tick.1)).max()
        }
        Part::Diagram(_) => None,
    };
    // One margin for all, so that the axes of a stack line up.
    let margin = figure
        .parts
        .iter()
        .filter_map(label_width)
        .max()
        .unwrap_or(0)
        + 1;

    let mut lines = terminal.paragraph(BOLD, &figure.title);
    for (index, part) in figure.parts.iter().enumerate() {
        if index > 0 {
            lines.push(String::new());
        }
        lines.extend(match part {
            Part::Plot(panel) => plot(panel, margin, terminal),
            Part::Diagram(diagram) => transitions(diagram, terminal),
        });
    }
    lines.extend(terminal.paragraph(DIM, &figure.caption));
    text::join(&lines)
}

fn rows(panel: &Panel) -> usize {
    match panel.shape {
        Shape::Strip => 6,
        Shape::Wide => 11,
        Shape::Square => 20,
    }
}

fn y_ticks(panel: &Panel, scales: &Scales) -> Vec<Tick> {
    scales.y.ticks(rows(panel) / 2 + 2)
}

fn plot(panel: &Panel, margin: usize, terminal: Terminal) -> Vec<String> {
    let scales = Scales::of(panel);
    let (rows, room) = (
        rows(panel),
        terminal.width.saturating_sub(margin + 2).max(8),
    );
    // A character is about twice as tall as it is wide.
    let columns = match panel.shape {
        Shape::Square => room.min(2 * rows + 4),
        _ => room,
    };
    let symbols = marks::symbols(&panel.marks);
    let screen = draw(panel, &symbols, &scales, Screen::new(columns, rows));

    let mut lines = terminal.paragraph(Style::new().underline(), &panel.title);
    lines.extend(legend(panel, &symbols, terminal));
    let y_ticks = y_ticks(panel, &scales);
    for row in (0..rows).rev() {
        let tick = y_ticks.iter().find(|tick| part(tick.0, rows) == row);
        let axis = match tick {
            Some((_, label)) => format!("{}{label} ┤", spaces(margin - 1 - text::width(label))),
            None => format!("{}│", spaces(margin)),
        };
        lines.push(terminal.paint(DIM, &axis) + &screen.row(row, terminal));
    }
    lines.extend(x_axis(&scales, margin, columns).map(|line| terminal.paint(DIM, &line)));
    let label = text::shorten(&panel.x.label, room);
    let indent = margin + 1 + columns.saturating_sub(text::width(&label)) / 2;
    lines.push(spaces(indent) + &label);
    lines
}

fn draw(panel: &Panel, symbols: &[Option<char>], scales: &Scales, mut screen: Screen) -> Screen {
    // A reference line takes whole characters, so it goes under what it is there to measure.
    let is_reference = |mark: &Mark| matches!(mark.kind, Kind::Horizontal(_) | Kind::Vertical(_));
    let mut layers: Vec<_> = panel.marks.iter().zip(symbols).collect();
    layers.sort_by_key(|(mark, _)| match mark.kind {
        Kind::Band(_) | Kind::HeatMap(_) => 0,
        _ if is_reference(mark) => 1,
        _ => 2,
    });
    for &(mark, &symbol) in &layers {
        marks::draw(&mut screen, mark, symbol, scales);
    }
    let tagged = layers
        .iter()
        .filter_map(|(m, symbol)| Some((m, (**symbol)?)));
    for (index, (mark, symbol)) in tagged.enumerate() {
        marks::tag(&mut screen, mark, symbol, index, scales);
    }
    screen
}

/// The y axis's label, then the labelled marks, on as many lines as they need.
fn legend(panel: &Panel, symbols: &[Option<char>], terminal: Terminal) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = text::shorten(&panel.y.label, terminal.width);
    for (mark, &symbol) in panel.marks.iter().zip(symbols) {
        if !mark.label.is_empty() {
            let sample = terminal.paint(marks::style(mark.ink()), &marks::sample(mark, symbol));
            let label = text::shorten(&mark.legend(), terminal.width - 8);
            let entry = format!("   {sample} {label}");
            if text::width(&line) + text::width(&entry) > terminal.width {
                lines.push(std::mem::take(&mut line));
            }
            line += &entry;
        }
    }
    lines.push(line);
    lines
}

/// The axis with its tick marks, and the line of their labels.
fn x_axis(scales: &Scales, margin: usize, columns: usize) -> [String; 2] {
    let room = |label: &str| text::width(label) as f64 + 4.0;
    let mut rule = vec!['─'; columns];
    let mut labels = String::new();
    for (unit, label) in scales.x.ticks_across(columns as f64, room) {
        let (column, width) = (part(unit, columns), text::width(&label));
        rule[column] = '┬';
        let centred = (margin + 1 + column).saturating_sub(width / 2);
        let start = centred.min((margin + 2 + columns).saturating_sub(width));
        if labels.is_empty() || start > text::width(&labels) {
            labels += &(spaces(start - text::width(&labels)) + &label);
        }
    }
    let rule: String = rule.into_iter().collect();
    [format!("{}└{rule}", spaces(margin)), labels]
}

/// A state diagram as a list: each state, and where it leads.
fn transitions(diagram: &StateDiagram, terminal: Terminal) -> Vec<String> {
    let name = |state: usize| text::shorten(&diagram.states[state].name, terminal.width / 3);
    let states = 0..diagram.states.len();
    let margin = states.clone().map(|i| text::width(&name(i))).max();
    let margin = margin.unwrap_or(0);
    let directed = diagram.edges.iter().any(|edge| edge.directed);

    let mut lines = Vec::new();
    for i in states {
        let ends = diagram
            .edges
            .iter()
            .filter_map(|edge| match edge.label.as_str() {
                "" if edge.from == i => Some(name(edge.to)),
                label if edge.from == i => Some(format!("{} ({label})", name(edge.to))),
                _ => (edge.to == i && !edge.directed).then(|| name(edge.from)),
            });
        let ends = ends.collect::<Vec<_>>().join(", ");
        let state = terminal.paint(marks::style(diagram.states[i].colour), &name(i));
        let link = if directed { "→" } else { "─" };
        let mut lead = format!("{}{state} {link} ", spaces(margin - text::width(&name(i))));
        for line in text::wrap(&ends, terminal.width - margin - 3) {
            lines.push(std::mem::replace(&mut lead, spaces(margin + 3)) + &line);
        }
    }
    lines
}
