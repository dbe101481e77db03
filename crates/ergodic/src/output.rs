//! All that the command prints: results on standard output, warnings on standard error.
//!
//! Text may always carry colour. The streams remove it where there is no terminal or `NO_COLOR`
//! is set, and translate it for old Windows consoles. A user's names go through
//! [`crate::names::plain`] first.

use std::fmt::Display;
use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use ergodic_gallery::{Figure, Table, Terminal};
use serde::Serialize;

use crate::error::{Error, Result};
use crate::names;

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();
pub(crate) const GOOD: Style = AnsiColor::Green.on_default();
pub(crate) const CAUTION: Style = AnsiColor::Yellow.on_default();
pub(crate) const BAD: Style = AnsiColor::Red.on_default().bold();
/// Something that the reader can type.
pub(crate) const COMMAND: Style = AnsiColor::Cyan.on_default();

/// The text in the given style.
pub(crate) fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// Standard output.
pub(crate) struct Output {
    stream: AutoStream<io::Stdout>,
}

impl Output {
    pub(crate) fn new() -> Self {
        Self {
            stream: anstream::stdout(),
        }
    }

    /// Whether colour reaches the reader.
    pub(crate) fn has_colour(&self) -> bool {
        self.stream.current_choice() != ColorChoice::Never
    }

    /// The columns to fill: the terminal's, within a readable range, or 80 in a file or pipe.
    pub(crate) fn width(&self) -> usize {
        columns(terminal_size::terminal_size_of(io::stdout()))
    }

    /// Prints the text as it is, with no line end added.
    pub(crate) fn text(&mut self, text: impl Display) -> Result<()> {
        self.stream
            .write_all(text.to_string().as_bytes())
            .and_then(|()| self.stream.flush())
            .map_err(Error::Output)
    }

    /// Prints the text as it is, and ends the line.
    pub(crate) fn line(&mut self, text: impl Display) -> Result<()> {
        self.text(format_args!("{text}\n"))
    }

    pub(crate) fn blank(&mut self) -> Result<()> {
        self.text("\n")
    }

    pub(crate) fn heading(&mut self, text: impl Display) -> Result<()> {
        self.paragraph(paint(BOLD, text))
    }

    /// Prints prose, wrapped to the terminal.
    pub(crate) fn paragraph(&mut self, text: impl Display) -> Result<()> {
        self.item("", text)
    }

    /// Prints prose after a marker such as `"- "`, with later lines indented to match.
    pub(crate) fn item(&mut self, marker: &str, text: impl Display) -> Result<()> {
        self.line(wrap(marker, &text.to_string(), self.width()))
    }

    pub(crate) fn table(&mut self, table: &Table) -> Result<()> {
        self.line(table.to_terminal(self.terminal()))
    }

    pub(crate) fn figure(&mut self, figure: &Figure) -> Result<()> {
        self.line(figure.to_terminal(self.terminal()))
    }

    fn terminal(&self) -> Terminal {
        Terminal::new(self.width()).with_colour(self.has_colour())
    }

    /// Prints one JSON document. Undefined and infinite numbers become `null`.
    pub(crate) fn json(&mut self, document: &impl Serialize) -> Result<()> {
        let text = serde_json::to_string_pretty(document).map_err(|e| Error::Output(e.into()))?;
        // Past the colour filter, which would drop a delete character from a user's name.
        writeln!(io::stdout(), "{text}").map_err(Error::Output)
    }
}

/// Tells the user, on standard error, of something that the command did besides its results.
pub(crate) fn note(message: impl Display) {
    to_stderr("", message);
}

/// Warns on standard error.
pub(crate) fn warn(message: impl Display) {
    to_stderr(&paint(CAUTION.bold(), "warning: "), message);
}

/// Reports on standard error why the command stopped.
pub(crate) fn error(message: impl Display) {
    to_stderr(&paint(BAD, "error: "), message);
}

/// Messages quote files and arguments, so they are made plain here, once for all callers.
fn to_stderr(label: &str, message: impl Display) {
    let lines: Vec<_> = message.to_string().lines().map(names::plain).collect();
    let message = lines.join("\n");
    let text = match terminal_size::terminal_size_of(io::stderr()) {
        // In a log, a message is easier to search for when it is not wrapped.
        None => format!("{label}{message}"),
        size => wrap(label, &message, columns(size)),
    };
    // If standard error is closed there is nowhere left to say so.
    let _ = writeln!(anstream::stderr(), "{text}");
}

/// How the user starts this program, for messages that suggest a command.
pub(crate) fn program() -> &'static str {
    // Cargo names the package in the environment of the programs that it runs.
    if std::env::var_os("CARGO_PKG_NAME").is_some_and(|name| name == "ergodic") {
        "cargo ergodic"
    } else {
        "ergodic"
    }
}

fn columns(size: Option<(terminal_size::Width, terminal_size::Height)>) -> usize {
    size.map_or(80, |(width, _)| usize::from(width.0).clamp(40, 100))
}

/// Breaks lines at spaces only, so that paths and options can still be copied whole.
pub(crate) fn wrap(marker: &str, text: &str, width: usize) -> String {
    let indent = " ".repeat(textwrap::core::display_width(marker));
    let options = textwrap::Options::new(width)
        .initial_indent(marker)
        .subsequent_indent(&indent)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(text, options)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_hangs_under_the_marker_and_keeps_options_whole() {
        let text = wrap("- ", "try again with --burn-in 500", 24);
        assert_eq!(text, "- try again with\n  --burn-in 500");
    }

    #[test]
    fn colour_takes_no_room_in_a_line() {
        let text = format!("{} two", paint(BAD, "one"));
        assert_eq!(wrap("", &text, 7), text);
    }
}
