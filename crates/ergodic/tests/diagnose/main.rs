//! `ergodic diagnose`, end to end.

mod formats;
mod outputs;
mod verdicts;

use std::fmt::Write;
use std::fs;
use std::path::Path;

use assert_cmd::Command;
use mc_basics::Generator;
use serde_json::Value;
use tempfile::TempDir;

/// A scratch folder to run the command in. It starts with the reference files, whose figures in
/// `expected.json` come from R's posterior.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = tempfile::Builder::new()
            .prefix("análise de ")
            .tempdir()
            .unwrap();
        let reference = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/diagnose/reference");
        for file in fs::read_dir(reference).unwrap().map(Result::unwrap) {
            fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
        }
        Self(folder)
    }

    fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.0.path().join(name), contents).unwrap();
        self
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ergodic"));
        command
            .current_dir(self.0.path())
            .env_remove("CLICOLOR_FORCE");
        command.arg("diagnose").args(arguments.split_whitespace());
        command
    }

    /// Standard output and standard error, from a run that must end with this status.
    fn run(&self, arguments: &str, status: i32) -> (String, String) {
        let output = self
            .command(arguments)
            .assert()
            .code(status)
            .get_output()
            .clone();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (text(output.stdout), text(output.stderr))
    }

    fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.run(&format!("{arguments} --json"), 0).0).unwrap()
    }

    /// The report, with its line breaks undone.
    fn prose(&self, arguments: &str) -> String {
        self.run(arguments, 0)
            .0
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn refusal(&self, arguments: &str) -> String {
        let (stdout, stderr) = self.run(arguments, 2);
        assert_eq!(stdout, "");
        stderr
    }
}

#[track_caller]
fn assert_says(text: impl ToString, expected: &str) {
    let text = text.to_string();
    assert!(text.contains(expected), "expected {expected:?} in:\n{text}");
}

fn names(document: &Value) -> Vec<&str> {
    let variables = document["variables"].as_array().unwrap();
    variables
        .iter()
        .map(|variable| variable["name"].as_str().unwrap())
        .collect()
}

/// A table of `chains` × `length` rows. `cells` makes the rest of a row from the index of its
/// chain, the index of its draw and a standard normal number.
fn table(
    header: &str,
    chains: usize,
    length: usize,
    mut cells: impl FnMut(usize, usize, f64) -> String,
) -> String {
    let mut rng = Generator::new(stat_assert::seed());
    let mut text = format!("chain,{header}\n");
    for (chain, t) in (0..chains).flat_map(|chain| (0..length).map(move |t| (chain, t))) {
        writeln!(
            text,
            "{},{}",
            chain + 1,
            cells(chain, t, rng.standard_normal())
        )
        .unwrap();
    }
    text
}
