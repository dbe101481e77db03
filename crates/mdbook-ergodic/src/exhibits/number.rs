//! Numbers in prose and in formulas.

use anyhow::{Context, Result, bail, ensure};
use mc_basics::Estimate;
use serde::{Deserialize, Serialize};

/// What is known of one quantity.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Number {
    pub(crate) value: Option<f64>,
    pub(crate) error: Option<f64>,
    pub(crate) effective_size: Option<f64>,
    pub(crate) exact: Option<f64>,
    pub(crate) lecture: Option<f64>,
}

/// Digits such as `-20216.3`, `1.87 ± 0.04`, `52%` or `1.2e-9`, ready to be set in type.
pub(crate) struct Numeral(String);

impl Number {
    /// One `field` of this number, or with none its estimate, or failing that its exact value.
    /// `options` may hold a number of significant digits, and `%`.
    pub(crate) fn numeral(&self, field: &str, options: &str) -> Result<Numeral> {
        let (options, scale, unit) = match options.strip_suffix('%') {
            Some(rest) => (rest.trim(), 100.0, "%"),
            None => (options, 1.0, ""),
        };
        let digits = match options.parse() {
            Ok(digits @ 1..=15) => Some(digits),
            _ if options.is_empty() => None,
            _ => bail!("`{options}` is not a number of significant digits from 1 to 15"),
        };
        // An estimate knows how to round its value and its error to match.
        let matched = self
            .value
            .zip(self.error)
            .filter(|&(_, error)| digits.is_none() && error > 0.0);
        let matched = matched.map(|(value, error)| {
            Estimate::independent(value, error, 2)
                .scaled(scale)
                .to_string()
        });
        let (value, error) = matched
            .as_ref()
            .and_then(|both| both.split_once(" ± "))
            .unzip();
        let (x, rounded) = match field {
            "" => (self.value.or(self.exact), matched.as_deref()),
            "value" => (self.value, value),
            "error" => (self.error, error),
            "ess" => (self.effective_size.map(f64::round), None),
            "exact" => (self.exact, None),
            "lecture" => (self.lecture, None),
            _ => bail!("a number has .value, .error, .ess, .exact and .lecture, but no .{field}"),
        };
        let x = x.with_context(|| format!("this number has no .{field}"))? * scale;
        ensure!(x.is_finite(), "this number is {x}");
        let text = match (rounded, digits) {
            (Some(rounded), _) => rounded.to_string(),
            (None, Some(digits)) => significant(x, digits),
            (None, None) if field == "lecture" => without_zeros(&significant(x, 12)),
            (None, None)
                if x.abs() >= 1e3 && x.abs() < 1e15 && (x.abs() < 1e9 || x.fract() == 0.0) =>
            {
                format!("{x:.0}")
            }
            (None, None) => without_zeros(&significant(x, 4)),
        };
        Ok(Numeral(text + unit))
    }
}

/// `x` to so many significant digits, with an exponent if it is very small or very large.
fn significant(x: f64, digits: usize) -> String {
    let scientific = format!("{x:.0$e}", digits - 1);
    let exponent = scientific
        .split_once('e')
        .and_then(|(_, exponent)| exponent.parse::<i32>().ok());
    match (exponent, scientific.parse::<f64>()) {
        (Some(exponent @ -4..=8), Ok(rounded)) => format!(
            "{rounded:.0$}",
            (digits as i32 - 1 - exponent).max(0) as usize
        ),
        _ => scientific,
    }
}

fn without_zeros(digits: &str) -> String {
    let (mantissa, exponent) = digits.split_at(digits.find('e').unwrap_or(digits.len()));
    if mantissa.contains('.') {
        format!(
            "{}{exponent}",
            mantissa.trim_end_matches('0').trim_end_matches('.')
        )
    } else {
        digits.into()
    }
}

impl Numeral {
    /// As HTML.
    pub(crate) fn prose(&self) -> String {
        let text = self.set(",", |exponent| format!(" × 10<sup>{exponent}</sup>"));
        format!(r#"<span class="number">{}</span>"#, text.replace('-', "−"))
    }

    /// As part of a formula.
    pub(crate) fn latex(&self) -> String {
        let text = self.set("{,}", |exponent| format!(r" \times 10^{{{exponent}}}"));
        text.replace('±', r"\pm").replace('%', r"\%")
    }

    /// The bare digits.
    pub(crate) fn plain(&self) -> &str {
        &self.0
    }

    /// Puts `comma` between thousands, and writes each exponent with `power`.
    fn set(&self, comma: &str, power: fn(&str) -> String) -> String {
        let digits = self.0.trim_end_matches('%');
        let terms = digits.split(' ').map(|term| {
            if let Some((mantissa, exponent)) = term.split_once('e') {
                return mantissa.to_string() + &power(exponent);
            }
            let mut term = term.to_string();
            let mut at = term.find('.').unwrap_or(term.len());
            while at > 3 + usize::from(term.starts_with('-')) {
                at -= 3;
                term.insert_str(at, comma);
            }
            term
        });
        terms.collect::<Vec<_>>().join(" ") + &self.0[digits.len()..]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exact(x: f64, options: &str) -> Numeral {
        Number {
            exact: Some(x),
            ..Number::default()
        }
        .numeral("", options)
        .unwrap()
    }

    #[test]
    fn an_exact_value_is_rounded_as_asked() {
        for (x, options, latex) in [
            (1.859_966, "", "1.86"),
            (1.859_966, "6", "1.85997"),
            (0.999_96, "3", "1.00"),
            (0.0, "", "0"),
            (100.0, "", "100"),
            (26_704.0, "", "26{,}704"),
            (-120_216.336, "2", "-120{,}000"),
            (0.527_1, "2%", r"53\%"),
            (1.2e-9, "", r"1.2 \times 10^{-9}"),
            (1e50, "", r"1 \times 10^{50}"),
        ] {
            assert_eq!(exact(x, options).latex(), latex);
        }
        assert!(
            exact(-1.2e-9, "")
                .prose()
                .contains("−1.2 × 10<sup>−9</sup>")
        );
    }

    #[test]
    fn an_estimate_is_rounded_to_match_its_error() {
        let number = Number {
            value: Some(1.873_21),
            error: Some(0.041_77),
            ..Number::default()
        };
        let latex = |field, options| number.numeral(field, options).unwrap().latex();
        assert_eq!(latex("", ""), r"1.873 \pm 0.042");
        assert_eq!(latex("", "%"), r"187.3 \pm 4.2\%");
        assert_eq!(latex("value", ""), "1.873");
        assert_eq!(latex("error", "1"), "0.04");
        for (field, options) in [("exact", ""), ("mean", ""), ("", "0"), ("", "two")] {
            assert!(number.numeral(field, options).is_err(), "{field} {options}");
        }
    }
}
