//! Checks that every link leads somewhere, and that no page fetches anything from outside.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use pulldown_cmark::{BrokenLink, Event, LinkType, Options, Parser, Tag, TagEnd};

use crate::page::{Fault, Page};
use crate::scan::{Piece, Token};

/// The Markdown extensions that mdbook turns on.
const MARKDOWN: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_SMART_PUNCTUATION)
    .union(Options::ENABLE_DEFINITION_LIST);

/// The anchors of each page, by its path.
pub(crate) struct Targets<'a> {
    pub(crate) anchors: HashMap<&'a str, HashSet<String>>,
    /// The book's source folder, where pictures and other files may lie.
    pub(crate) source: &'a Path,
}

impl Targets<'_> {
    /// Adds a fault for each broken link that the author wrote on `page`.
    pub(crate) fn check(&self, page: &Page, pieces: &[Piece], faults: &mut Vec<Fault>) {
        let text = without_formulas(page, pieces);
        let mut undefined = Vec::new();
        let note_undefined = |link: BrokenLink| {
            // Brackets by themselves are ordinary prose.
            if link.link_type != LinkType::Shortcut {
                undefined.push(page.fault(
                    link.span.start,
                    format!("no link is defined as [{}]", link.reference),
                ));
            }
            None
        };
        let parser = Parser::new_with_broken_link_callback(&text, MARKDOWN, Some(note_undefined));
        for (event, bytes) in parser.into_offset_iter() {
            let outcome = match &event {
                Event::Start(Tag::Link {
                    link_type: LinkType::Email,
                    ..
                }) => Ok(()),
                Event::Start(Tag::Link { dest_url, .. }) => self.follow(page, dest_url),
                Event::Start(Tag::Image { dest_url, .. }) => self.fetch(page, dest_url),
                Event::Html(html) | Event::InlineHtml(html) => attributes(html, "href")
                    .try_for_each(|address| self.follow(page, address))
                    .and(attributes(html, "src").try_for_each(|address| self.fetch(page, address))),
                _ => Ok(()),
            };
            faults.extend(outcome.err().map(|error| page.fault(bytes.start, error)));
        }
        faults.append(&mut undefined);
    }

    fn fetch(&self, from: &Page, address: &str) -> Result<()> {
        ensure!(
            !is_external(address),
            "`{address}` would be fetched from the network"
        );
        self.follow(from, address)
    }

    fn follow(&self, from: &Page, address: &str) -> Result<()> {
        ensure!(!address.is_empty(), "this link has no address");
        if is_external(address) {
            return Ok(());
        }
        let (file, anchor) = address.split_once('#').unwrap_or((address, ""));
        let path = resolve(&from.path, file)
            .with_context(|| format!("`{address}` leads out of the book"))?;
        match self.anchors.get(path.as_str()) {
            Some(anchors) if anchor.is_empty() || anchors.contains(anchor) => Ok(()),
            Some(_) => bail!("{path} has no heading or label `#{anchor}`"),
            None if path.ends_with(".md") => bail!("SUMMARY.md has no page {path}"),
            None if self.source.join(&path).is_file() => Ok(()),
            None => bail!("the book has no file {path}"),
        }
    }
}

/// The `id` of everything on a finished page, headings named as mdbook names them.
pub(crate) fn anchors(markdown: &str) -> HashSet<String> {
    let mut anchors = HashSet::new();
    let mut heading: Option<String> = None;
    for event in Parser::new_ext(markdown, MARKDOWN) {
        match event {
            Event::Start(Tag::Heading { id: Some(id), .. }) => _ = anchors.insert(id.to_string()),
            Event::Start(Tag::Heading { .. } | Tag::DefinitionListTitle) => {
                heading = Some(String::new())
            }
            Event::Text(text) | Event::Code(text) => {
                heading.iter_mut().for_each(|h| h.push_str(&text))
            }
            Event::End(TagEnd::Heading(_) | TagEnd::DefinitionListTitle) => {
                let Some(text) = heading.take() else { continue };
                let words = text.trim().to_lowercase().replace(char::is_whitespace, "-");
                let id = words.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "");
                let (mut unique, mut repeats) = (id.clone(), 0);
                while !anchors.insert(unique) {
                    repeats += 1;
                    unique = format!("{id}-{repeats}");
                }
            }
            Event::Html(html) | Event::InlineHtml(html) => {
                anchors.extend(attributes(&html, "id").map(String::from))
            }
            _ => {}
        }
    }
    anchors
}

/// The page with each formula and directive overwritten, so that `f[x](y)` is no link and every
/// byte keeps its place.
fn without_formulas(page: &Page, pieces: &[Piece]) -> String {
    let overwritten = pieces.iter().map(|piece| match piece.token {
        Token::Text(_) | Token::Open { .. } => page.text[piece.bytes.clone()].to_string(),
        _ => "x".repeat(piece.bytes.len()),
    });
    overwritten.collect()
}

/// The values of the attribute `name` in a piece of HTML.
fn attributes<'a>(html: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    html.match_indices(name).filter_map(move |(at, _)| {
        let value = html[at + name.len()..].strip_prefix('=')?;
        let quote = value.chars().next().filter(|c| matches!(c, '"' | '\''))?;
        html[..at]
            .ends_with(char::is_whitespace)
            .then(|| value[1..].split(quote).next())?
    })
}

fn is_external(address: &str) -> bool {
    ["https://", "http://", "//", "mailto:"]
        .iter()
        .any(|scheme| address.starts_with(scheme))
}

/// The path that `relative` names when read on the page `from`.
fn resolve(from: &str, relative: &str) -> Option<String> {
    let mut path: Vec<&str> = from.split('/').collect();
    if !relative.is_empty() {
        path.pop();
        for step in relative.split('/') {
            match step {
                "." => {}
                ".." => _ = path.pop()?,
                _ => path.push(step),
            }
        }
    }
    Some(path.join("/"))
}
