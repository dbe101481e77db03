//! The `main` of a compiled exercise.
//!
//! Run by a student, it starts a second copy of itself as a worker and watches that, exactly as
//! the `ergodic` command does. So both survive whatever the student's function does.

use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, fs, thread};

use crate::runner::{Report, WORKER, end_own_group, supervise};
use crate::{Settings, Status, Verdict};

/// The most memory, in bytes, that an exercise may hold.
pub const MEMORY_LIMIT: usize = 1 << 30;

/// The same on every system, so that a deep recursion gets the same verdict.
const STACK_SIZE: usize = 16 << 20;

/// Checks an exercise, given its function from a seed to a verdict.
pub fn main(judge: fn(u64) -> Verdict) -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let seed = |text: &std::ffi::OsStr| text.to_str().and_then(|text| text.parse().ok());
    let outcome = match &arguments[..] {
        [] => watch(Settings::default()),
        [flag, number]
            if flag == "--seed"
                && let Some(seed) = seed(number) =>
        {
            watch(Settings {
                seed,
                ..Settings::default()
            })
        }
        [flag, file] if flag == WORKER => work(judge, file.into()),
        _ => Err("the only option is --seed, followed by a whole number".into()),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}

type Outcome = Result<ExitCode, Box<dyn std::error::Error>>;

fn watch(settings: Settings) -> Outcome {
    let folder = tempfile::tempdir()?;
    let verdict = supervise(&env::current_exe()?, folder.path(), &settings)?;
    // A closed pipe changes nothing about the verdict.
    let _ = writeln!(io::stdout(), "{verdict}\n\nVerdict: {}", verdict.status);
    Ok(if verdict.status == Status::Passed {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

fn work(judge: fn(u64) -> Verdict, file: PathBuf) -> Outcome {
    // The token is read before the student's code runs, and only a report that bears it counts.
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    let mut words = line.split_whitespace();
    let (token, seed) = words.next().zip(words.next()).ok_or("no token and seed")?;
    let seed = seed.parse()?;
    // The watcher holds the pipe open. If it is killed, the worker must not spin on alone.
    thread::spawn(|| {
        let _ = io::stdin().read(&mut [0]);
        end_own_group();
    });
    let checking = thread::Builder::new()
        .stack_size(STACK_SIZE)
        .spawn(move || judge(seed))?;
    let verdict = checking.join().map_err(|_| "the check itself panicked")?;
    fs::write(
        file,
        serde_json::to_vec(&Report {
            token: token.to_owned(),
            verdict,
        })?,
    )?;
    Ok(ExitCode::SUCCESS)
}
