//! A table's layout in a terminal.

use anstyle::{AnsiColor, Style};

use super::{Align, Cell, Column, Table, Tone};
use crate::text::{self, Terminal, spaces};

/// The spaces between columns.
const GAP: usize = 2;

impl Tone {
    fn style(self) -> Style {
        match self {
            Self::Plain => Style::new(),
            Self::Strong => Style::new().bold(),
            Self::Quiet => Style::new().dimmed(),
            Self::Good => AnsiColor::Green.on_default(),
            Self::Caution => AnsiColor::Yellow.on_default(),
            Self::Bad => AnsiColor::Red.on_default().bold(),
        }
    }
}

impl Table {
    /// The table as lines of text, with no line end after the last.
    ///
    /// Where it is too wide, text wraps. If that is not enough, it is printed in parts, each
    /// repeating the first column. Numbers are never cut.
    pub fn to_terminal(&self, terminal: Terminal) -> String {
        let mut columns: Vec<Laid> = (0..self.columns.len()).map(|j| self.lay(j)).collect();
        narrow(&mut columns, terminal.width);

        let mut lines = terminal.paragraph(Tone::Strong.style(), &self.title);
        for (index, part) in parts(&columns, terminal.width).iter().enumerate() {
            if index > 0 {
                lines.push(String::new());
            }
            lines.extend(row_lines(part, 0, terminal));
            let rule = "─".repeat(total_width(part.iter().copied()));
            lines.push(terminal.paint(Tone::Quiet.style(), &rule));
            for i in 0..self.rows.len() {
                for section in self.sections.iter().filter(|section| section.row == i) {
                    let name = terminal.paint(Tone::Strong.style(), &section.name);
                    lines.extend((i > 0).then(String::new));
                    lines.extend(text::wrap(
                        &format!("{name}: {}", section.about),
                        terminal.width,
                    ));
                }
                lines.extend(row_lines(part, i + 1, terminal));
            }
        }
        lines.extend(terminal.paragraph(Tone::Quiet.style(), &self.caption));
        text::join(&lines)
    }

    fn lay(&self, j: usize) -> Laid {
        let Column { heading, align } = &self.columns[j];
        let cell = |row: &Vec<Cell>| row.get(j).cloned().unwrap_or_default();
        let mut cells: Vec<Cell> = self.rows.iter().map(cell).collect();
        match align {
            Align::Decimal => line_up(&mut cells, |c| !c.is_ascii_digit() && !",-−+".contains(c)),
            Align::Estimate => line_up(&mut cells, |c| c == '±'),
            Align::Left | Align::Right => {}
        }
        cells.insert(0, Cell::new(heading, Tone::Plain));
        let width = cells.iter().map(|cell| text::width(&cell.text)).max();
        Laid {
            cells,
            width: width.unwrap_or(0),
            align: *align,
        }
    }
}

/// A column with its width settled. The first cell is the heading.
struct Laid {
    cells: Vec<Cell>,
    width: usize,
    align: Align,
}

impl Laid {
    /// The least width that breaks no number, and no word of ordinary length.
    fn narrowest(&self) -> usize {
        const LONG_WORD: usize = 24;
        let unbroken = |(i, cell): (usize, &Cell)| {
            if i == 0 || self.align == Align::Left {
                let longest = cell.text.split(' ').map(text::width).max();
                longest.unwrap_or(0).min(LONG_WORD)
            } else {
                text::width(&cell.text)
            }
        };
        let widths = self.cells.iter().enumerate().map(unbroken);
        widths.max().unwrap_or(0)
    }
}

/// Pads the cells to one width, with the first `pivot` character of each in line.
fn line_up(cells: &mut [Cell], pivot: fn(char) -> bool) {
    let split = |cell: &Cell| {
        let at = cell.text.find(pivot).unwrap_or(cell.text.len());
        (text::width(&cell.text[..at]), text::width(&cell.text[at..]))
    };
    let left = cells.iter().map(|cell| split(cell).0).max().unwrap_or(0);
    let right = cells.iter().map(|cell| split(cell).1).max().unwrap_or(0);
    for cell in cells {
        let (before, after) = split(cell);
        cell.text = spaces(left - before) + &cell.text + &spaces(right - after);
    }
}

fn total_width<'a>(columns: impl Iterator<Item = &'a Laid>) -> usize {
    let with_gaps: usize = columns.map(|column| column.width + GAP).sum();
    with_gaps.saturating_sub(GAP)
}

/// Takes room from the columns with most to spare, until the table fits or none has any.
fn narrow(columns: &mut [Laid], width: usize) {
    let floors: Vec<usize> = columns.iter().map(Laid::narrowest).collect();
    for _ in width..total_width(columns.iter()) {
        let spare = |&j: &usize| columns[j].width - floors[j];
        match (0..columns.len()).max_by_key(spare) {
            Some(j) if spare(&j) > 0 => columns[j].width -= 1,
            _ => break,
        }
    }
}

/// Groups of columns that fit side by side, each led by the first column.
fn parts(columns: &[Laid], width: usize) -> Vec<Vec<&Laid>> {
    let Some((first, others)) = columns.split_first() else {
        return Vec::new();
    };
    let (mut parts, mut part) = (Vec::new(), vec![first]);
    for column in others {
        if part.len() > 1 && total_width(part.iter().copied()) + GAP + column.width > width {
            parts.push(std::mem::replace(&mut part, vec![first]));
        }
        part.push(column);
    }
    parts.push(part);
    parts
}

/// Row `i`, which takes several lines where a cell wraps.
fn row_lines(columns: &[&Laid], i: usize, terminal: Terminal) -> Vec<String> {
    let wrap = |column: &&Laid| match &column.cells[i].text {
        short if text::width(short) <= column.width => vec![short.clone()],
        long => text::wrap(long, column.width),
    };
    let wrapped: Vec<Vec<String>> = columns.iter().map(wrap).collect();
    let height = wrapped.iter().map(Vec::len).max().unwrap_or(0);
    let line = |k: usize| {
        let pieces = columns.iter().zip(&wrapped).map(|(column, lines)| {
            let piece = lines.get(k).map_or("", String::as_str);
            let padding = spaces(column.width.saturating_sub(text::width(piece)));
            let piece = terminal.paint(column.cells[i].tone.style(), piece);
            match column.align {
                Align::Left => piece + &padding,
                _ => padding + &piece,
            }
        });
        pieces.collect::<Vec<_>>().join(&spaces(GAP))
    };
    (0..height).map(line).collect()
}
