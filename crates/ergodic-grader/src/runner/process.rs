//! A child process with a deadline and a cap on its output.

use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

const POLL: Duration = Duration::from_millis(2);
/// How long to wait for the end of the output, in case a grandchild holds the pipe open.
const LAST_WORDS: Duration = Duration::from_millis(500);

pub(super) enum Ending {
    Exited(ExitStatus),
    OutOfTime,
    /// It printed more than the cap.
    Flooded,
    Cancelled,
}

/// A running child, which is ended with all that it started when this is dropped.
pub(super) struct Process {
    child: Child,
    chunks: Receiver<Vec<u8>>,
    cap: usize,
    ended: bool,
}

impl Process {
    /// Starts `command`, keeping up to `cap` bytes of its two outputs, or with `None` nothing.
    pub(super) fn start(mut command: Command, cap: Option<usize>) -> io::Result<Self> {
        let (sender, chunks) = mpsc::sync_channel(64);
        if cap.is_some() {
            // One pipe for both keeps `println!` and `dbg!` in the order they were written.
            let (mut reader, writer) = io::pipe()?;
            command.stdout(writer.try_clone()?).stderr(writer);
            thread::spawn(move || {
                let mut buffer = [0; 8192];
                while let Ok(length @ 1..) = reader.read(&mut buffer)
                    && sender.send(buffer[..length].to_vec()).is_ok()
                {}
            });
        } else {
            command.stdout(Stdio::null()).stderr(Stdio::null());
        }
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        Ok(Self {
            child: command.spawn()?,
            chunks,
            cap: cap.unwrap_or(0),
            ended: false,
        })
    }

    /// Sends a line to the child's piped input, which stays open until the child has ended.
    pub(super) fn send_line(&mut self, line: &str) {
        if let Some(input) = &mut self.child.stdin {
            // A child that has already died is reported by `finish`.
            let _ = input.write_all(format!("{line}\n").as_bytes());
        }
    }

    /// Waits for the child to exit, pass the deadline or pass the cap, and gives its output.
    pub(super) fn finish(
        mut self,
        deadline: Instant,
        cancel: &AtomicBool,
    ) -> io::Result<(Ending, String)> {
        let mut output = Vec::new();
        let ending = loop {
            while output.len() <= self.cap
                && let Ok(chunk) = self.chunks.try_recv()
            {
                output.extend(chunk);
            }
            if let Some(status) = self.child.try_wait()? {
                self.end();
                while output.len() <= self.cap
                    && let Ok(chunk) = self.chunks.recv_timeout(LAST_WORDS)
                {
                    output.extend(chunk);
                }
                break Ending::Exited(status);
            } else if cancel.load(Ordering::Relaxed) {
                break Ending::Cancelled;
            } else if output.len() > self.cap {
                break Ending::Flooded;
            } else if Instant::now() >= deadline {
                break Ending::OutOfTime;
            }
            thread::sleep(POLL);
        };
        Ok((ending, String::from_utf8_lossy(&output).into_owned()))
    }

    /// Only once, since the system may then give the child's number to another process.
    fn end(&mut self) {
        if !std::mem::replace(&mut self.ended, true) {
            end_descendants(&mut self.child);
            // Both fail harmlessly where the child has already been reaped.
            let _ = self.child.kill();
            let _ = self.child.wait();
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.end();
    }
}

/// The child leads a process group of its own, which holds whatever it started.
#[cfg(unix)]
fn end_descendants(child: &mut Child) {
    use rustix::process::{Pid, Signal, kill_process_group};
    let _ = kill_process_group(Pid::from_child(child), Signal::KILL);
}

/// Windows can find a process's descendants only while it runs.
#[cfg(not(unix))]
fn end_descendants(child: &mut Child) {
    if let Ok(None) = child.try_wait() {
        let id = child.id().to_string();
        let _ = Command::new("taskkill")
            .args(["/T", "/F", "/PID", &id])
            .output();
    }
}

/// For a child whose watcher has gone: ends it, and on Unix whatever it started.
pub(crate) fn end_own_group() -> ! {
    #[cfg(unix)]
    {
        use rustix::process::{Signal, getpid, kill_process_group};
        // This fails, as it should, unless the process leads its group.
        let _ = kill_process_group(getpid(), Signal::KILL);
    }
    std::process::exit(1)
}
