//! From what a user types to the exercises that they mean.

use ergodic_grader::{Course, Exercise};

use crate::error::{Error, Result};
use crate::output;

/// One exercise, by its name, its file's name or its path.
pub(crate) fn one<'a>(course: &'a Course, typed: &str) -> Result<&'a Exercise> {
    let word = last_word(typed);
    let name = match word.split_once('_') {
        Some((number, name)) if number.parse::<u8>().is_ok() => name,
        _ => &word,
    };
    course
        .exercise(name)
        .ok_or_else(|| unknown(course, typed, name))
}

/// The exercises and whole parts (`4_mh`, or `4`) named, each once, in the order given.
pub(crate) fn several<'a>(course: &'a Course, typed: &[String]) -> Result<Vec<&'a Exercise>> {
    let mut chosen: Vec<&Exercise> = Vec::new();
    for typed in typed {
        let word = last_word(typed);
        let in_part = |e: &&Exercise| e.part == word || e.part.split('_').next() == Some(&word);
        let mut found: Vec<_> = course.exercises().iter().filter(in_part).collect();
        if found.is_empty() {
            found.push(one(course, typed)?);
        }
        found.retain(|new| chosen.iter().all(|old| old.name != new.name));
        chosen.extend(found);
    }
    Ok(chosen)
}

/// `exercises/1_monte_carlo/06_Box-Muller.rs` becomes `06_box_muller`.
fn last_word(typed: &str) -> String {
    let last = typed.rsplit(['/', '\\']).find(|piece| !piece.is_empty());
    let stem = last.unwrap_or_default().trim_end_matches(".rs");
    stem.to_lowercase().replace('-', "_")
}

fn unknown(course: &Course, typed: &str, name: &str) -> Error {
    let names = course.exercises().iter().map(|exercise| &exercise.name);
    let likeness = |known: &str| {
        let holds_it = name.len() > 2 && known.contains(name);
        strsim::jaro_winkler(name, known) + f64::from(holds_it)
    };
    let advice = match names.max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
        Some(nearest) if likeness(nearest) > 0.8 => format!("Did you mean {nearest}?"),
        _ => format!("`{} progress` lists them.", output::program()),
    };
    Error::input(format!("there is no exercise named {typed:?}. {advice}"))
}
