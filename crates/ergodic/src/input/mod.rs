//! The one reader for a user's files: tables of numbers, as people really save them.
//!
//! A [`Reader`] looks at the first lines to learn how the file is written, and then hands out one
//! [`Row`] at a time, so a file of any length takes little memory. `docs/files.md` has the rules.
//!
//! | Module | Its job |
//! | --- | --- |
//! | `encoding` | bytes to text |
//! | `lines` | text to lines, without blank lines and comments |
//! | `split` | a line to cells |
//! | `number` | a cell to a number |
//! | `dialect` | which delimiter, and which decimal mark |
//! | `layout` | where the table starts, and whether it has a header |
//! | `row` | cells that know their place, for messages |

mod dialect;
mod encoding;
mod layout;
mod lines;
mod number;
mod options;
mod row;
mod split;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use self::dialect::Dialect;
use self::layout::Layout;
use self::lines::{Line, Lines};
pub(crate) use self::options::Options;
pub(crate) use self::row::{Cell, Row, plural};
use self::split::Span;
use crate::error::{Error, Result};

/// The rows of one file's table, from its header if it has one.
pub(crate) struct Reader {
    lines: Lines,
    /// The lines that were read to learn the dialect, and are still to be handed out.
    sample: VecDeque<Line>,
    dialect: Dialect,
    layout: Layout,
    /// The comments above the table.
    preamble: Vec<String>,
    /// The file's path and about how many rows it has, unless it is a stream.
    size: Option<(PathBuf, u64)>,
    line: Line,
    spans: Vec<Span>,
}

impl Reader {
    /// Opens a file, or standard input for `-`. A file with no numbers in it is an error.
    pub(crate) fn open(path: &Path, options: &Options) -> Result<Self> {
        if path == Path::new("-") {
            if io::IsTerminal::is_terminal(&io::stdin()) {
                crate::output::note(
                    "Type or paste the table; end with Ctrl-D (Ctrl-Z on Windows).",
                );
            }
            return Self::new("standard input", io::stdin(), options);
        }
        let name = path.display().to_string();
        if path.is_dir() {
            return Err(Error::Input(format!(
                "{name} is a folder: name a file in it"
            )));
        }
        let file = File::open(path).map_err(Error::file("read", path))?;
        let metadata = file.metadata().map_err(Error::file("read", path))?;
        let mut reader = Self::new(&name, file, options)?;
        if metadata.is_file() {
            let lengths = reader.sample.iter().map(|line| line.text.len() + 1);
            let shortest = lengths.min().unwrap_or(1) as u64;
            reader.size = Some((path.to_owned(), metadata.len() / shortest + 1));
        }
        Ok(reader)
    }

    /// Reads from any source of bytes. Messages call it `name`.
    pub(crate) fn new(name: &str, source: impl Read + 'static, options: &Options) -> Result<Self> {
        let mut lines = Lines::new(name, source, options.encoding)?;
        let mut sample = lines.sample()?;
        let dialect = Dialect::detect(name, &mut sample, options)?;
        let layout = Layout::detect(name, &sample, dialect)?;
        let above = sample.iter().take(layout.start + 1);
        let preamble = above.flat_map(|line| line.comments.clone()).collect();
        let table = sample.into_iter().enumerate().skip(layout.start);
        let table = table.filter(|&(i, _)| Some(i) != layout.units);
        Ok(Self {
            lines,
            sample: table.map(|(_, line)| line).collect(),
            dialect,
            layout,
            preamble,
            size: None,
            line: Line::default(),
            spans: Vec::new(),
        })
    }

    /// The file's name, as messages give it.
    pub(crate) fn name(&self) -> &str {
        self.lines.name()
    }

    /// Whether the first row is plainly one of names. Names that are all numbers look like data.
    pub(crate) fn has_header(&self) -> bool {
        self.layout.has_header
    }

    /// How many cells the rows of data near the top have. The header may have one fewer, where
    /// the first column names the rows.
    pub(crate) fn width(&self) -> usize {
        self.layout.width
    }

    /// The comments above the table, without their `#`.
    pub(crate) fn preamble(&self) -> &[String] {
        &self.preamble
    }

    /// The names in the last comment above the table, if there is one for each column.
    /// NumPy's `savetxt` writes its header so.
    pub(crate) fn names_in_comment(&self) -> Option<Vec<String>> {
        let text = self.preamble.last()?;
        let mut spans = Vec::new();
        split::split(text, self.dialect.delimiter, &mut spans).ok()?;
        let is_name = |span: &Span| {
            let name = span.of(text);
            !(name.is_empty() || name.ends_with([':', '=']) || number::is_value(name))
        };
        let names = spans.iter().map(|span| span.unquoted(text).into_owned());
        (spans.len() == self.width() && spans.iter().all(is_name)).then(|| names.collect())
    }

    /// The next row, or `None` at the end. Empty cells past the table's width are dropped, but
    /// whether the row has the right length is for the caller to check.
    pub(crate) fn next_row(&mut self) -> Result<Option<Row<'_>>> {
        if let Some(line) = self.sample.pop_front() {
            self.line = line;
        } else if !self.lines.read(&mut self.line)? {
            return Ok(None);
        }
        let file = self.lines.name();
        self.line
            .split(file, self.dialect.delimiter, &mut self.spans)?;
        let Layout { indent, width, .. } = self.layout;
        let skipped = self
            .spans
            .iter()
            .take(indent)
            .take_while(|span| span.is_empty())
            .count();
        while self.spans.len() > skipped + width && self.spans.last().is_some_and(Span::is_empty) {
            self.spans.pop();
        }
        Ok(Some(Row::new(
            file,
            &self.line,
            &self.spans[skipped..],
            skipped,
            self.dialect.decimal,
        )))
    }

    /// Whether the file has more than `limit` rows, found far sooner than by reading them.
    /// A stream cannot be looked ahead in, so for one the caller must count as it reads.
    pub(crate) fn has_more_rows_than(&self, limit: u64) -> Result<bool> {
        match &self.size {
            Some((path, about)) if *about > limit => {
                let limit = limit + self.layout.start as u64 + 2;
                let file = File::open(path).map_err(Error::file("read", path))?;
                lines::more_than(file, limit).map_err(Error::file("read", path))
            }
            _ => Ok(false),
        }
    }

    /// What was guessed or passed over, for the user to check. Ask after the last row.
    pub(crate) fn notes(&self) -> Vec<String> {
        let notes = self
            .lines
            .note()
            .into_iter()
            .chain(self.layout.notes.clone());
        notes
            .map(|note| format!("{}: {note}", self.name()))
            .collect()
    }

    /// An error about the file as a whole.
    pub(crate) fn error(&self, cause: impl Display) -> Error {
        Error::Input(format!("{}: {cause}", self.name()))
    }
}
