//! Typesets LaTeX as MathML, which browsers draw with no script.

use anyhow::{Result, anyhow, ensure};
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// The book's notation, as `docs/writing-the-book.md` lists it.
const MACROS: &[(&str, &str)] = &[
    ("E", r"\operatorname{E}"),
    ("Var", r"\operatorname{Var}"),
    ("Cov", r"\operatorname{Cov}"),
    ("Corr", r"\operatorname{Corr}"),
    ("se", r"\operatorname{se}"),
    ("ind", r"\mathbf{1}"),
    ("dd", r"\,\mathrm{d}"),
    ("R", r"\mathbb{R}"),
    ("X", r"\mathcal{X}"),
    ("TV", r"d_{\mathrm{TV}}"),
    ("tmix", r"t_{\mathrm{mix}}"),
    ("neff", r"n_{\mathrm{eff}}"),
    ("Rhat", r"\hat{R}"),
    ("Normal", r"\operatorname{N}"),
    ("Uniform", r"\operatorname{U}"),
];

/// TeX may break a line after these.
const RELATIONS: &[&str] = &["=", "≈", "≤", "≥", "&lt;", "&gt;", "∝", "∼", "→"];

/// Turns formulas into HTML that can stand anywhere in a line of Markdown.
pub(crate) struct Typesetter(LatexToMathML);

impl Typesetter {
    pub(crate) fn new() -> Result<Self> {
        let macros = MACROS
            .iter()
            .map(|&(name, body)| (name.into(), body.into()))
            .collect();
        let converter = LatexToMathML::new(MathCoreConfig {
            macros,
            ..Default::default()
        });
        converter
            .map(Self)
            .map_err(|(error, _, body)| anyhow!("{body}: {}", error.error_message()))
    }

    /// A formula in running text, followed by `trailing` punctuation.
    ///
    /// Browsers never break a line within MathML, so each side of a relation is set apart.
    pub(crate) fn inline(&self, latex: &str, trailing: &str) -> Result<String> {
        let mathml = self.convert(latex, MathDisplay::Inline)?;
        let row = mathml
            .trim_start_matches("<math>")
            .trim_end_matches("</math>");
        let parts =
            split_after_relations(row).join(r#"</math></span><wbr><span class="maths"><math>"#);
        Ok(shield(&format!(
            r#"<span class="maths"><math>{parts}</math>{trailing}</span>"#
        )))
    }

    /// A formula on a line of its own.
    pub(crate) fn display(&self, latex: &str) -> Result<String> {
        Ok(shield(&self.convert(latex, MathDisplay::Block)?))
    }

    fn convert(&self, latex: &str, display: MathDisplay) -> Result<String> {
        let formula = latex.split_whitespace().collect::<Vec<_>>().join(" ");
        ensure!(!formula.is_empty(), "this formula is empty");
        let has_comment = formula.replace(r"\%", "").contains('%');
        ensure!(
            !has_comment,
            "% would hide the rest of the formula `{formula}`; write \\%"
        );
        let converted = self.0.convert_with_local_state(&formula, display);
        let converted =
            converted.map_err(|e| anyhow!("{} in the formula `{formula}`", e.error_message()))?;
        ensure!(
            !converted.warnings.has_any(),
            "the formula `{formula}` refers to nothing"
        );
        Ok(mend(converted.mathml))
    }
}

/// Works round two faults of Chromium: it sets a prime too small and high, which the style sheet
/// corrects, and it drops a `\big)` that has a power below the line.
fn mend(mathml: String) -> String {
    let marked = ['′', '″', '‴'].iter().fold(mathml, |mathml, prime| {
        mathml.replace(
            &format!("<mo>{prime}"),
            &format!(r#"<mo class="prime">{prime}"#),
        )
    });
    // An empty neighbour stops the power from passing its own size on to the bracket.
    let mut stretches = marked.split("<mo minsize=");
    let start = stretches.next().unwrap_or_default().to_string();
    stretches.fold(start, |done, rest| {
        done + "<mrow><mo minsize=" + &rest.replacen("</mo>", "</mo><mi></mi></mrow>", 1)
    })
}

/// Cuts a row of MathML after each relation that is outside all brackets and elements.
fn split_after_relations(row: &str) -> Vec<&str> {
    let (mut parts, mut start, mut end) = (Vec::new(), 0, 0);
    let (mut elements, mut brackets) = (0, 0);
    for stretch in row.split_inclusive('>') {
        end += stretch.len();
        let (text, tag) = stretch.split_once('<').unwrap_or((stretch, ""));
        if tag.starts_with('/') {
            elements -= 1;
        } else if !tag.ends_with("/>") {
            elements += 1;
        }
        match text {
            "(" | "[" | "{" => brackets += 1,
            ")" | "]" | "}" => brackets -= 1,
            _ => {}
        }
        if elements == 0 && brackets == 0 && RELATIONS.contains(&text) && end < row.len() {
            parts.push(&row[start..end]);
            start = end;
        }
    }
    parts.push(&row[start..]);
    parts
}

/// Markdown still reads the text between inline tags, so its punctuation becomes entities.
fn shield(html: &str) -> String {
    let mut shielded = String::with_capacity(html.len());
    let mut in_tag = false;
    for c in html.chars() {
        match c {
            '<' | '>' => in_tag = c == '<',
            '&' | ';' | '#' => {}
            _ if !in_tag && c.is_ascii_punctuation() => {
                shielded += &format!("&#{};", u32::from(c));
                continue;
            }
            _ => {}
        }
        shielded.push(c);
    }
    shielded
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inline(latex: &str) -> Result<String> {
        Typesetter::new()?.inline(latex, "")
    }

    #[test]
    fn a_line_may_break_only_at_an_outer_relation() {
        let breaks = |latex| inline(latex).unwrap().matches("<wbr>").count();
        assert_eq!(breaks(r"a = b \le c"), 2);
        assert_eq!(breaks(r"\Pr(X = 1)"), 0);
        assert_eq!(breaks(r"\sum_{i=1}^n \, x_i"), 0);
        assert_eq!(breaks(r"\Pr(X = 1) \, < 1"), 1);
    }

    #[test]
    fn nothing_is_left_for_markdown_to_read() {
        let html = inline(r"a[b](c) \text{*d* \_e\_ | f}").unwrap();
        assert!(!html.contains(['[', '*', '_', '|']), "{html}");
    }

    #[test]
    fn a_bad_formula_is_an_error() {
        for latex in [
            r"\frac{1}",
            r"\nosuch",
            "x^",
            "{x",
            " ",
            "95 % of x",
            r"\eqref{gone}",
        ] {
            assert!(inline(latex).is_err(), "{latex}");
        }
    }

    #[test]
    fn every_macro_can_be_typeset() {
        for (name, _) in MACROS {
            assert!(inline(&format!(r"\{name} x")).is_ok(), "{name}");
        }
    }
}
