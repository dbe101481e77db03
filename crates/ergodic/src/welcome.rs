//! What a bare `ergodic` prints: where a newcomer might begin.

use crate::error::{Result, Status};
use crate::output::{self, COMMAND, Output, paint};

const FIRST_STEPS: [(&str, &[(&str, &str)]); 3] = [
    (
        "See it work",
        &[
            ("reproduce", "Every example beside its exact answer"),
            ("reproduce poisson-5", "One example, with tables and plots"),
        ],
    ),
    (
        "Take the course",
        &[
            ("learn", "The next exercise, checked as you save"),
            ("progress", "How far you have come"),
        ],
    ),
    (
        "Bring your own work",
        &[
            ("chain matrix.csv", "What a transition matrix does"),
            ("diagnose draws.csv", "Whether a run can be trusted"),
        ],
    ),
];

pub(crate) fn run(out: &mut Output) -> Result<Status> {
    let program = output::program();
    out.heading("Ergodic: a hands-on course in Monte Carlo and Markov chain Monte Carlo")?;
    for (heading, steps) in FIRST_STEPS {
        out.blank()?;
        out.heading(heading)?;
        for (arguments, purpose) in steps {
            let command = paint(COMMAND, format_args!("{program} {arguments:<19}"));
            out.item(&format!("  {command}  "), purpose)?;
        }
    }
    out.blank()?;
    out.paragraph(format_args!(
        "To read the book, run {} in the course's folder.\nFor every command and option, run {}.",
        paint(COMMAND, "mdbook serve --open"),
        paint(COMMAND, format_args!("{program} --help")),
    ))?;
    Ok(Status::Success)
}
