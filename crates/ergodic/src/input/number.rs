//! From a cell's text to a number.

use super::options::Mark;

/// What programs write where a value is missing or could not be computed.
const MISSING: [&str; 18] = [
    "",
    "NA",
    "N/A",
    "<NA>",
    "null",
    "missing",
    "NaN",
    "-NaN",
    "nan(ind)",
    "-nan(ind)",
    "#N/A",
    "#N/D",
    "#NUM!",
    "#DIV/0!",
    "#VALUE!",
    "#REF!",
    "#NAME?",
    "#NULL!",
];

/// A file's decimal mark.
#[derive(Debug, Clone, Copy)]
pub(super) struct Decimal {
    pub(super) mark: Mark,
    /// Whether the user said so. Only then can `1,234` beside `0.5` be taken for thousands.
    pub(super) given: bool,
}

/// Why a cell has no value.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Fault {
    NotANumber,
    /// It may have a thousands separator, as in `1,234`.
    Grouped,
    ZeroDenominator,
}

pub(super) fn is_missing(text: &str) -> bool {
    MISSING.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Whether the text is a value under either decimal mark. An empty cell is not.
pub(super) fn is_value(text: &str) -> bool {
    let reads = |mark| parse(text, Decimal { mark, given: false }) != Err(Fault::NotANumber);
    !text.is_empty() && (reads(Mark::Point) || reads(Mark::Comma))
}

/// A decimal, a fraction or a percentage. A missing value is NaN, and true and false are 1 and 0.
pub(super) fn parse(text: &str, decimal: Decimal) -> Result<f64, Fault> {
    // Nearly every cell is a plain decimal, so try that first.
    let plain = match decimal.mark {
        Mark::Point => text.parse().ok(),
        Mark::Comma if text.contains('.') => None,
        Mark::Comma => text.replace(',', ".").parse().ok(),
    };
    if let Some(x) = plain {
        return Ok(x);
    }
    if is_missing(text) {
        Ok(f64::NAN)
    } else if let Some(percent) = text.strip_suffix('%') {
        Ok(parse_decimal(percent.trim_end(), decimal)? / 100.0)
    } else if let Some((above, below)) = text.split_once(['/', '⁄']) {
        let above = parse_decimal(above.trim_end(), decimal)?;
        let below = parse_decimal(below.trim_start(), decimal)?;
        if below == 0.0 {
            Err(Fault::ZeroDenominator)
        } else {
            Ok(above / below)
        }
    } else {
        parse_decimal(text, decimal).or_else(|fault| symbol(text).ok_or(fault))
    }
}

fn parse_decimal(text: &str, decimal: Decimal) -> Result<f64, Fault> {
    let (mark, other) = match decimal.mark {
        Mark::Point => ('.', ','),
        Mark::Comma => (',', '.'),
    };
    let has_mark = text.contains(mark);
    let separator = if is_grouped(text, other) {
        // Only 1,234 is in doubt, and not 1,234.5 or 1,234,567.
        if !(decimal.given || has_mark || text.matches(other).count() > 1) {
            return Err(Fault::Grouped);
        }
        Some(other)
    } else {
        // Without a decimal mark, 1 234 is more likely two cells than one.
        let space = text.chars().find(|c| c.is_whitespace());
        space
            .filter(|&space| (space != ' ' || has_mark) && space != '\t' && is_grouped(text, space))
    };
    let plain = |c: char| match c {
        _ if Some(c) == separator => None,
        '＋'..='９' => char::from_u32(u32::from(c) + u32::from('0') - u32::from('０')),
        ',' => Some('.'),
        '−' | '–' => Some('-'),
        // Fortran's exponent.
        'D' | 'd' => Some('e'),
        _ => Some(c),
    };
    let mut digits = String::with_capacity(text.len());
    digits.extend(text.chars().filter_map(plain));
    digits.parse().map_err(|_| Fault::NotANumber)
}

/// Whether `separator` could be setting thousands apart, as in `1,234` or `12,345,678.9`.
pub(super) fn is_grouped(text: &str, separator: char) -> bool {
    let text = text.trim_start_matches(['-', '+', '−', '–']);
    let Some((first, rest)) = text.split_once(separator) else {
        return false;
    };
    let whole_part = rest
        .split(|c| c != separator && matches!(c, '.' | ','))
        .next();
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = whole_part.unwrap_or(rest).split(separator);
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// Logical values, and the characters that word processors put in place of a number.
fn symbol(text: &str) -> Option<f64> {
    Some(match text {
        "TRUE" | "True" | "true" => 1.0,
        "FALSE" | "False" | "false" => 0.0,
        "∞" | "+∞" => f64::INFINITY,
        "-∞" | "−∞" => f64::NEG_INFINITY,
        "½" => 1.0 / 2.0,
        "⅓" => 1.0 / 3.0,
        "⅔" => 2.0 / 3.0,
        "¼" => 1.0 / 4.0,
        "¾" => 3.0 / 4.0,
        _ => return None,
    })
}
