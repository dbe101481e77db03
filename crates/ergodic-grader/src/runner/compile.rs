//! Compiles one exercise with rustc.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

use super::process::{Ending, Process};
use super::toolchain::Toolchain;
use crate::{Error, Exercise, Settings, Status, Verdict};

const DRIVER: &str = "grader.rs";
const TIME_LIMIT: Duration = Duration::from_secs(60);
const OUTPUT_LIMIT: usize = 4 << 20;
/// Later errors often follow from the first, and would push it off the screen.
const MOST_MESSAGES: usize = 3;

pub(super) enum Compiled {
    Program { path: PathBuf, warnings: String },
    Refused(Verdict),
}

pub(super) fn compile(
    toolchain: &Toolchain,
    exercise: &Exercise,
    source: &str,
    folder: &Path,
    settings: &Settings,
) -> Result<Compiled, Error> {
    // The copy keeps its relative path, so that messages point at the student's own file.
    write(&folder.join(&exercise.path), source)?;
    write(&folder.join(DRIVER), &driver(exercise))?;
    let program = folder.join(format!("exercise{}", std::env::consts::EXE_SUFFIX));

    let mut rustc = Command::new(&toolchain.rustc);
    rustc
        .current_dir(folder)
        .stdin(Stdio::null())
        .arg(DRIVER)
        .arg("-o")
        .arg(&program);
    // As in the workspace's dev profile, so that the plain cargo command gives the same verdict.
    rustc.args([
        "--edition=2024",
        "-Copt-level=1",
        "-Cdebug-assertions=on",
        "-Funsafe-code",
    ]);
    rustc.args([
        "-Cstrip=debuginfo",
        "-Ccodegen-units=1",
        "-Cembed-bitcode=no",
    ]);
    rustc.arg("--error-format=json");
    if settings.colour {
        rustc.arg("--json=diagnostic-rendered-ansi");
    }
    // This is the only crate that the file can name, which keeps the lecture crates out of reach.
    rustc
        .arg("--extern")
        .arg(joined("course=", &toolchain.library));
    for dependencies in &toolchain.dependencies {
        rustc.arg("-L").arg(joined("dependency=", dependencies));
    }

    let run = || Error::io("run", &toolchain.rustc);
    let process = Process::start(rustc, Some(OUTPUT_LIMIT)).map_err(run())?;
    let (ending, output) = process
        .finish(Instant::now() + TIME_LIMIT, &settings.cancel)
        .map_err(run())?;
    let messages: Vec<Value> = output
        .lines()
        .filter_map(|line| line.parse().ok())
        .collect();
    let refused = |message: String, compiler_output| {
        let verdict = Verdict::fault(Status::CompileError, "compile_error", message);
        Ok(Compiled::Refused(Verdict {
            compiler_output,
            ..verdict
        }))
    };
    match ending {
        Ending::Exited(status) if status.success() => {
            let warnings = located(&messages, "warning", &exercise.path);
            Ok(Compiled::Program {
                path: program,
                warnings: rendered(&warnings),
            })
        }
        Ending::Cancelled => Err(Error::Cancelled),
        Ending::OutOfTime => refused(
            "The compiler did not finish in a minute.".into(),
            String::new(),
        ),
        Ending::Exited(_) | Ending::Flooded => {
            let own = located(&messages, "error", &exercise.path);
            let driver = located(&messages, "error", DRIVER);
            if let Some(first) = own.first() {
                let cause = first["message"].as_str().unwrap_or_default();
                let cause: String = cause
                    .chars()
                    .filter(|c| !c.is_control())
                    .take(200)
                    .collect();
                refused(
                    format!("The file does not compile: {cause}."),
                    rendered(&own),
                )
            } else if !driver.is_empty() {
                let message = "The grader cannot call your code. Keep each function's first line \
                               as it was in the starting file, `pub` included.";
                refused(message.into(), rendered(&driver))
            } else {
                // No place in either file is to blame: a missing linker, say.
                let errors: Vec<_> = messages.iter().filter(|m| m["level"] == "error").collect();
                let text = if errors.is_empty() {
                    output
                } else {
                    rendered(&errors)
                };
                refused("The compiler failed, at no particular line.".into(), text)
            }
        }
    }
}

/// The program's root. It takes only the functions from the student's file, not their `main`.
fn driver(exercise: &Exercise) -> String {
    format!(
        "#[path = {:?}]\nmod answer;\nuse answer::*;\n\n\
         fn main() -> std::process::ExitCode {{\n    \
         course::__private::main(course::__judge!({}))\n}}\n",
        exercise.path,
        exercise.checked()
    )
}

/// The messages of one level that point into `file`, directly or through a macro.
fn located<'a>(messages: &'a [Value], level: &str, file: &str) -> Vec<&'a Value> {
    fn points_into(span: &Value, file: &str) -> bool {
        span["file_name"].as_str().is_some_and(|name| {
            name.replace('\\', "/") == file || points_into(&span["expansion"]["span"], file)
        })
    }
    let is_wanted = |message: &&Value| {
        let mut spans = message["spans"].as_array().into_iter().flatten();
        message["level"] == level
            && spans.any(|span| span["is_primary"] == true && points_into(span, file))
    };
    messages.iter().filter(is_wanted).collect()
}

fn rendered(messages: &[&Value]) -> String {
    let shown = messages.iter().take(MOST_MESSAGES);
    let mut text: String = shown
        .filter_map(|message| message["rendered"].as_str())
        .collect();
    if messages.len() > MOST_MESSAGES {
        text += &format!("… and {} more\n", messages.len() - MOST_MESSAGES);
    }
    text
}

fn joined(prefix: &str, path: &Path) -> OsString {
    let mut text = OsString::from(prefix);
    text.push(path);
    text
}

fn write(file: &Path, text: &str) -> Result<(), Error> {
    let made = file.parent().map_or(Ok(()), fs::create_dir_all);
    made.and_then(|()| fs::write(file, text))
        .map_err(Error::io("write", file))
}
