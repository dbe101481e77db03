//! The book shows what the command prints, from the files in `book/transcripts`. This keeps them
//! true. The first line of each is the command, and the rest is its output.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The command line, then what the command prints: warnings first, as in a terminal.
fn transcript(root: &Path, command_line: &str) -> String {
    let arguments = command_line
        .strip_prefix("$ cargo ergodic ")
        .expect("a transcript starts with `$ cargo ergodic `");
    let output = Command::new(env!("CARGO_BIN_EXE_ergodic"))
        .args(arguments.split_whitespace())
        .current_dir(root)
        .env("NO_COLOR", "1")
        .output()
        .unwrap();
    let printed = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
    format!("{command_line}\n{printed}")
}

#[test]
fn the_book_shows_what_the_command_really_prints() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let entries = fs::read_dir(root.join("book/transcripts")).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "txt"));
    assert!(!paths.is_empty());

    for path in paths {
        let recorded = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let actual = transcript(&root, recorded.lines().next().unwrap_or(""));
        if env::var_os("UPDATE_TRANSCRIPTS").is_some() {
            fs::write(&path, actual).unwrap();
        } else {
            assert!(
                actual == recorded,
                "{} is out of date. To record it again, set UPDATE_TRANSCRIPTS=1 and run\n    \
                 cargo test -p ergodic --test book_transcripts\nThe output is now:\n{actual}",
                path.display()
            );
        }
    }
}
