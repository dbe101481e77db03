//! `learn` without a terminal: pages follow one another, and each line of input is a key.

use std::io;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;

use super::session::{Key, Page, Session};
use super::{Console, TICK, view};
use crate::error::Result;
use crate::output::{self, Output};

pub(super) struct Lines<'a> {
    out: &'a mut Output,
    keys: Receiver<Key>,
    turns_shown: u64,
}

impl<'a> Lines<'a> {
    pub(super) fn new(out: &'a mut Output) -> Self {
        output::note("Type a key and then Enter. The end of the input quits.");
        let (sender, keys) = mpsc::channel();
        thread::spawn(move || {
            let lines = io::stdin().lines().map_while(io::Result::ok);
            let mut keys = lines.filter_map(|line| Key::of(line.trim().chars().next()?));
            keys.try_for_each(|key| sender.send(key))
        });
        Self {
            out,
            keys,
            turns_shown: 0,
        }
    }
}

impl Console for Lines<'_> {
    fn show(&mut self, session: &mut Session) -> Result<()> {
        let awaits_verdict = session.page == Page::Verdict && session.is_checking();
        if session.turns == self.turns_shown || awaits_verdict {
            return Ok(());
        }
        self.turns_shown = session.turns;
        let width = self.out.width();
        let [title, place] = view::header(session, width);
        let (body, notice) = (view::body(session, width), view::notice(session));
        // The list has scrolled past, and must not stand in the way of the next verdict.
        if matches!(session.page, Page::List { .. }) {
            session.page = Page::Task;
        }
        let keys = view::keys(session, false, width);
        self.out.line(format_args!(
            "{title}\n{place}\n\n{body}\n\n{notice}\n{keys}\n"
        ))
    }

    fn key(&mut self, session: &Session) -> Option<Key> {
        // A script's keys come all at once, and each should act on the verdict before it.
        if session.is_checking() {
            thread::sleep(TICK);
            return None;
        }
        match self.keys.recv_timeout(TICK) {
            Ok(key) => Some(key),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Key::Quit),
        }
    }
}
