//! `ergodic chain`, from end to end.

mod answers;
mod explanations;
mod files;
mod mistakes;
mod out;

use assert_cmd::Command;
use serde_json::Value;

const WEATHER: &str = ",sun,rain\nsun,0.9,0.1\nrain,0.5,0.5\n";

/// The exit status, standard output and standard error for a matrix given on standard input.
fn run(matrix: impl AsRef<[u8]>, options: &[&str]) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ergodic"));
    command
        .env_remove("CLICOLOR_FORCE")
        .args(["chain", "-"])
        .args(options);
    let output = command.write_stdin(matrix.as_ref()).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[track_caller]
fn text(matrix: impl AsRef<[u8]>, options: &[&str]) -> String {
    let (status, stdout, stderr) = run(&matrix, options);
    assert_eq!(
        status,
        0,
        "{}\n{stderr}",
        String::from_utf8_lossy(matrix.as_ref())
    );
    stdout
}

#[track_caller]
fn json(matrix: impl AsRef<[u8]>, options: &[&str]) -> Value {
    serde_json::from_str(&text(matrix, &[options, &["--json"]].concat())).unwrap()
}

/// Asserts that the text holds each phrase, however its lines are wrapped.
#[track_caller]
fn assert_says(text: &str, phrases: &[&str]) {
    let unwrapped = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for phrase in phrases {
        assert!(unwrapped.contains(phrase), "`{phrase}` is not in:\n{text}");
    }
}

/// Asserts that `found` has all that `expected` has, with numbers good to twelve digits.
#[track_caller]
fn assert_agrees(found: &Value, expected: &Value) {
    assert!(
        agrees(found, expected),
        "found {found}\nexpected {expected}"
    );
}

fn agrees(found: &Value, expected: &Value) -> bool {
    match (found, expected) {
        (Value::Number(found), Value::Number(expected)) => {
            let (found, expected) = (found.as_f64().unwrap(), expected.as_f64().unwrap());
            (found - expected).abs() <= 1e-12 * expected
        }
        (Value::Array(found), Value::Array(expected)) => {
            found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| agrees(a, b))
        }
        (Value::Object(found), Value::Object(expected)) => expected
            .iter()
            .all(|(key, b)| found.get(key).is_some_and(|a| agrees(a, b))),
        _ => found == expected,
    }
}

/// A file in `reference/`, whose answers were worked out independently in exact arithmetic.
fn reference(file: &str) -> String {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/chain/reference");
    std::fs::read_to_string(folder.join(file)).unwrap()
}
