//! Turns a panic in the student's code into a plain verdict.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::Failure;
use super::text::{printable, thousands};
use crate::Status;

/// The most random numbers that one call of a student's function may draw.
pub(crate) const DRAW_LIMIT: u64 = 50_000_000;

/// What the generator panics with past that limit.
pub(crate) struct EndlessDraws;

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
    static PLACE: RefCell<String> = const { RefCell::new(String::new()) };
}

pub(super) enum Fault {
    Panic { message: String, place: String },
    EndlessDraws,
}

/// Runs `code`, and catches a panic without printing it.
pub(super) fn guarded<T>(code: impl FnOnce() -> T) -> Result<T, Fault> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| match info.location() {
            Some(at) if GUARDED.get() => PLACE.set(format!("{}:{}", at.file(), at.line())),
            _ => usual(info),
        }));
    });

    let outer = GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(code));
    GUARDED.set(outer);
    result.map_err(|payload| {
        if payload.is::<EndlessDraws>() {
            return Fault::EndlessDraws;
        }
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let message = owned
            .or(payload.downcast_ref::<&str>().copied())
            .unwrap_or("no message");
        Fault::Panic {
            message: printable(message, 300),
            place: PLACE.take(),
        }
    })
}

impl Fault {
    /// The failure where this came from the student's function, called as `call`.
    pub(super) fn in_call(self, call: &str) -> Failure {
        match self {
            Self::Panic { message, place } if message.starts_with("not yet implemented") => {
                let message = format!("Replace the todo!(…) at {place} with your code.");
                Failure::with_status(Status::Unstarted, "todo", message)
            }
            Self::Panic { message, place } => {
                let advice = if message.contains("subtract with overflow") {
                    "\n\nA usize cannot go below 0."
                } else if message.contains("index out of bounds") {
                    "\n\nThe indices of n values run from 0 to n − 1."
                } else {
                    ""
                };
                Failure::new(
                    "panic",
                    format!("{call} panicked at {place}: {message}.{advice}"),
                )
            }
            Self::EndlessDraws => {
                let message = format!(
                    "{call} drew {} random numbers without returning, and was stopped. Look for a \
                     loop that never ends, or a test that never accepts.",
                    thousands(DRAW_LIMIT as usize)
                );
                Failure::with_status(Status::Timeout, "endless_draws", message)
            }
        }
    }

    /// The failure where this came from the check's own code.
    pub(super) fn in_the_check(self) -> Failure {
        let cause = match self {
            Self::Panic { message, place } => format!("{message}, at {place}"),
            Self::EndlessDraws => "it drew too many random numbers".to_owned(),
        };
        let message =
            format!("The check itself broke down: {cause}. Please report this, with your file.");
        Failure::new("grader_fault", message)
    }
}
