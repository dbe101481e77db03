//! What mdbook and a preprocessor say to each other: the book as JSON, in and out.

use std::path::PathBuf;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::build::build;
use crate::page::Page;

/// Takes mdbook's `[context, book]`, and gives the book with every page finished.
pub(crate) fn preprocess(input: &str) -> Result<Value> {
    let (context, mut book): (Value, Value) =
        serde_json::from_str(input).context("expected a book from mdbook on standard input")?;
    let root = PathBuf::from(
        context["root"]
            .as_str()
            .context("mdbook gave no root folder")?,
    );
    let source = context["config"]["book"]["src"].as_str().unwrap_or("src");
    let items = book
        .get_mut("items")
        .context("the book needs mdbook 0.5: cargo install mdbook --version ^0.5 --locked")?;

    let mut pages = Vec::new();
    for_each_page(items, &mut |_, page| pages.push(page));
    let mut finished = build(&root, source, &pages)?.into_iter();
    for_each_page(items, &mut |chapter, page| {
        chapter["content"] = finished.next().into();
        if let (Some(number), Some(name)) = (page.number(), chapter["name"].as_str()) {
            chapter["name"] = format!("{number}\u{2002}{name}").into();
        }
    });
    Ok(book)
}

/// Visits each chapter that has a file, in reading order.
fn for_each_page(items: &mut Value, visit: &mut impl FnMut(&mut Value, Page)) {
    for item in items.as_array_mut().into_iter().flatten() {
        let Some(chapter) = item.get_mut("Chapter") else {
            continue;
        };
        if let (Some(path), Some(text)) = (chapter["path"].as_str(), chapter["content"].as_str()) {
            let page = Page::new(path, text);
            visit(chapter, page);
        }
        for_each_page(&mut chapter["sub_items"], visit);
    }
}
