//! Which delimiter and which decimal mark a file uses, judged from its first lines.

use super::lines::Line;
use super::number::{Decimal, is_grouped, is_value};
use super::options::{Delimiter, Mark, Options};
use super::row::line_error;
use super::split::{Span, split};
use crate::error::Result;

/// In order of precedence. Commas and spaces come late because they have other uses.
const CANDIDATES: [Delimiter; 6] = [
    Delimiter::Semicolon,
    Delimiter::Tab,
    Delimiter::Bar,
    Delimiter::Comma,
    Delimiter::Space,
    Delimiter::None,
];

#[derive(Debug, Clone, Copy)]
pub(super) struct Dialect {
    pub(super) delimiter: Delimiter,
    pub(super) decimal: Decimal,
}

impl Dialect {
    /// Also removes Excel's `sep=;` line from the sample.
    pub(super) fn detect(file: &str, sample: &mut Vec<Line>, options: &Options) -> Result<Self> {
        let declared = sample.first().and_then(|line| declared(&line.text));
        if declared.is_some() {
            sample.remove(0);
        }
        let delimiter = match options.delimiter.or(declared) {
            Some(delimiter) => delimiter,
            None => match likeliest(sample) {
                Delimiter::Comma => comma_or_one_column(file, sample, options.decimal)?,
                delimiter => delimiter,
            },
        };
        let mark = match options.decimal {
            Some(mark) => mark,
            None => decimal_mark(file, sample, delimiter)?,
        };
        let given = options.decimal.is_some();
        Ok(Self {
            delimiter,
            decimal: Decimal { mark, given },
        })
    }
}

fn declared(line: &str) -> Option<Delimiter> {
    match line.trim_matches(['"', ' ']).to_ascii_lowercase().as_str() {
        "sep=," => Some(Delimiter::Comma),
        "sep=;" => Some(Delimiter::Semicolon),
        "sep=\t" => Some(Delimiter::Tab),
        "sep=|" => Some(Delimiter::Bar),
        _ => None,
    }
}

/// The cells of a line, or as many as come before a fault.
pub(super) fn spans(line: &Line, by: Delimiter) -> Vec<Span> {
    let mut spans = Vec::new();
    // A fault is reported when the row is read, once the delimiter is known.
    let _ = split(&line.text, by, &mut spans);
    spans
}

/// The first delimiter that makes numbers of more than half as many lines as the best one does.
fn likeliest(sample: &[Line]) -> Delimiter {
    let first_near_best = |score: &dyn Fn(&Line, Delimiter) -> bool| {
        let counts = CANDIDATES.map(|by| sample.iter().filter(|line| score(line, by)).count());
        let best = *counts.iter().max()?;
        counts
            .iter()
            .position(|count| 2 * count > best)
            .map(|i| CANDIDATES[i])
    };
    first_near_best(&gives_numbers)
        // Nothing reads well, so take whatever splits the lines, and let a cell be named as wrong.
        .or_else(|| first_near_best(&|line, by| spans(line, by).len() > 1))
        .unwrap_or(Delimiter::None)
}

/// Whether this delimiter splits the line, finds a number, and leaves no numbers run together.
fn gives_numbers(line: &Line, by: Delimiter) -> bool {
    let spans = spans(line, by);
    let (mut numbers, splits) = (0, spans.len() > 1 || by == Delimiter::None);
    for span in spans {
        let text = span.of(&line.text);
        if is_value(text) {
            numbers += 1;
        } else if !span.quoted && is_several_numbers(text) {
            return false;
        }
    }
    splits && numbers > 0
}

fn is_several_numbers(text: &str) -> bool {
    const SEPARATORS: [char; 5] = [',', ';', '\t', '|', ' '];
    let mut parts = text
        .split(SEPARATORS)
        .filter(|part| !part.is_empty())
        .peekable();
    text.contains(SEPARATORS) && parts.peek().is_some() && parts.all(is_value)
}

/// Lines such as `1,5` are two columns of whole numbers, or one column with a decimal comma.
fn comma_or_one_column(file: &str, sample: &[Line], mark: Option<Mark>) -> Result<Delimiter> {
    let is_number = |line: &Line| {
        let text = line.text.trim();
        is_value(text)
            && !text.contains(['.', '/'])
            && !text.starts_with(',')
            && !text.ends_with(',')
            && text.matches(',').count() <= 1
    };
    let has_value = |line: &Line| {
        spans(line, Delimiter::Comma)
            .iter()
            .any(|span| is_value(span.of(&line.text)))
    };
    let (above, data) = sample.split_at(sample.iter().position(has_value).unwrap_or(0));
    let fractions = || {
        data.iter()
            .map(|line| line.text.split_once(',').map(|(_, after)| after))
    };
    let Some(first) = data.iter().find(|line| line.text.contains(',')) else {
        return Ok(Delimiter::Comma);
    };
    // Three lines could be a 2 × 2 matrix with its header, and are too few for draws.
    if data.len() <= 3 || mark == Some(Mark::Point) || !data.iter().all(is_number) {
        return Ok(Delimiter::Comma);
    }
    match above
        .last()
        .map(|header| spans(header, Delimiter::Comma).len())
    {
        Some(2) => Ok(Delimiter::Comma),
        Some(1) => Ok(Delimiter::None),
        _ if mark == Some(Mark::Comma) => Ok(Delimiter::None),
        // No whole number is written 05, and a second column would not be missing.
        _ if fractions().any(|after| after.is_none_or(|s| s.len() > 1 && s.starts_with('0'))) => {
            Ok(Delimiter::None)
        }
        _ => {
            let cause = format!(
                "`{}` could be two columns or one number\n\
                 Say which with --delimiter comma or --decimal comma.",
                first.text.trim()
            );
            Err(line_error(file, first.number, cause))
        }
    }
}

/// The mark that most of the numbers use, leaving out those like `1,234` that could be thousands.
fn decimal_mark(file: &str, sample: &[Line], by: Delimiter) -> Result<Mark> {
    let (mut points, mut commas, mut any_point, mut doubtful) = (0, 0, false, None);
    for line in sample {
        for (column, span) in (1..).zip(spans(line, by)) {
            let text = span.of(&line.text);
            if !text.contains(['.', ',']) || !is_value(text) {
                continue;
            }
            any_point |= text.contains('.');
            points += usize::from(text.contains('.') && !is_grouped(text, '.'));
            commas += usize::from(text.contains(',') && !is_grouped(text, ','));
            if text.contains(',') {
                doubtful.get_or_insert((line.number, column, text));
            }
        }
    }
    match doubtful {
        _ if commas > points => Ok(Mark::Comma),
        _ if any_point => Ok(Mark::Point),
        // Spreadsheets use semicolons just where the comma is the decimal mark.
        _ if by == Delimiter::Semicolon => Ok(Mark::Comma),
        Some((line, column, text)) => Err(crate::error::Error::Input(format!(
            "{file}, line {line}, column {column}: `{text}` {}",
            super::row::GROUPED
        ))),
        None => Ok(Mark::Point),
    }
}
