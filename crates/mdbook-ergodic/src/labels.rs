//! Numbers the figures, tables, theorems and equations, so that any page can refer to them.

use std::collections::HashMap;

use anyhow::{Context, Result};

use crate::page::{Fault, Page};
use crate::scan::{Piece, Token, first_word};

/// Something numbered, such as Figure 4.2.
pub(crate) struct Label {
    kind: &'static str,
    name: Option<String>,
    page: String,
    byte: usize,
    number: String,
}

impl Label {
    /// The `id` of its element.
    pub(crate) fn anchor(&self) -> String {
        format!(
            "{}-{}",
            self.kind,
            self.name.as_ref().unwrap_or(&self.number).replace('/', "-")
        )
    }

    /// What the reader sees: `Figure 4.2`, or `(4.2)` for an equation.
    pub(crate) fn title(&self) -> String {
        match self.kind {
            "equation" => format!("({})", self.number),
            kind => format!(
                "{}{}\u{a0}{}",
                kind[..1].to_uppercase(),
                &kind[1..],
                self.number
            ),
        }
    }
}

/// Every label of the book, in order.
#[derive(Default)]
pub(crate) struct Labels {
    labels: Vec<Label>,
    /// How many there are of each kind in each part.
    counts: HashMap<(String, &'static str), usize>,
}

impl Labels {
    /// Numbers what is on the next page. Each part counts from 1.
    pub(crate) fn add_page(&mut self, page: &Page, pieces: &[Piece], faults: &mut Vec<Fault>) {
        let prefix = match page.part() {
            Some(part) => format!("{part}."),
            None if page.path.starts_with("appendices/") => "A.".into(),
            None => String::new(),
        };
        for piece in pieces {
            let Some((kind, name)) = numbered(&piece.token) else {
                continue;
            };
            // A figure or a table may be shown again on a later page.
            let may_repeat = matches!(kind, "figure" | "table");
            let mut twins = self.named(kind, name.unwrap_or_default());
            if let Some(twin) = twins.find(|twin| !may_repeat || twin.page == page.path) {
                let message = format!("{} already has a {kind} of this name", twin.page);
                faults.push(page.fault(piece.bytes.start, message));
            }
            drop(twins);
            let count = self.counts.entry((prefix.clone(), kind)).or_default();
            *count += 1;
            self.labels.push(Label {
                kind,
                name: name.map(String::from),
                page: page.path.clone(),
                byte: piece.bytes.start,
                number: format!("{prefix}{count}"),
            });
        }
    }

    /// The label of the piece that starts at `byte`.
    pub(crate) fn at(&self, page: &Page, byte: usize) -> Result<&Label> {
        let found = self
            .labels
            .iter()
            .find(|label| label.page == page.path && label.byte == byte);
        found.context("this has no number")
    }

    /// A Markdown link to the `kind` called `name`, on this page if it is here.
    pub(crate) fn link(&self, from: &Page, kind: &str, name: &str) -> Result<String> {
        let nearest = self
            .named(kind, name)
            .min_by_key(|label| label.page != from.path);
        let label = nearest.with_context(|| format!("no page has a {kind} called `{name}`"))?;
        Ok(format!(
            "[{}]({}#{})",
            label.title(),
            from.link_to(&label.page),
            label.anchor()
        ))
    }

    fn named(&self, kind: &str, name: &str) -> impl Iterator<Item = &Label> {
        self.labels
            .iter()
            .filter(move |label| label.kind == kind && label.name.as_deref() == Some(name))
    }
}

/// The kind of a token that gets a number, and its name if it has one.
fn numbered<'a>(token: &Token<'a>) -> Option<(&'static str, Option<&'a str>)> {
    let (kind, argument) = match *token {
        Token::Display {
            label: Some(name), ..
        } => return Some(("equation", Some(name))),
        Token::Directive { name, argument } => (name, argument),
        Token::Open { kind, argument } => (kind, argument),
        _ => return None,
    };
    let (word, _) = first_word(argument);
    Some(match kind {
        "figure" | "interactive" => ("figure", Some(word)),
        "table" => ("table", Some(word)),
        "theorem" => ("theorem", word.strip_prefix('#')),
        "definition" => ("definition", word.strip_prefix('#')),
        "algorithm" => ("algorithm", word.strip_prefix('#')),
        _ => return None,
    })
}
