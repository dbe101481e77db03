//! Numbers and values as a verdict shows them.

use std::fmt::Debug;

/// A number to about four significant figures.
pub(crate) fn number(x: f64) -> String {
    let size = x.abs();
    if x == 0.0 || !x.is_finite() || (x.fract() == 0.0 && size < 1e6) {
        format!("{}", x + 0.0)
    } else if (1e-4..1e6).contains(&size) {
        format!("{x:.*}", (3.0 - size.log10().floor()).max(0.0) as usize)
    } else {
        format!("{x:.3e}")
    }
}

/// A value as Rust writes it, cut short if it is long.
pub(crate) fn show(value: &(impl Debug + ?Sized)) -> String {
    printable(&format!("{value:?}"), 240)
}

/// At most `width` characters of `text`, with nothing that could steer a terminal.
pub(crate) fn printable(text: &str, width: usize) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut shown: String = characters.by_ref().take(width).collect();
    if characters.next().is_some() {
        shown.push('…');
    }
    shown
}

pub(super) fn percent(share: f64) -> String {
    let digits = if share > 0.0 && share < 1e-3 { 4 } else { 2 };
    format!("{:.digits$}%", 100.0 * share)
}

/// As in 200,000.
pub(super) fn thousands(n: usize) -> String {
    if n < 1000 {
        n.to_string()
    } else {
        format!("{},{:03}", thousands(n / 1000), n % 1000)
    }
}

/// The text with its first letter in capitals.
pub(super) fn sentence(text: &str) -> String {
    let mut characters = text.chars();
    characters
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(characters)
        .collect()
}
