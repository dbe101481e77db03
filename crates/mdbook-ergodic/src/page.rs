//! A page of the book, and the faults found in it.

use std::fmt;

/// A page as its author wrote it.
pub(crate) struct Page {
    /// Its place under the book's source folder, with forward slashes: `4_mh/02_poisson.md`.
    pub(crate) path: String,
    pub(crate) text: String,
}

impl Page {
    pub(crate) fn new(path: &str, text: &str) -> Self {
        Self {
            path: path.replace('\\', "/"),
            text: text.replace("\r\n", "\n"),
        }
    }

    /// The number that starts its folder's name.
    pub(crate) fn part(&self) -> Option<u32> {
        leading_number(self.path.split_once('/')?.0)
    }

    /// `4.2` for `4_mh/02_poisson.md`. The introduction and the appendices have none.
    pub(crate) fn number(&self) -> Option<String> {
        Some(format!(
            "{}.{}",
            self.part()?,
            leading_number(self.path.split_once('/')?.1)?
        ))
    }

    /// The address of another page, seen from this one.
    pub(crate) fn link_to(&self, path: &str) -> String {
        if path == self.path {
            return String::new();
        }
        "../".repeat(self.path.matches('/').count()) + path
    }

    /// A fault at the given byte of this page.
    pub(crate) fn fault(&self, byte: usize, message: impl fmt::Display) -> Fault {
        let line = 1 + self.text[..byte].matches('\n').count();
        Fault {
            path: self.path.clone(),
            line,
            message: format!("{message:#}"),
        }
    }
}

fn leading_number(name: &str) -> Option<u32> {
    name.split_once('_')?.0.parse().ok()
}

/// Something that stops the build, and where it is.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fault {
    path: String,
    line: usize,
    message: String,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.path, self.line, self.message)
    }
}
