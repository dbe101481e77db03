//! Numbers and lists, as the explanations show them.

use ergodic_gallery::format::{count, significant};

/// A table on the terminal stops after this many rows.
pub(super) const ROWS: usize = 20;
/// Where to find the rows that a table leaves out.
pub(super) const THE_REST: &str = "--json and --out give them all.";

pub(super) fn number(x: f64) -> String {
    significant(x, 6)
}

/// A probability that is known to be neither 0 nor 1, and must not be rounded to either.
pub(super) fn uncertain(p: f64) -> String {
    match number(p).as_str() {
        "0" => "< 1e-300".to_owned(),
        "1" => "> 0.999999".to_owned(),
        text => text.to_owned(),
    }
}

/// `1 step`, `1,024 steps`.
pub(super) fn steps(t: u64) -> String {
    format!("{} step{}", count(t), if t == 1 { "" } else { "s" })
}

/// The values as fractions, to check homework against, if all have small denominators and not all
/// are whole.
pub(super) fn fractions(values: impl IntoIterator<Item = f64>) -> Option<Vec<String>> {
    let fractions: Vec<String> = values.into_iter().map(fraction).collect::<Option<_>>()?;
    fractions
        .iter()
        .any(|text| text.contains('/'))
        .then_some(fractions)
}

/// A number falls this close to such a fraction by chance less than once in 10,000 times.
fn fraction(x: f64) -> Option<String> {
    (1..=5000).map(f64::from).find_map(|below| {
        let above = (x * below).round();
        let fits = above < 1e6 && (above / below - x).abs() <= 1e-14 * x;
        fits.then(|| {
            if below == 1.0 {
                format!("{above}")
            } else {
                format!("{above}/{below}")
            }
        })
    })
}

/// The positions of the `most` largest weights, in their own order.
pub(super) fn heaviest(weights: &[f64], most: usize) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..weights.len()).collect();
    // Single precision lets equal weights tie, so that the first of them are chosen.
    positions.sort_by(|&i, &j| (weights[j] as f32).total_cmp(&(weights[i] as f32)));
    positions.truncate(most);
    positions.sort_unstable();
    positions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_are_given_only_where_every_value_is_one() {
        assert_eq!(
            fractions([21.0 / 73.0, 0.0, 2.0]).unwrap(),
            ["21/73", "0", "2"]
        );
        assert_eq!(fractions([0.5, 1e-17]), None);
        assert_eq!(fractions([0.5, 1.0 / 3.0 + 1e-12]), None);
        assert_eq!(fractions([0.0, 1.0]), None);
    }
}
