//! Cuts a page into plain Markdown, formulas, directives and the fences of blocks.
//!
//! This runs before any Markdown parser, which would take a formula's `_` and `\{` for its own.

use std::ops::Range;

/// What a stretch of a page is.
#[derive(Debug, PartialEq)]
pub(crate) enum Token<'a> {
    /// Markdown that is passed on as it is, code included.
    Text(&'a str),
    /// `$latex$`, with the punctuation that follows it and must stay on its line.
    Inline { latex: &'a str, trailing: &'a str },
    /// `$$latex$$`, numbered if `{#label}` follows.
    Display {
        latex: &'a str,
        label: Option<&'a str>,
    },
    /// `{{#name argument}}`.
    Directive { name: &'a str, argument: &'a str },
    /// `::: kind argument`.
    Open { kind: &'a str, argument: &'a str },
    /// `:::`.
    Close,
    /// Something that cannot be read, and why.
    Broken(&'static str),
}

/// A token and its place in the page.
#[derive(Debug)]
pub(crate) struct Piece<'a> {
    pub(crate) token: Token<'a>,
    pub(crate) bytes: Range<usize>,
}

/// The pieces of `page`, in order. Together they cover all of it.
pub(crate) fn scan(page: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    let mut push = |token, bytes| pieces.push(Piece { token, bytes });
    let (mut text_start, mut at) = (0, 0);
    while at < page.len() {
        let rest = &page[at..];
        let starts_line = at == 0 || page[..at].ends_with('\n');
        let whole_line = if starts_line { fence(rest) } else { None };
        let (token, length) = whole_line.unwrap_or_else(|| within_line(rest));
        if let Some(token) = token {
            if text_start < at {
                push(Token::Text(&page[text_start..at]), text_start..at);
            }
            push(token, at..at + length);
            text_start = at + length;
        }
        at += length;
    }
    if text_start < at {
        push(Token::Text(&page[text_start..]), text_start..at);
    }
    pieces
}

/// A token, or `None` for more plain text, and its length in bytes.
type Found<'a> = (Option<Token<'a>>, usize);

/// Reads the fence of a block, or a whole fenced piece of code, at the start of a line.
fn fence(rest: &str) -> Option<Found<'_>> {
    let line = rest.lines().next()?;
    if let Some(heading) = line.trim().strip_prefix(":::") {
        let token = match first_word(heading) {
            ("", _) => Token::Close,
            (kind, argument) => Token::Open { kind, argument },
        };
        return Some((Some(token), line.len()));
    }

    let opening = line.trim_start();
    let mark = opening.chars().next().filter(|c| matches!(c, '`' | '~'))?;
    let language = opening.trim_start_matches(mark);
    let marks = &opening[..opening.len() - language.len()];
    if marks.len() < 3 || language.contains('`') {
        return None;
    }
    let mut length = 0;
    for (index, line) in rest.split_inclusive('\n').enumerate() {
        length += line.len();
        if index > 0 && line.trim().starts_with(marks) && line.trim().chars().all(|c| c == mark) {
            let is_rust = matches!(
                language.trim().split([',', ' ']).next(),
                Some("rust" | "rs")
            );
            let why = "Rust typed into a page is never compiled; \
                       put it in book/listings and include it with {{#code}} or {{#body}}";
            return Some((is_rust.then_some(Token::Broken(why)), length));
        }
    }
    Some((
        Some(Token::Broken("this code fence is never closed")),
        line.len(),
    ))
}

/// Reads whatever starts at `rest`, anywhere in a line.
fn within_line(rest: &str) -> Found<'_> {
    let broken = |why, length| (Some(Token::Broken(why)), length);
    let first = rest.chars().next().map_or(1, char::len_utf8);

    if rest.starts_with('\\') && rest[1..].starts_with(|c: char| c.is_ascii_punctuation()) {
        (None, 2)
    } else if rest.starts_with("<!--") {
        (None, rest.find("-->").map_or(4, |end| end + 3))
    } else if rest.starts_with('`') {
        let marks = &rest[..rest.len() - rest.trim_start_matches('`').len()];
        let code = closed_by(&rest[marks.len()..], marks);
        (
            None,
            code.map_or(marks.len(), |code| code.len() + 2 * marks.len()),
        )
    } else if let Some(after) = rest.strip_prefix("{{#") {
        let Some(inside) = closed_by(after, "}}") else {
            return broken("this directive is never closed by }}", 3);
        };
        let (name, argument) = first_word(inside);
        (Some(Token::Directive { name, argument }), inside.len() + 5)
    } else if let Some(after) = rest.strip_prefix("$$") {
        let Some(latex) = closed_by(after, "$$") else {
            return broken("this $$ is not closed before the next blank line", 2);
        };
        let tail = after[latex.len() + 2..].strip_prefix(" {#");
        let label = tail.and_then(|tail| closed_by(tail, "}"));
        let length = latex.len() + 4 + label.map_or(0, |label| label.len() + 4);
        (Some(Token::Display { latex, label }), length)
    } else if let Some(after) = rest.strip_prefix('$') {
        // A space before the closing $ nearly always means that it opens the next formula.
        let Some(latex) = closed_by(after, "$").filter(|latex| latex.trim() == *latex) else {
            return broken(
                "this $ is not closed, or has a space just inside; \\$ is a dollar",
                1,
            );
        };
        let tail = &after[latex.len() + 1..];
        let trailing =
            &tail[..tail.len() - tail.trim_start_matches(['.', ',', ';', ':', '?']).len()];
        (
            Some(Token::Inline { latex, trailing }),
            latex.len() + 2 + trailing.len(),
        )
    } else {
        (None, first)
    }
}

/// The text before `closer`, if that comes within the same paragraph.
fn closed_by<'a>(text: &'a str, closer: &str) -> Option<&'a str> {
    let (end, _) = text
        .match_indices(closer)
        .find(|&(at, _)| closer != "$" || !text[..at].ends_with('\\'))?;
    let inside = &text[..end];
    let mut later_lines = inside.split_inclusive('\n').skip(1);
    let has_blank_line = later_lines.any(|line| line.ends_with('\n') && line.trim().is_empty());
    (!has_blank_line).then_some(inside)
}

/// Splits off the first word. Both parts are trimmed, and either may be empty.
pub(crate) fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim();
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim())
}

#[cfg(test)]
mod tests {
    use super::Token::*;
    use super::*;

    fn tokens(page: &str) -> Vec<Token<'_>> {
        scan(page).into_iter().map(|piece| piece.token).collect()
    }

    #[test]
    fn code_comments_and_escapes_hide_dollars_and_directives() {
        for page in [
            "`$x$` and `` ` {{#a}} ``",
            "```console\n$ cargo test\n::: note\n```\n",
            "- item\n\n  ~~~\n  df$x\n  ~~~",
            "<!-- $ -->",
            r"costs \$5, \{{#not this}}",
        ] {
            assert_eq!(tokens(page), [Text(page)]);
        }
    }

    #[test]
    fn a_formula_keeps_lines_that_markdown_would_take_for_a_list() {
        let expected = Display {
            latex: "\na\n- b\n",
            label: Some("gap"),
        };
        assert_eq!(tokens("$$\na\n- b\n$$ {#gap}"), [expected]);
    }

    #[test]
    fn punctuation_stays_with_its_formula() {
        let formula = Inline {
            latex: "π_i",
            trailing: ",",
        };
        assert_eq!(tokens("é $π_i$, so"), [Text("é "), formula, Text(" so")]);
    }

    #[test]
    fn a_lost_dollar_does_not_swallow_the_prose() {
        for page in [
            "$x and $y$",
            "$x\n\ny",
            "$$x\n \ny",
            "{{#figure a",
            "```\nx",
        ] {
            assert!(matches!(tokens(page)[0], Broken(_)), "{page}");
        }
    }

    #[test]
    fn the_pieces_cover_every_prefix_of_a_page() {
        let page = "é\\é $a$. $$b$$ {#c} {{#d e}}\n::: f g\n`h`\n```rust\n```\n:::\n<!-- i -->\\";
        for (end, _) in page.char_indices() {
            let prefix = &page[..end];
            let joined: String = scan(prefix).into_iter().map(|p| &prefix[p.bytes]).collect();
            assert_eq!(joined, prefix);
        }
    }
}
