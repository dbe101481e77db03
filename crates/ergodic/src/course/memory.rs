//! What is remembered between runs, in `target/ergodic`. All of it can be deleted.
//!
//! Each fact is a small file, so two commands can run at once. One that cannot be read or written
//! is merely forgotten.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use ergodic_grader::{Exercise, Status};

/// The code that a verdict depends on, besides the student's own.
const CHECKS: [&str; 4] = [
    "crates/ergodic-grader/src",
    "crates/mc-basics/src",
    "crates/stat-assert/src",
    "Cargo.lock",
];

pub(crate) struct Memory {
    folder: PathBuf,
    /// A hash of the checks, so that an update of the course makes every status stale.
    checks: u64,
}

impl Memory {
    pub(super) fn open(root: &Path) -> Self {
        let mut hasher = DefaultHasher::new();
        for path in CHECKS {
            hash_files(&root.join(path), &mut hasher);
        }
        Self {
            folder: root.join("target").join("ergodic"),
            checks: hasher.finish(),
        }
    }

    /// The status that this very text got from these very checks.
    pub(super) fn status(&self, exercise: &Exercise, source: &str) -> Option<Status> {
        let text = self.read(&format!("{}.status", exercise.name))?;
        let (key, status): (u64, Status) = serde_json::from_str(&text).ok()?;
        (key == self.key(exercise, source)).then_some(status)
    }

    pub(super) fn set_status(&self, exercise: &Exercise, source: &str, status: Status) {
        let text = serde_json::json!([self.key(exercise, source), status]).to_string();
        self.write(&format!("{}.status", exercise.name), &text);
    }

    /// The name of the exercise that `learn` last showed.
    pub(super) fn bookmark(&self) -> Option<String> {
        self.read("bookmark")
    }

    pub(crate) fn set_bookmark(&self, exercise: &Exercise) {
        self.write("bookmark", &exercise.name);
    }

    pub(crate) fn hints_seen(&self, exercise: &Exercise) -> usize {
        let text = self.read(&format!("{}.hints", exercise.name));
        let count = text.and_then(|text| text.parse().ok());
        count.unwrap_or(0).min(exercise.hints.len())
    }

    pub(crate) fn set_hints_seen(&self, exercise: &Exercise, count: usize) {
        self.write(&format!("{}.hints", exercise.name), &count.to_string());
    }

    fn key(&self, exercise: &Exercise, source: &str) -> u64 {
        let mut hasher = DefaultHasher::new();
        (self.checks, &exercise.start, source).hash(&mut hasher);
        hasher.finish()
    }

    fn read(&self, name: &str) -> Option<String> {
        fs::read_to_string(self.folder.join(name)).ok()
    }

    fn write(&self, name: &str, text: &str) {
        let made = fs::create_dir_all(&self.folder);
        let _ = made.and_then(|()| fs::write(self.folder.join(name), text));
    }
}

/// Hashes a file, or all the files under a folder.
fn hash_files(path: &Path, hasher: &mut DefaultHasher) {
    if let Ok(entries) = fs::read_dir(path) {
        let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        paths.sort();
        for path in paths {
            hash_files(&path, hasher);
        }
    } else if path
        .extension()
        .is_some_and(|end| end == "rs" || end == "lock")
    {
        (path.file_name(), fs::read(path).ok()).hash(hasher);
    }
}
