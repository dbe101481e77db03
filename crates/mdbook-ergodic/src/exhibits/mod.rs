//! Everything computed that a page can show: the gallery's worked examples, the book's own
//! exhibits in `parts`, and the interactive figures.

mod cache;
mod exhibit;
mod gallery;
mod number;
mod parts;
mod render;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::panic::catch_unwind;

use anyhow::{Context, Result, anyhow, bail};
use rayon::prelude::*;

use self::cache::Cache;
pub(crate) use self::exhibit::{Exhibit, Shown};
use self::number::Numeral;
use crate::page::Page;
use crate::players;
use crate::scan::first_word;

/// An exhibit's name, and the function that computes it.
pub(crate) type Entry = (&'static str, fn() -> Result<Exhibit>);

/// The exhibits that a book may need, computed.
pub(crate) struct Store(BTreeMap<&'static str, Result<Exhibit>>);

impl Store {
    /// Computes each exhibit whose name is on some page.
    pub(crate) fn for_pages(pages: &[Page]) -> Result<Self> {
        let is_named = |name: &str| {
            let is_interactive = players::names().contains(&name);
            let mention = if is_interactive {
                name.into()
            } else {
                format!("{name}/")
            };
            pages.iter().any(|page| page.text.contains(&mention))
        };
        Self::compute(is_named)
    }

    fn compute(is_wanted: impl Fn(&str) -> bool) -> Result<Self> {
        let mut names = all_names();
        if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
            bail!("two exhibits are called `{}`", pair[0]);
        }
        names.retain(|name| is_wanted(name));
        let cache = Cache::beside_program()?;
        let exhibits = names
            .into_par_iter()
            .map(|name| (name, cache.get(name, || compute(name))));
        Ok(Self(exhibits.collect()))
    }

    /// The `figure` or `table` called `exhibit/name`, or an `interactive` figure.
    pub(crate) fn shown(&self, kind: &str, name: &str) -> Result<&Shown> {
        match kind {
            "figure" => self.find(kind, name, |exhibit| &exhibit.figures),
            "table" => self.find(kind, name, |exhibit| &exhibit.tables),
            _ if players::names().contains(&name) => {
                self.find(kind, &format!("{name}/{name}"), |exhibit| &exhibit.figures)
            }
            _ => bail!(
                "there is no interactive figure `{name}`; there are {}",
                players::names().join(", ")
            ),
        }
    }

    /// The number that `exhibit/name.field options` asks for.
    pub(crate) fn number(&self, argument: &str) -> Result<Numeral> {
        let (address, options) = first_word(argument);
        // A name may hold a decimal point, as in `normal-0.5`, but a field is all letters.
        let split = address
            .rsplit_once('.')
            .filter(|(_, field)| field.chars().all(char::is_alphabetic));
        let (name, field) = split.unwrap_or((address, ""));
        let number = self.find("number", name, |exhibit| &exhibit.numbers)?;
        number.numeral(field, options).context(name.to_string())
    }

    fn find<T>(
        &self,
        kind: &str,
        address: &str,
        shelf: fn(&Exhibit) -> &BTreeMap<String, T>,
    ) -> Result<&T> {
        let (owner, name) = address
            .split_once('/')
            .with_context(|| format!("a {kind} is named as exhibit/name, not `{address}`"))?;
        let shelf = shelf(self.exhibit(owner)?);
        shelf.get(name).with_context(|| {
            let names: Vec<&str> = shelf.keys().map(String::as_str).collect();
            format!(
                "`{owner}` has no {kind} `{name}`; its {kind}s are [{}]",
                names.join(", ")
            )
        })
    }

    fn exhibit(&self, name: &str) -> Result<&Exhibit> {
        let found = self.0.get(name).with_context(|| {
            format!(
                "there is no exhibit `{name}`; there are {}",
                all_names().join(", ")
            )
        })?;
        found
            .as_ref()
            .map_err(|error| anyhow!("the exhibit `{name}` failed: {error:#}"))
    }
}

/// For authors: the names of all exhibits, or all that the `wanted` ones hold.
pub(crate) fn names(wanted: &[String]) -> Result<String> {
    if wanted.is_empty() {
        return Ok(all_names().join("\n") + "\n");
    }
    let store = Store::compute(|name| wanted.iter().any(|other| other == name))?;
    let mut text = String::new();
    for owner in wanted {
        let exhibit = store.exhibit(owner)?;
        for (name, shown) in &exhibit.figures {
            let directive = if name == owner {
                format!("interactive {name}")
            } else {
                format!("figure {owner}/{name}")
            };
            writeln!(text, "{{{{#{directive}}}}}  {}", shown.caption)?;
        }
        for (name, shown) in &exhibit.tables {
            writeln!(text, "{{{{#table {owner}/{name}}}}}  {}", shown.caption)?;
        }
        for (name, number) in &exhibit.numbers {
            write!(text, "{{{{#number {owner}/{name}}}}}")?;
            for field in ["", "exact", "lecture", "ess"] {
                if let Ok(numeral) = number.numeral(field, "") {
                    let dot = if field.is_empty() { "" } else { " ." };
                    write!(text, " {dot}{field} {}", numeral.plain())?;
                }
            }
            text.push('\n');
        }
    }
    Ok(text)
}

/// In alphabetical order.
fn all_names() -> Vec<&'static str> {
    let own = parts::entries().map(|entry| entry.0);
    let mut names: Vec<&str> = gallery::names()
        .chain(own)
        .chain(players::names())
        .collect();
    names.sort_unstable();
    names
}

fn compute(name: &str) -> Result<Exhibit> {
    let outcome = catch_unwind(|| {
        if let Some((_, run)) = parts::entries().find(|entry| entry.0 == name) {
            run()
        } else if let Some(shown) = players::shown(name) {
            Ok(Exhibit {
                figures: [(name.into(), shown?)].into(),
                ..Exhibit::new()
            })
        } else {
            gallery::run(name)
        }
    });
    outcome.unwrap_or_else(|_| bail!("it panicked, as printed above"))
}
