//! The directives that show a file of the repository.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::html::{escape, listing};
use crate::scan::first_word;
use crate::source::Source;

/// `{{#code PATH ITEM, …}}`: some items of a Rust file, or all of it.
pub(crate) fn code(root: &Path, argument: &str) -> Result<String> {
    let (path, names) = first_word(argument);
    let text = read_rust(root, path)?;
    if names.is_empty() {
        return Ok(listing(path, "rust", &text));
    }
    let source = Source::parse(&text).context(path.to_string())?;
    let items = names
        .split(',')
        .map(|name| source.item(&name.split_whitespace().collect::<Vec<_>>().join(" ")));
    let items: Vec<String> = items.collect::<Result<_>>().context(path.to_string())?;
    Ok(listing(path, "rust", &items.join("\n\n")))
}

/// `{{#body PATH FUNCTION}}`: the statements of a function.
pub(crate) fn body(root: &Path, argument: &str) -> Result<String> {
    let (path, name) = first_word(argument);
    let text = read_rust(root, path)?;
    let body = Source::parse(&text).and_then(|source| source.body(name));
    Ok(listing(path, "rust", &body.context(path.to_string())?))
}

/// `{{#text PATH LINES}}`: a data file, or its first lines.
pub(crate) fn text(root: &Path, argument: &str) -> Result<String> {
    let (path, limit) = first_word(argument);
    let text = read(root, path)?;
    let limit = match limit {
        "" => usize::MAX,
        _ => limit
            .parse()
            .with_context(|| format!("`{limit}` is not a number of lines"))?,
    };
    let mut lines: Vec<&str> = text.lines().collect();
    if lines.len() > limit {
        lines.splice(limit.., ["…"]);
    }
    Ok(listing(path, "text", &lines.join("\n")))
}

/// `{{#transcript NAME}}`: a command and what it prints, which a test keeps current.
pub(crate) fn transcript(root: &Path, name: &str) -> Result<String> {
    let path = format!("book/transcripts/{name}.txt");
    let text = read(root, &path)?;
    match text.split_once('\n') {
        Some((command, output)) if command.starts_with("$ ") && !output.trim().is_empty() => {
            Ok(listing(command, "text,terminal", output))
        }
        _ => bail!("{path} has no output yet; docs/writing-the-book.md says how to record it"),
    }
}

/// `{{#path PATH}}`: the name of a file or folder that exists.
pub(crate) fn path(root: &Path, path: &str) -> Result<String> {
    ensure!(
        locate(root, path)?.exists(),
        "there is no file or folder {path}"
    );
    // A long path may break after any slash.
    Ok(format!(
        "<code class=\"nohighlight\">{}</code>",
        escape(path).replace('/', "/<wbr>")
    ))
}

fn read_rust(root: &Path, path: &str) -> Result<String> {
    let is_compiled = path.starts_with("crates/") || path.starts_with("book/listings/");
    ensure!(
        is_compiled && path.ends_with(".rs"),
        "`{path}` is not a .rs file under crates/ or book/listings/"
    );
    read(root, path)
}

fn read(root: &Path, path: &str) -> Result<String> {
    let text =
        fs::read_to_string(locate(root, path)?).with_context(|| format!("cannot read {path}"))?;
    Ok(text.replace("\r\n", "\n"))
}

fn locate(root: &Path, path: &str) -> Result<PathBuf> {
    let is_plain = !path.is_empty()
        && !path.starts_with('/')
        && !path.contains(['\\', ':'])
        && !path.contains("..");
    ensure!(
        is_plain,
        "`{path}` is not a path from the root of the repository, with forward slashes"
    );
    ensure!(
        !path.starts_with("solutions"),
        "the book must build without solutions/"
    );
    Ok(root.join(path))
}
