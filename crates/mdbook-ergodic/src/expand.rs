//! Turns the pieces of a page into the Markdown and HTML that mdbook renders.

use std::path::Path;

use anyhow::{Result, bail, ensure};

use crate::exercises::Exercises;
use crate::exhibits::Store;
use crate::html::escape;
use crate::include;
use crate::labels::Labels;
use crate::maths::Typesetter;
use crate::page::{Fault, Page};
use crate::scan::{Piece, Token, first_word, scan};

/// All that a page may draw on.
pub(crate) struct Expander<'a> {
    pub(crate) root: &'a Path,
    pub(crate) exercises: &'a Exercises<'a>,
    pub(crate) labels: &'a Labels,
    pub(crate) store: &'a Store,
    pub(crate) typesetter: &'a Typesetter,
}

/// A `:::` block that is still open.
struct Block<'a> {
    kind: &'a str,
    byte: usize,
    closing: &'static str,
}

impl Expander<'_> {
    /// The finished page. What cannot be expanded is left out, and added to `faults`.
    pub(crate) fn page(&self, page: &Page, pieces: &[Piece], faults: &mut Vec<Fault>) -> String {
        let mut output = String::new();
        let mut open = Vec::new();
        for piece in pieces {
            match self.piece(page, piece, &mut open) {
                Ok(text) => output += &text,
                Err(error) => faults.push(page.fault(piece.bytes.start, error)),
            }
        }
        for block in open {
            faults.push(page.fault(
                block.byte,
                format!("this {} is never closed by :::", block.kind),
            ));
        }
        output
    }

    fn piece<'a>(
        &self,
        page: &Page,
        piece: &Piece<'a>,
        open: &mut Vec<Block<'a>>,
    ) -> Result<String> {
        let byte = piece.bytes.start;
        match piece.token {
            Token::Directive { name, argument } if !is_inline(name) => {
                let (before, after) = (&page.text[..byte], &page.text[piece.bytes.end..]);
                let is_alone = before.rsplit('\n').next() == Some("")
                    && after.lines().next().unwrap_or("").trim().is_empty();
                ensure!(
                    is_alone,
                    "{{{{#{name}}}}} needs a line of its own, with no indent"
                );
                self.block_directive(page, byte, name, argument)
            }
            Token::Display {
                latex,
                label: Some(_),
            } => {
                let label = self.labels.at(page, byte)?;
                let (anchor, title, formula) =
                    (escape(&label.anchor()), label.title(), self.display(latex)?);
                Ok(format!(
                    r#"<span class="display" id="{anchor}">{formula}<span class="tag">{title}</span></span>"#
                ))
            }
            Token::Open {
                kind: "answer",
                argument,
            } => {
                let Some(question) = open.last_mut().filter(|block| block.kind == "question")
                else {
                    bail!("an answer belongs inside a question, before the question's :::")
                };
                (question.kind, question.closing) = ("answer", "</details></div>");
                Ok(format!(
                    "\n<details><summary>Answer</summary>\n\n{}",
                    self.inline(page, argument)?
                ))
            }
            Token::Open { kind, argument } => {
                // The block is open even if it is faulty, so that its ::: is no second fault.
                let closing = if is_exhibit(kind) {
                    "</figcaption></figure>"
                } else {
                    "</div>"
                };
                open.push(Block {
                    kind,
                    byte,
                    closing,
                });
                self.opening(page, byte, kind, argument)
            }
            Token::Close => match open.pop() {
                None => bail!("this ::: closes nothing"),
                Some(Block {
                    kind: "question", ..
                }) => bail!("this question has no `::: answer`"),
                Some(block) => Ok(format!("\n{}\n", block.closing)),
            },
            _ => self.inline_token(page, &piece.token),
        }
    }

    /// Expands a title, which may hold formulas and numbers.
    fn inline(&self, page: &Page, text: &str) -> Result<String> {
        scan(text)
            .iter()
            .map(|piece| self.inline_token(page, &piece.token))
            .collect()
    }

    fn inline_token(&self, page: &Page, token: &Token) -> Result<String> {
        match *token {
            Token::Text(text) => Ok(text.into()),
            Token::Inline { latex, trailing } => {
                self.typesetter.inline(&self.with_numbers(latex)?, trailing)
            }
            Token::Display { latex, label: None } => Ok(format!(
                r#"<span class="display">{}</span>"#,
                self.display(latex)?
            )),
            Token::Directive {
                name: "number",
                argument,
            } => Ok(self.store.number(argument)?.prose()),
            Token::Directive {
                name: "path",
                argument,
            } => include::path(self.root, argument),
            Token::Directive {
                name: "exercise",
                argument,
            } => self.exercises.mention(page, argument),
            Token::Directive {
                name: "ref",
                argument,
            } => {
                let (kind, name) = first_word(argument);
                self.labels.link(page, kind, name)
            }
            Token::Broken(why) => bail!(why),
            _ => bail!("a title holds only text, formulas, numbers and references"),
        }
    }

    fn display(&self, latex: &str) -> Result<String> {
        let mathml = self.typesetter.display(&self.with_numbers(latex)?)?;
        Ok(format!(r#"<span class="scrolls">{mathml}</span>"#))
    }

    /// Fills in each `{{#number}}` of a formula.
    fn with_numbers(&self, latex: &str) -> Result<String> {
        let Some((before, rest)) = latex.split_once("{{#number") else {
            return Ok(latex.into());
        };
        let Some((argument, after)) = rest.split_once("}}") else {
            bail!("this directive is never closed by }}}}")
        };
        Ok(format!(
            "{before}{}{}",
            self.store.number(argument)?.latex(),
            self.with_numbers(after)?
        ))
    }

    fn block_directive(
        &self,
        page: &Page,
        byte: usize,
        name: &str,
        argument: &str,
    ) -> Result<String> {
        match name {
            "code" => include::code(self.root, argument),
            "body" => include::body(self.root, argument),
            "text" => include::text(self.root, argument),
            "transcript" => include::transcript(self.root, argument),
            "exercises" => self.exercises.section(page, argument),
            _ if is_exhibit(name) => {
                let (opening, caption) = self.exhibit(page, byte, name, argument)?;
                Ok(format!(
                    "{opening}{}\n\n</figcaption></figure>\n\n",
                    escape(&caption)
                ))
            }
            _ => {
                bail!("there is no directive {{{{#{name}}}}}; docs/writing-the-book.md lists them")
            }
        }
    }

    /// The start of a block, up to where the author's text goes on.
    fn opening(&self, page: &Page, byte: usize, kind: &str, argument: &str) -> Result<String> {
        let run_in = |anchor: &str, heading: &str, title: &str| -> Result<String> {
            let title = match title {
                "" => String::new(),
                _ => format!(" ({})", self.inline(page, title)?),
            };
            Ok(format!(
                "\n<div class=\"block {kind}\"{anchor}>\n\n<span class=\"heading\"><b>{heading}</b>{title}.</span>"
            ))
        };
        match kind {
            "theorem" | "definition" | "algorithm" => {
                let label = self.labels.at(page, byte)?;
                let title = if argument.starts_with('#') {
                    first_word(argument).1
                } else {
                    argument
                };
                run_in(
                    &format!(" id=\"{}\"", escape(&label.anchor())),
                    &label.title(),
                    title,
                )
            }
            "proof" => run_in("", "Proof", argument),
            "note" => run_in("", "Note", argument),
            "pitfall" => run_in("", "Pitfall", argument),
            "question" => run_in("", "Question", argument),
            _ if is_exhibit(kind) => Ok(self.exhibit(page, byte, kind, argument)?.0),
            _ => bail!("there is no block `{kind}`; docs/writing-the-book.md lists them"),
        }
    }

    /// A figure or table up to the start of its caption, and the caption that it comes with.
    fn exhibit(
        &self,
        page: &Page,
        byte: usize,
        kind: &str,
        name: &str,
    ) -> Result<(String, String)> {
        let shown = self.store.shown(kind, name)?;
        let label = self.labels.at(page, byte)?;
        let (anchor, title, html) = (escape(&label.anchor()), label.title(), &shown.html);
        let opening = format!(
            "\n<figure class=\"{kind}\" id=\"{anchor}\">{html}<figcaption>\n\n<b>{title}.</b> "
        );
        Ok((opening, shown.caption.clone()))
    }
}

fn is_inline(directive: &str) -> bool {
    matches!(directive, "number" | "ref" | "path" | "exercise")
}

fn is_exhibit(kind: &str) -> bool {
    matches!(kind, "figure" | "table" | "interactive")
}
