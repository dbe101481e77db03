//! Notices saves by reading the file again and again.
//!
//! File events never arrive from WSL's Windows drives or a network share, and they lose track of
//! a file that an editor replaces by renaming. Reading a kilobyte works everywhere.

use std::fs;
use std::path::PathBuf;
use std::time::SystemTime;

use ergodic_grader::Exercise;

#[derive(PartialEq)]
struct Reading {
    /// The time alone can be too coarse to show a save, or be kept by a copy.
    text: Option<String>,
    /// The text alone would give no answer to a save that changed nothing.
    modified: Option<SystemTime>,
}

pub(super) struct Watch<'a> {
    exercise: &'a Exercise,
    file: PathBuf,
    settled: Reading,
    unsettled: Option<Reading>,
}

impl<'a> Watch<'a> {
    pub(super) fn new(exercise: &'a Exercise, file: PathBuf) -> Self {
        Self {
            settled: read(exercise, &file),
            exercise,
            file,
            unsettled: None,
        }
    }

    /// The file's text at the last save.
    pub(super) fn text(&self) -> Option<&str> {
        self.settled.text.as_deref()
    }

    /// Whether the file has changed and then held still. In mid-save it can be empty or missing.
    pub(super) fn was_saved(&mut self) -> bool {
        let now = read(self.exercise, &self.file);
        let held_still = self.unsettled.take().is_some_and(|last| last == now);
        if held_still {
            self.settled = now;
        } else if now != self.settled {
            self.unsettled = Some(now);
        }
        held_still
    }

    pub(super) fn is_changing(&self) -> bool {
        self.unsettled.is_some()
    }
}

fn read(exercise: &Exercise, file: &std::path::Path) -> Reading {
    Reading {
        text: exercise.read_answer(file).ok(),
        modified: fs::metadata(file).and_then(|data| data.modified()).ok(),
    }
}
