//! Runs a compiled exercise as a worker, and turns however it ends into a verdict.

use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::time::Instant;

use serde::{Deserialize, Serialize};

use super::process::{Ending, Process};
use crate::toolkit::printable;
use crate::{Error, Settings, Status, Verdict};

/// `PROGRAM --worker FILE` reads a line `TOKEN SEED` from its input, and writes a [`Report`] to
/// FILE. Unlike an argument, that line is gone by the time that the student's code runs.
///
/// An installed command talks to the checks of a newer checkout, so this may only be added to.
pub(crate) const WORKER: &str = "--worker";

/// What a program may need in order to start. The rest of the environment is kept from it.
const INHERITED: [&str; 3] = ["PATH", "LD_LIBRARY_PATH", "SystemRoot"];

const OUTPUT_LIMIT: usize = 32 << 10;
const LINES_SHOWN: usize = 20;
const COLUMNS_SHOWN: usize = 200;

/// Only a report is a verdict: neither an exit status nor anything printed can make a pass.
#[derive(Serialize, Deserialize)]
pub(crate) struct Report {
    pub token: String,
    pub verdict: Verdict,
}

pub(crate) fn supervise(
    program: &Path,
    folder: &Path,
    settings: &Settings,
) -> Result<Verdict, Error> {
    let started = Instant::now();
    // A limit too large to add to the clock is as good as none.
    let deadline = started
        + settings
            .time_limit
            .min(std::time::Duration::from_secs(u32::MAX.into()));
    let file = folder.join("report.json");
    let token = RandomState::new().hash_one(started).to_string();
    let run = |cap| {
        let mut command = Command::new(program);
        command.arg(WORKER).arg(&file).env_clear();
        command.envs(
            INHERITED
                .into_iter()
                .filter_map(|name| Some((name, std::env::var_os(name)?))),
        );
        command
            .current_dir(folder)
            .stdin(Stdio::piped())
            .env("RUST_BACKTRACE", "0");
        let mut process = Process::start(command, cap).map_err(Error::io("run", program))?;
        process.send_line(&format!("{token} {}", settings.seed));
        process
            .finish(deadline, &settings.cancel)
            .map_err(Error::io("run", program))
    };

    let (mut ending, output) = run(Some(OUTPUT_LIMIT))?;
    let flooded = matches!(ending, Ending::Flooded);
    if flooded {
        // A `dbg!` in a function that is called 200,000 times is no fault. We have its first
        // lines, so run again in silence, which the seed makes the same run.
        (ending, _) = run(None)?;
    }

    let report = fs::read(&file)
        .ok()
        .and_then(|bytes| serde_json::from_slice::<Report>(&bytes).ok());
    let verdict = match (report, ending) {
        (Some(report), _) if report.token == token => report.verdict,
        (_, Ending::Cancelled) => return Err(Error::Cancelled),
        (_, Ending::Exited(status)) => ended_early(status, &output),
        _ => out_of_time(settings, flooded),
    };
    Ok(Verdict {
        printed: excerpt(&output),
        ..verdict
    })
}

fn out_of_time(settings: &Settings, flooded: bool) -> Verdict {
    let seconds = settings.time_limit.as_secs_f64();
    let stopped = format!("Your code was stopped after {seconds} s");
    if flooded {
        let message = format!(
            "{stopped}, and printed a flood of output. Look for a loop that never ends. If there \
             is none, the printing itself is too slow, so remove it."
        );
        Verdict::fault(Status::Timeout, "flood", message)
    } else {
        let message = format!(
            "{stopped}. Look for a loop whose way out never comes. Does each turn change what it \
             tests? Print that, to see where it is heading."
        );
        Verdict::fault(Status::Timeout, "timeout", message)
    }
}

fn ended_early(status: ExitStatus, output: &str) -> Verdict {
    let (diagnosis, message) = if output.contains("has overflowed its stack") {
        let cause = "Look for a function that calls itself without end.";
        (
            "stack_overflow",
            format!("Your code overflowed the stack. {cause}"),
        )
    } else if output.contains("memory allocation of") {
        let cause = "Look for a loop that fills a vector without end.";
        (
            "out_of_memory",
            format!("Your code asked for more than 1 GiB of memory. {cause}"),
        )
    } else if let Some(code @ 0..=255) = status.code() {
        let advice = "Return a value instead of exiting.";
        (
            "early_exit",
            format!(
                "Your code ended the program, with status {code}, before the check had finished. {advice}"
            ),
        )
    } else {
        let cause = "Endless recursion and running out of memory are the usual causes.";
        ("crash", format!("Your code crashed ({status}). {cause}"))
    };
    Verdict::fault(Status::Failed, diagnosis, message)
}

/// The first lines of the output, safe to show in a terminal.
fn excerpt(output: &str) -> String {
    let mut lines = output.lines();
    let shown = lines.by_ref().take(LINES_SHOWN);
    let mut text: String = shown
        .map(|line| printable(line, COLUMNS_SHOWN) + "\n")
        .collect();
    if lines.next().is_some() {
        text += &format!("… and more. Only the first {LINES_SHOWN} lines are shown.\n");
    }
    text
}
