//! From a line to its cells.
//!
//! A CSV library would not do: it knows neither runs of spaces, nor a quote after a space, nor
//! the bare comma in `Sigma[1,2]`.

use std::borrow::Cow;

use super::options::Delimiter;

const MOST_COLUMNS: usize = 1_000_000;

/// Where a cell's text lies in its line, without quotes or surrounding spaces.
#[derive(Debug, Clone, Copy)]
pub(super) struct Span {
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) quoted: bool,
}

impl Span {
    fn trimmed(line: &str, start: usize, end: usize, quoted: bool) -> Self {
        let text = line[start..end].trim_start();
        let start = end - text.len();
        Self {
            start,
            end: start + text.trim_end().len(),
            quoted,
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.start == self.end
    }

    pub(super) fn of<'a>(&self, line: &'a str) -> &'a str {
        &line[self.start..self.end]
    }

    /// The text, in which a doubled quote stands for one.
    pub(super) fn unquoted<'a>(&self, line: &'a str) -> Cow<'a, str> {
        match self.of(line) {
            text if self.quoted && text.contains('"') => text.replace("\"\"", "\"").into(),
            text => text.into(),
        }
    }
}

impl Delimiter {
    fn matches(self, byte: u8) -> bool {
        match self {
            Self::Comma => byte == b',',
            Self::Semicolon => byte == b';',
            Self::Tab => byte == b'\t',
            Self::Bar => byte == b'|',
            Self::Space => byte == b' ' || byte == b'\t',
            Self::None => false,
        }
    }
}

/// Fills `spans` with the line's cells. After an error it holds those before the faulty one.
pub(super) fn split(line: &str, by: Delimiter, spans: &mut Vec<Span>) -> Result<(), &'static str> {
    spans.clear();
    let bytes = line.as_bytes();
    let is_padding = |byte: u8| byte == b' ' || (byte == b'\t' && by != Delimiter::Tab);
    let next_delimiter = |from: usize| {
        let found = bytes[from..].iter().position(|&byte| by.matches(byte));
        found.map_or(bytes.len(), |i| from + i)
    };
    let mut start = 0;
    while start <= bytes.len() {
        start += bytes[start..]
            .iter()
            .take_while(|&&byte| is_padding(byte))
            .count();
        if by == Delimiter::Space && start == bytes.len() {
            break;
        } else if spans.len() == MOST_COLUMNS {
            return Err("there are more columns than the limit of 1,000,000");
        }
        let (span, end) = match bytes.get(start) {
            Some(b'"') => {
                let close =
                    closing_quote(bytes, start).ok_or("a quote opens and is never closed")?;
                let end = next_delimiter(close + 1);
                if line[close + 1..end].trim().is_empty() {
                    (Span::trimmed(line, start + 1, close, true), end)
                } else {
                    (Span::trimmed(line, start, end, false), end)
                }
            }
            first => {
                let mut end = next_delimiter(start);
                if first.is_some_and(|&byte| byte >= b'A') {
                    end = closing_bracket(bytes, start, end).map_or(end, next_delimiter);
                } else if by == Delimiter::Space && bytes[end..].starts_with(b" %") {
                    end = next_delimiter(end + 1);
                }
                (Span::trimmed(line, start, end, false), end)
            }
        };
        spans.push(span);
        start = end + 1;
    }
    Ok(())
}

/// The quote that closes the one at `open`, passing over doubled ones.
fn closing_quote(bytes: &[u8], open: usize) -> Option<usize> {
    let mut from = open + 1;
    loop {
        let quote = from + memchr::memchr(b'"', &bytes[from..])?;
        if bytes.get(quote + 1) != Some(&b'"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

/// Where a name such as `Sigma[1,2]` ends, if the delimiter at `end` falls inside its index.
fn closing_bracket(bytes: &[u8], start: usize, end: usize) -> Option<usize> {
    const LONGEST_INDEX: usize = 64;
    let is_bracket = |byte: &u8| matches!(byte, b'[' | b']');
    if bytes[start..end].iter().rfind(|byte| is_bracket(byte)) != Some(&b'[') {
        return None;
    }
    let next = end
        + bytes[end..]
            .iter()
            .take(LONGEST_INDEX)
            .position(is_bracket)?;
    (bytes[next] == b']').then_some(next)
}

/// Whether a quoted cell runs on past the end of the line, whatever the delimiter is.
pub(super) fn ends_inside_quotes(line: &str) -> bool {
    let bytes = line.as_bytes();
    let mut from = 0;
    while let Some(i) = memchr::memchr(b'"', &bytes[from..]) {
        let mut quote = from + i;
        if quote == 0 || b",;\t| ".contains(&bytes[quote - 1]) {
            match closing_quote(bytes, quote) {
                Some(close) => quote = close,
                None => return true,
            }
        }
        from = quote + 1;
    }
    false
}
