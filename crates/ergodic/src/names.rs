//! Keeps the names in a user's files as plain text, wherever they are written.

use std::collections::HashSet;

/// The name with every character that could steer a terminal written out, as in `\u{1b}`.
pub(crate) fn plain(name: &str) -> String {
    let mut text = String::with_capacity(name.len());
    for c in name.chars() {
        // Besides the control characters: line separators, and marks that reorder a line.
        if c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            text.extend(c.escape_default());
        } else {
            text.push(c);
        }
    }
    text
}

/// The name as a CSV field that a spreadsheet will not run as a formula.
///
/// Quoting is left to the CSV writer. Do not pass numbers: a minus sign would make them text.
pub(crate) fn csv_text(name: &str) -> String {
    let text = plain(name);
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text
    }
}

/// Makes file names from a user's names: valid on every system, with no folder part, and distinct
/// even where the file system ignores case.
#[derive(Debug, Default)]
pub(crate) struct FileNames {
    taken: HashSet<String>,
}

impl FileNames {
    /// Leaves room for a suffix within the 255 bytes that file systems allow.
    const LONGEST: usize = 48;

    /// A stem not given before: `theta[1,2]` becomes `theta_1_2`, and then `theta_1_2-2`.
    pub(crate) fn stem(&mut self, name: &str) -> String {
        let words: Vec<&str> = name
            .split(|c: char| !(c.is_alphanumeric() || c == '-'))
            .filter(|word| !word.is_empty())
            .collect();
        let joined = words.join("_");
        // A leading hyphen would read as an option in a shell.
        let letters = joined.trim_start_matches(['-', '_']).chars();
        let mut base: String = letters.take(Self::LONGEST).collect();
        if base.is_empty() {
            base.push_str("unnamed");
        } else if is_windows_device(&base) {
            base.push('_');
        }

        let mut stem = base.clone();
        let mut copy = 1;
        while !self.taken.insert(folded(&stem)) {
            copy += 1;
            stem = format!("{base}-{copy}");
        }
        stem
    }
}

/// Going through upper case first also folds `ς` with `σ`, and `µ` (micro) with `μ` (mu).
fn folded(stem: &str) -> String {
    stem.to_uppercase().to_lowercase()
}

/// Windows opens a device, not a file, for `con.svg` or `com1.csv`.
fn is_windows_device(stem: &str) -> bool {
    let stem = stem.to_ascii_lowercase();
    let port = stem.strip_prefix("com").or(stem.strip_prefix("lpt"));
    matches!(stem.as_str(), "con" | "prn" | "aux" | "nul")
        || port.is_some_and(|n| n.chars().count() == 1 && n.chars().all(char::is_numeric))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_are_written_out_and_accents_kept() {
        assert_eq!(plain("a\u{1b}[2J\nb\u{202e}"), r"a\u{1b}[2J\nb\u{202e}");
        assert_eq!(plain("São Paulo θ[1]"), "São Paulo θ[1]");
    }

    #[test]
    fn a_formula_stays_text_in_a_spreadsheet() {
        for name in ["=1+1", "+1", "-x", "@SUM(A1)", " =1"] {
            assert_eq!(csv_text(name), format!("'{name}"));
        }
        assert_eq!(csv_text("\t=1"), r"\t=1");
        assert_eq!(csv_text("Łucja"), "Łucja");
    }

    #[test]
    fn a_name_cannot_steer_a_path() {
        let mut names = FileNames::default();
        assert_eq!(names.stem("../../up/x.svg"), "up_x_svg");
        assert_eq!(names.stem(r"C:\temp"), "C_temp");
        assert_eq!(names.stem(".."), "unnamed");
        assert_eq!(names.stem("--help"), "help");
        assert_eq!(names.stem("NUL"), "NUL_");
        assert_eq!(names.stem("com1"), "com1_");
        assert!(names.stem(&"𝜃".repeat(500)).len() < 200);
    }

    #[test]
    fn names_that_a_file_system_would_confuse_get_distinct_stems() {
        let mut names = FileNames::default();
        let stems = ["b[1]", "b.1", "B_1", "b_1-2", "µ", "μ"].map(|name| names.stem(name));
        assert_eq!(stems, ["b_1", "b_1-2", "B_1-3", "b_1-2-2", "µ", "μ-2"]);
    }
}
