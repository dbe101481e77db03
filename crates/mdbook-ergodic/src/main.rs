//! The preprocessor of the Ergodic book. mdbook runs it through cargo, as `book.toml` says.
//!
//! It typesets the mathematics, includes code by name, and runs the library crates for every
//! figure, table and number. `docs/writing-the-book.md` is its manual.

mod build;
mod exercises;
mod exhibits;
mod expand;
mod html;
mod include;
mod labels;
mod links;
mod maths;
mod page;
mod players;
mod protocol;
mod scan;
mod source;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use anyhow::{Result, bail};

const USAGE: &str = "mdbook runs this program with no arguments. For authors:
  mdbook-ergodic names             the exhibits that a page can draw on
  mdbook-ergodic names EXHIBIT…    their figures, tables and numbers";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[String]) -> Result<()> {
    let output = match arguments.split_first() {
        None => protocol::preprocess(&io::read_to_string(io::stdin())?)?.to_string(),
        Some((command, exhibits)) if command == "names" => exhibits::names(exhibits)?,
        Some(_) => bail!(USAGE),
    };
    match io::stdout().write_all(output.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
