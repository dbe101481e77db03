//! Finds an item of a Rust file by its name, so that the sources need no markers.

use anyhow::{Result, anyhow, bail};
use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{ImplItem, Item, TraitItem};

/// A parsed Rust file.
pub(crate) struct Source<'a> {
    lines: Vec<&'a str>,
    items: Vec<Named>,
}

struct Named {
    name: String,
    whole: Span,
    /// The braces of a function.
    body: Option<Span>,
}

impl<'a> Source<'a> {
    pub(crate) fn parse(text: &'a str) -> Result<Self> {
        let file = syn::parse_file(text)
            .map_err(|error| anyhow!("line {}: {error}", error.span().start().line))?;
        let mut items = Vec::new();
        collect(&file.items, "", &mut items);
        Ok(Self {
            lines: text.lines().collect(),
            items,
        })
    }

    /// The item called `name`, with the first paragraph of each doc comment.
    pub(crate) fn item(&self, name: &str) -> Result<String> {
        let span = self.find(name)?.whole;
        Ok(tidy(&self.lines[span.start().line - 1..span.end().line]))
    }

    /// The statements of the function called `name`, without the `Ok(())` that ends a test.
    pub(crate) fn body(&self, name: &str) -> Result<String> {
        match self.find(name)?.body {
            Some(span) if span.end().line > span.start().line + 1 => {
                let body = tidy(&self.lines[span.start().line..span.end().line - 1]);
                Ok(body.strip_suffix("\nOk(())").unwrap_or(&body).into())
            }
            _ => bail!("`{name}` is not a function with a body on lines of its own"),
        }
    }

    fn find(&self, name: &str) -> Result<&Named> {
        let mut found = self.items.iter().filter(|item| item.name == name);
        match (found.next(), found.next()) {
            (Some(item), None) => Ok(item),
            (Some(_), Some(_)) => bail!(
                "several items are called `{name}`; name a method or its `impl Trait for Type`"
            ),
            (None, _) => {
                let names: Vec<&str> = self.items.iter().map(|item| item.name.as_str()).collect();
                bail!(
                    "there is no item `{name}`; the file has {}",
                    names.join(", ")
                )
            }
        }
    }
}

fn collect(items: &[Item], module: &str, found: &mut Vec<Named>) {
    for item in items {
        let mut add = |name: String, whole, body| found.push(Named { name, whole, body });
        let mut plain = |ident: &syn::Ident| add(format!("{module}{ident}"), item.span(), None);
        match item {
            Item::Const(x) => plain(&x.ident),
            Item::Enum(x) => plain(&x.ident),
            Item::Static(x) => plain(&x.ident),
            Item::Struct(x) => plain(&x.ident),
            Item::Type(x) => plain(&x.ident),
            Item::Fn(x) => add(
                format!("{module}{}", x.sig.ident),
                x.span(),
                Some(x.block.span()),
            ),
            Item::Trait(x) => {
                plain(&x.ident);
                for member in &x.items {
                    if let TraitItem::Fn(f) = member {
                        let name = format!("{module}{}::{}", x.ident, f.sig.ident);
                        add(name, f.span(), f.default.as_ref().map(Spanned::span));
                    }
                }
            }
            Item::Impl(x) => {
                let syn::Type::Path(owner) = &*x.self_ty else {
                    continue;
                };
                let owner = format!("{module}{}", last_segment(&owner.path));
                let name = match &x.trait_ {
                    Some((path, _)) => format!("impl {} for {owner}", last_segment(path)),
                    None => format!("impl {owner}"),
                };
                add(name, x.span(), None);
                for member in &x.items {
                    if let ImplItem::Fn(f) = member {
                        add(
                            format!("{owner}::{}", f.sig.ident),
                            f.span(),
                            Some(f.block.span()),
                        );
                    }
                }
            }
            Item::Mod(x) => {
                if let Some((_, inner)) = &x.content {
                    collect(inner, &format!("{module}{}::", x.ident), found);
                }
            }
            _ => {}
        }
    }
}

fn last_segment(path: &syn::Path) -> String {
    path.segments
        .last()
        .map(|segment| segment.ident.to_string())
        .unwrap_or_default()
}

/// Removes the common indent, and what a reader does not need: attributes other than `derive`,
/// and doc comments after their first paragraph.
fn tidy(lines: &[&str]) -> String {
    let indent_of = |line: &&str| line.len() - line.trim_start_matches(' ').len();
    let indent = lines
        .iter()
        .filter(|line| !line.trim().is_empty())
        .map(indent_of)
        .min();
    let mut past_summary = false;
    let mut kept = Vec::new();
    for line in lines {
        let text = line.trim();
        past_summary = text.starts_with("///") && (past_summary || text == "///");
        let is_attribute =
            text.starts_with("#[") && text.ends_with(']') && !text.starts_with("#[derive");
        if !past_summary && !is_attribute {
            kept.push(line.get(indent.unwrap_or(0)..).unwrap_or(""));
        }
    }
    kept.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &str = r#"
/// A walk.
///
/// ```
/// fn step() {}
/// ```
#[derive(Debug)]
pub struct Walk<T>(T);

impl<T> Walk<T> {
    fn new() {}
}

impl<T> theory::Kernel<T> for Walk<T> {
    /// One step.
    #[inline]
    fn step(&self) {
        // A brace in a comment } or a string is no brace.
        let é = "}";

        é.len()
    }
}

impl Walk<f64> {}

mod tests {
    fn new() {}
}
"#;

    fn source() -> Source<'static> {
        Source::parse(FILE).unwrap()
    }

    #[test]
    fn an_item_keeps_only_the_summary_of_its_doc_comment() {
        assert_eq!(
            source().item("Walk").unwrap(),
            "/// A walk.\n#[derive(Debug)]\npub struct Walk<T>(T);"
        );
    }

    #[test]
    fn a_method_is_found_by_its_type_and_loses_its_indent() {
        let step = source().item("Walk::step").unwrap();
        assert!(
            step.starts_with("/// One step.\nfn step(&self) {\n    // A brace"),
            "{step}"
        );
        assert!(step.ends_with("\n\n    é.len()\n}"), "{step}");
        assert_eq!(source().item("tests::new").unwrap(), "fn new() {}");
        assert!(
            source()
                .item("impl Kernel for Walk")
                .unwrap()
                .starts_with("impl<T> theory")
        );
    }

    #[test]
    fn a_body_is_the_same_whatever_the_line_ends() {
        let windows = FILE.replace('\n', "\r\n");
        let body = Source::parse(&windows).unwrap().body("Walk::step").unwrap();
        assert_eq!(body, source().body("Walk::step").unwrap());
        assert!(
            body.starts_with("// A brace") && body.ends_with("é.len()"),
            "{body}"
        );
    }

    #[test]
    fn missing_and_ambiguous_names_are_errors() {
        let message = |result: Result<String>| result.unwrap_err().to_string();
        assert!(message(source().item("step")).contains("Walk::step"));
        assert!(message(source().item("impl Walk")).contains("several"));
        assert!(message(source().body("Walk")).contains("not a function"));
    }
}
