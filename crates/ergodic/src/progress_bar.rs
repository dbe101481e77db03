//! A progress bar on standard error that appears only on a terminal, and only once a run has
//! turned out to be long.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressDrawTarget, ProgressStyle};

/// Work that ends sooner than this shows no bar.
const PATIENCE: Duration = Duration::from_millis(700);
const REDRAW: Duration = Duration::from_millis(100);

/// Threads may share it by reference. Dropping it clears it, so drop it before printing results.
pub(crate) struct ProgressBar {
    bar: indicatif::ProgressBar,
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

impl ProgressBar {
    /// A bar for `total` units of work.
    pub(crate) fn new(message: &str, total: u64) -> Self {
        let template = "{spinner} {msg} [{bar:24}] {percent:>3}% {elapsed}";
        Self::start(message, Some(total), template)
    }

    /// A spinner, for work of unknown length.
    pub(crate) fn spinner(message: &str) -> Self {
        Self::start(message, None, "{spinner} {msg} {elapsed}")
    }

    /// Records that so many more units are done.
    pub(crate) fn advance(&self, units: u64) {
        self.bar.inc(units);
    }

    pub(crate) fn set_message(&self, message: &str) {
        self.bar.set_message(crate::names::plain(message));
    }

    fn start(message: &str, total: Option<u64>, template: &str) -> Self {
        let style = ProgressStyle::with_template(template)
            .expect("the templates above are valid")
            .tick_chars(r"-\|/ ")
            .progress_chars("=> ");
        let bar = indicatif::ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden())
            .with_style(style)
            .with_message(crate::names::plain(message));
        let painter = io::stderr().is_terminal().then(|| paint(bar.clone()));
        Self { bar, painter }
    }
}

/// Reveals the bar after a while, and keeps it moving until the sender is dropped.
fn paint(bar: indicatif::ProgressBar) -> (Sender<()>, JoinHandle<()>) {
    let (sender, receiver) = mpsc::channel();
    let thread = thread::spawn(move || {
        let still_running_after =
            |wait| receiver.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
        if still_running_after(PATIENCE) {
            bar.set_draw_target(ProgressDrawTarget::stderr());
            while still_running_after(REDRAW) {
                bar.tick();
            }
        }
    });
    (sender, thread)
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.painter.take() {
            drop(sender);
            let _ = thread.join();
        }
        self.bar.finish_and_clear();
    }
}
