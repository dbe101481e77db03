//! A throwaway copy of the course, made from the catalogue, so a student's own files play no part.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use ergodic_grader::{Course, Exercise};
use tempfile::TempDir;

pub(crate) const CATALOGUE: &str = "crates/ergodic-grader/catalogue";

/// Only a hang takes this long. The first run may have to build the checks.
const PATIENCE: Duration = Duration::from_secs(900);

pub(crate) fn real_course() -> Course {
    Course::find(Path::new(env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub(crate) fn write(file: &Path, contents: impl AsRef<[u8]>) {
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(file, contents).unwrap();
}

pub(crate) struct Scratch {
    folder: TempDir,
}

impl Scratch {
    /// A course of these exercises, unstarted and without solutions.
    pub(crate) fn of<'a>(exercises: impl IntoIterator<Item = &'a Exercise>) -> Self {
        // Inside the checkout, cargo finds the workspace above and shares its built checks.
        let real = real_course();
        let parent = real.root().join("target").join("tmp");
        fs::create_dir_all(&parent).unwrap();
        let folder = tempfile::Builder::new()
            .prefix("São José ")
            .tempdir_in(parent)
            .unwrap();
        for exercise in exercises {
            let entry = exercise.path.replacen("exercises", CATALOGUE, 1);
            let part = format!("{CATALOGUE}/{}/part.toml", exercise.part);
            for file in [
                entry.replace(".rs", ".toml"),
                entry.replace(".rs", ".start"),
                part,
            ] {
                write(
                    &folder.path().join(&file),
                    fs::read(real.root().join(&file)).unwrap(),
                );
            }
            write(&folder.path().join(&exercise.path), &exercise.start);
        }
        Self { folder }
    }

    pub(crate) fn path(&self, relative: &str) -> PathBuf {
        self.folder.path().join(relative)
    }

    pub(crate) fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ergodic"));
        command
            .args(arguments)
            .current_dir(self.folder.path())
            .env_remove("CLICOLOR_FORCE");
        command
    }

    pub(crate) fn learn(&self, arguments: &[&str]) -> Learn {
        let mut command = self.command(&["learn"]);
        command
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            output
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        Learn { child, lines }
    }
}

/// A running `learn`, on pipes.
pub(crate) struct Learn {
    child: Child,
    lines: Receiver<String>,
}

impl Learn {
    /// The next page, up to its line of keys.
    pub(crate) fn page(&mut self) -> String {
        let mut page = String::new();
        while !page.ends_with("q quit\n") {
            let line = self.lines.recv_timeout(PATIENCE);
            page += &line.unwrap_or_else(|error| panic!("{error}, after:\n{page}"));
            page.push('\n');
        }
        page
    }

    pub(crate) fn press(&mut self, key: char) {
        writeln!(self.child.stdin.as_ref().unwrap(), "{key}").unwrap();
    }

    pub(crate) fn quit(mut self) {
        self.press('q');
        assert!(self.child.wait().unwrap().success());
    }
}

impl Drop for Learn {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
