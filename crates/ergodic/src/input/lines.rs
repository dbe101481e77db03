//! The lines of a file that hold cells, however they end.

use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs::Encoding;

use super::encoding::{self, CodePage};
use super::options::Delimiter;
use super::row::line_error;
use super::split::{self, Span};
use crate::error::{Error, Result};

const LONGEST_LINE: usize = 64 << 20;
/// Samplers write a few dozen comments in a row. Any beyond this many are not kept.
const COMMENTS_KEPT: usize = 1000;
/// A name in quotes may be wrapped over a few lines, as in a spreadsheet's header.
const LINES_IN_A_NAME: usize = 8;

/// A line that holds cells.
#[derive(Debug, Default)]
pub(super) struct Line {
    /// Its place in the file, counted from 1 as an editor does.
    pub(super) number: u64,
    pub(super) text: String,
    /// The comments since the last such line, without their `#`.
    pub(super) comments: Vec<String>,
    /// Whether a blank line comes between the last such line and this one.
    pub(super) after_gap: bool,
}

impl Line {
    pub(super) fn split(&self, file: &str, by: Delimiter, spans: &mut Vec<Span>) -> Result<()> {
        split::split(&self.text, by, spans).map_err(|cause| {
            let (number, column) = (self.number, spans.len() + 1);
            Error::Input(format!("{file}, line {number}, column {column}: {cause}"))
        })
    }
}

pub(super) struct Lines {
    name: String,
    source: BufReader<Box<dyn Read>>,
    code_page: CodePage,
    bytes: Vec<u8>,
    count: u64,
    /// The last line ended in CR, so an LF that follows belongs to it.
    after_cr: bool,
}

impl Lines {
    pub(super) fn new(
        name: &str,
        source: impl Read + 'static,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self> {
        let source = encoding::decoded(source, encoding);
        let source = source.map_err(Error::file("read", Path::new(name)))?;
        Ok(Self {
            name: name.to_owned(),
            source: BufReader::with_capacity(1 << 16, source),
            code_page: CodePage::default(),
            bytes: Vec::new(),
            count: 0,
            after_cr: false,
        })
    }

    pub(super) fn name(&self) -> &str {
        &self.name
    }

    pub(super) fn note(&self) -> Option<String> {
        self.code_page.note()
    }

    /// The first lines: many if they are short, and enough to pass a title if they are long.
    pub(super) fn sample(&mut self) -> Result<Vec<Line>> {
        let (mut sample, mut bytes) = (Vec::new(), 0);
        while sample.len() < 4 || (sample.len() < 500 && bytes < 1 << 18) {
            let mut line = Line::default();
            if !self.read(&mut line)? {
                break;
            }
            bytes += line.text.len();
            sample.push(line);
        }
        Ok(sample)
    }

    /// Reads the next line that holds cells, or returns false at the end of the file.
    pub(super) fn read(&mut self, line: &mut Line) -> Result<bool> {
        line.comments.clear();
        line.after_gap = false;
        loop {
            line.text.clear();
            if !self.append_line(&mut line.text)? {
                return Ok(false);
            }
            if is_blank(&line.text) {
                line.after_gap = true;
            } else if let Some(comment) = comment(&line.text) {
                if line.comments.len() < COMMENTS_KEPT {
                    line.comments.push(comment.to_owned());
                }
            } else {
                break;
            }
        }
        line.number = self.count;
        for _ in 1..LINES_IN_A_NAME {
            if !split::ends_inside_quotes(&line.text) {
                break;
            }
            line.text.push(' ');
            self.append_line(&mut line.text)?;
        }
        Ok(true)
    }

    /// Appends the text up to the next LF, CR or CRLF, or returns false at the end of the file.
    fn append_line(&mut self, text: &mut String) -> Result<bool> {
        self.bytes.clear();
        loop {
            let buffer = self
                .source
                .fill_buf()
                .map_err(Error::file("read", Path::new(&self.name)))?;
            if buffer.is_empty() {
                if self.bytes.is_empty() {
                    return Ok(false);
                }
                break;
            }
            if std::mem::take(&mut self.after_cr) && buffer[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = memchr::memchr3(b'\n', b'\r', 0, buffer);
            let (length, ending) = (end.unwrap_or(buffer.len()), end.map(|i| buffer[i]));
            self.bytes.extend_from_slice(&buffer[..length]);
            self.source.consume(length + usize::from(ending.is_some()));
            if ending == Some(0) {
                return Err(self.error("there is a zero byte, so this is not text: save it as CSV"));
            } else if self.bytes.len() > LONGEST_LINE {
                return Err(self.error("the line is longer than the limit of 64 MiB"));
            } else if ending.is_some() {
                self.after_cr = ending == Some(b'\r');
                break;
            }
        }
        self.count += 1;
        let line = self.code_page.decode(&self.bytes, self.source.buffer());
        // Byte-order marks also turn up where files were joined, and DOS ended a file with Ctrl-Z.
        text.push_str(
            line.trim_start_matches('\u{feff}')
                .trim_end_matches('\u{1a}'),
        );
        Ok(true)
    }

    fn error(&self, cause: &str) -> Error {
        line_error(&self.name, self.count + 1, cause)
    }
}

/// An empty row, a rule such as `---|---`, or the fence round a table copied from Markdown.
fn is_blank(text: &str) -> bool {
    let is_filler = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"');
    let is_rule = |c: char| is_filler(c) || matches!(c, '-' | '=' | ':' | '+');
    match text.trim_start_matches(is_filler).as_bytes() {
        // This is how pandas writes a missing value in a single column.
        [] => text != "\"\"",
        [b'`', b'`', b'`', ..] => true,
        [b'-' | b'=' | b':' | b'+', b'-' | b'=' | b':', ..] => text.chars().all(is_rule),
        _ => false,
    }
}

/// What follows the `#`, unless that begins a cell: a column headed `#`, or an error like `#N/A`.
fn comment(text: &str) -> Option<&str> {
    let text = text.trim_start();
    let rest = text
        .strip_prefix('#')
        .or_else(|| text.strip_prefix("\"# "))?;
    let comment = rest.trim_end_matches([',', ';', '\t', '"']).trim();
    let first_cell = text.split([',', ';', '\t', ' ']).next().unwrap_or(text);
    let heads_a_column = rest.starts_with([',', ';', '\t']) && !comment.is_empty();
    (!heads_a_column && !super::number::is_missing(first_cell)).then_some(comment)
}

/// Whether more than `limit` lines hold a digit and no `#`. It decodes and splits nothing.
pub(super) fn more_than(source: impl Read, limit: u64) -> io::Result<bool> {
    let mut source = BufReader::with_capacity(1 << 20, source);
    let (mut count, mut settled) = (0, false);
    while count <= limit {
        let buffer = source.fill_buf()?;
        if buffer.is_empty() {
            return Ok(false);
        }
        let mut rest = buffer;
        while !rest.is_empty() {
            let next = if settled {
                memchr::memchr2(b'\n', b'\r', rest)
            } else {
                rest.iter()
                    .position(|&byte| byte.is_ascii_digit() || byte == b'#')
            };
            let Some(i) = next else { break };
            count += u64::from(rest[i].is_ascii_digit());
            (settled, rest) = (!settled, &rest[i + 1..]);
        }
        let length = buffer.len();
        source.consume(length);
    }
    Ok(true)
}
