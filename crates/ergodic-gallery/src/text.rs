//! Measuring, wrapping and colouring text for a terminal.

use anstyle::Style;

/// Where text is going: how many columns it may fill, and whether it may carry ANSI colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Terminal {
    pub(crate) width: usize,
    colour: bool,
}

impl Terminal {
    /// No plot fits in fewer columns than this.
    const NARROWEST: usize = 40;

    /// A terminal of so many columns (at least 40), without colour.
    pub fn new(width: usize) -> Self {
        Self {
            width: width.max(Self::NARROWEST),
            colour: false,
        }
    }

    /// The same, with colour on or off.
    #[must_use]
    pub fn with_colour(self, colour: bool) -> Self {
        Self { colour, ..self }
    }

    pub(crate) fn paint(self, style: Style, text: &str) -> String {
        if self.colour && !text.trim().is_empty() {
            format!("{style}{text}{style:#}")
        } else {
            text.to_owned()
        }
    }

    /// The text wrapped and painted; no lines if it is empty.
    pub(crate) fn paragraph(self, style: Style, text: &str) -> Vec<String> {
        let lines = wrap(text, self.width).into_iter();
        let lines = lines.filter(|line| !line.is_empty());
        lines.map(|line| self.paint(style, &line)).collect()
    }
}

/// Joins lines with no spaces at their ends, and no line end after the last.
pub(crate) fn join(lines: &[String]) -> String {
    let lines: Vec<&str> = lines.iter().map(|line| line.trim_end()).collect();
    lines.join("\n")
}

/// The text without the characters that steer a terminal or are not allowed in XML.
pub(crate) fn clean(text: impl Into<String>) -> String {
    let replace = |c: char| match c {
        '\n' | '\r' | '\t' => ' ',
        c if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => char::REPLACEMENT_CHARACTER,
        c => c,
    };
    text.into().chars().map(replace).collect()
}

/// The columns that the text takes.
pub(crate) fn width(text: &str) -> usize {
    textwrap::core::display_width(text)
}

pub(crate) fn wrap(text: &str, width: usize) -> Vec<String> {
    let options =
        textwrap::Options::new(width.max(1)).word_splitter(textwrap::WordSplitter::NoHyphenation);
    // A per cent sign stays with its number.
    let text = text.replace(" %", "\u{a0}%");
    let lines = textwrap::wrap(&text, options).into_iter();
    lines.map(|line| line.replace("\u{a0}%", " %")).collect()
}

/// The text, cut with an ellipsis if it takes more than so many columns.
pub(crate) fn shorten(text: &str, columns: usize) -> String {
    if width(text) <= columns {
        return text.to_owned();
    }
    let mut used = 0;
    let fits = |c: &char| {
        used += width(c.encode_utf8(&mut [0; 4]));
        used < columns
    };
    text.chars().take_while(fits).chain(['…']).collect()
}

pub(crate) fn spaces(count: usize) -> String {
    " ".repeat(count)
}
