//! `ergodic learn`: shows the next exercise, and checks it at each save.

mod checker;
mod lines;
mod screen;
mod session;
mod view;
mod watch;

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use crate::course::{Workbook, interrupt, select, verdicts};
use crate::error::{Result, Status};
use crate::output::{self, COMMAND, Output, paint};
use checker::Checker;
use session::{Key, Session};

/// How often the exercise's file is read. A save is acted on at the second reading.
const TICK: Duration = Duration::from_millis(25);

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The exercise to begin with [default: where you left off]
    name: Option<String>,

    /// Print line after line and read a key from each line of input, as where there is no terminal
    #[arg(long)]
    plain: bool,
}

/// Where a session is shown, and where its keys come from.
trait Console {
    fn show(&mut self, session: &mut Session) -> Result<()>;

    /// Waits up to a [`TICK`] for a key.
    fn key(&mut self, session: &Session) -> Option<Key>;
}

pub(crate) fn run(args: &Args, out: &mut Output) -> Result<Status> {
    let book = Workbook::open()?;
    let first = match &args.name {
        Some(name) => Some(select::one(&book.course, name)?),
        None => book.place()?.unsolved,
    };
    let Some(first) = first.or(book.exercises().last()) else {
        out.line("This copy of the course has no exercises.")?;
        return Ok(Status::Success);
    };
    book.runner()?;

    let solved = interrupt::deferred(|signalled| {
        thread::scope(|scope| {
            let checker = Checker::new(scope, &book, out.has_colour());
            let mut session = Session::new(&book, checker, first);
            let screen = (!args.plain).then(|| screen::Screen::open(out.has_colour()));
            match screen.flatten() {
                Some(mut screen) => converse(&mut session, &mut screen, &signalled)?,
                None => converse(&mut session, &mut lines::Lines::new(out), &signalled)?,
            }
            Ok(session.solved())
        })
    })?;

    out.line(verdicts::tally(solved, book.exercises().len(), 20))?;
    if solved < book.exercises().len() {
        let learn = paint(COMMAND, format_args!("{} learn", output::program()));
        out.line(format_args!("To go on from here, run {learn}."))?;
    }
    Ok(Status::Success)
}

fn converse(
    session: &mut Session,
    console: &mut impl Console,
    signalled: &AtomicBool,
) -> Result<()> {
    while !signalled.load(Ordering::Relaxed) {
        session.tick()?;
        console.show(session)?;
        match console.key(session) {
            Some(Key::Quit) => break,
            Some(key) => session.press(key),
            None => {}
        }
    }
    Ok(())
}
