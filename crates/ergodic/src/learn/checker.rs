//! Runs one check at a time on another thread, so that keys and saves never wait for it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::thread::Scope;

use ergodic_grader::{Settings, Verdict};

use crate::course::Workbook;
use crate::error::Result;

pub(super) struct Checker<'scope, 'env> {
    scope: &'scope Scope<'scope, 'env>,
    book: &'env Workbook,
    colour: bool,
    job: Option<Job>,
}

/// A check under way, which is cancelled when this is dropped.
struct Job {
    index: usize,
    cancel: Arc<AtomicBool>,
    outcome: Receiver<Result<Verdict>>,
}

impl Drop for Job {
    fn drop(&mut self) {
        self.cancel.store(true, Ordering::Relaxed);
    }
}

impl<'scope, 'env> Checker<'scope, 'env> {
    pub(super) fn new(
        scope: &'scope Scope<'scope, 'env>,
        book: &'env Workbook,
        colour: bool,
    ) -> Self {
        Self {
            scope,
            book,
            colour,
            job: None,
        }
    }

    /// Starts on the exercise with this index, in place of any check under way.
    pub(super) fn start(&mut self, index: usize) {
        let mut settings = Settings::default();
        settings.colour = self.colour;
        let (sender, outcome) = mpsc::channel();
        let cancel = settings.cancel.clone();
        self.job = Some(Job {
            index,
            cancel,
            outcome,
        });
        let book = self.book;
        self.scope.spawn(move || {
            // Nobody waits for a check that was cancelled.
            let _ = sender.send(book.check(&book.exercises()[index], &settings));
        });
    }

    pub(super) fn cancel(&mut self) {
        self.job = None;
    }

    /// The index of the exercise being checked.
    pub(super) fn busy_with(&self) -> Option<usize> {
        self.job.as_ref().map(|job| job.index)
    }

    /// The index and outcome of a check that has just ended.
    pub(super) fn finished(&mut self) -> Option<(usize, Result<Verdict>)> {
        let outcome = self.job.as_ref()?.outcome.try_recv().ok()?;
        Some((self.job.take()?.index, outcome))
    }
}
