//! The options that settle what a file leaves open.

use encoding_rs::Encoding;

/// How to read a file. Each of these is detected unless it is given.
#[derive(Debug, Clone, Default, clap::Args)]
#[command(next_help_heading = "Reading files (detected unless given)")]
#[group(id = "reading")]
pub(crate) struct Options {
    /// What separates the columns
    #[arg(long, value_name = "KIND")]
    pub(super) delimiter: Option<Delimiter>,

    /// The decimal mark
    #[arg(long, value_name = "MARK")]
    pub(super) decimal: Option<Mark>,

    /// The text encoding, such as windows-1250, where the file has no byte-order mark
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub(super) encoding: Option<&'static Encoding>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Delimiter {
    #[value(alias = ",")]
    Comma,
    #[value(alias = ";")]
    Semicolon,
    Tab,
    #[value(alias = "|")]
    Bar,
    // Any run of spaces and tabs.
    Space,
    // The file has a single column.
    None,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Mark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or(
        "try utf-8, utf-16le, windows-1252 (western Europe), windows-1250 (central) or macintosh",
    )
}
