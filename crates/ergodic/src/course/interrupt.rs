//! Holds back Ctrl-C and `kill` while there are child processes and a terminal to tidy up.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};

use crate::error::{Error, Result};

struct Flags {
    signalled: Arc<AtomicBool>,
    /// While this is set, a signal ends the program as usual.
    idle: Arc<AtomicBool>,
}

static FLAGS: LazyLock<Flags> = LazyLock::new(|| {
    let flags = Flags {
        signalled: Arc::default(),
        idle: Arc::new(true.into()),
    };
    flags.catch(SIGINT);
    flags.catch(SIGTERM);
    flags
});

impl Flags {
    fn catch(&self, signal: i32) {
        // Without the handlers, a signal still ends the program, only less tidily.
        let _ = signal_hook::flag::register_conditional_default(signal, self.idle.clone());
        let _ = signal_hook::flag::register(signal, self.signalled.clone());
    }
}

/// Runs `work`, which should return soon after its flag is set by a signal.
pub(crate) fn deferred<T>(work: impl FnOnce(Arc<AtomicBool>) -> Result<T>) -> Result<T> {
    let was_idle = FLAGS.idle.swap(false, Ordering::SeqCst);
    let outcome = work(FLAGS.signalled.clone());
    FLAGS.idle.store(was_idle, Ordering::SeqCst);
    if FLAGS.signalled.load(Ordering::SeqCst) {
        return Err(Error::Interrupted);
    }
    outcome
}

/// Treats a hang-up and a quit signal likewise. Only for a full screen, since it would undo `nohup`.
pub(crate) fn catch_terminal_signals() {
    #[cfg(unix)]
    for signal in [signal_hook::consts::SIGHUP, signal_hook::consts::SIGQUIT] {
        FLAGS.catch(signal);
    }
}
