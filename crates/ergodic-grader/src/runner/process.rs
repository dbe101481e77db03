//! A child process with a deadline and a cap on its output.

use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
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
}

/// A running child, which is ended when this is dropped.
pub(super) struct Process {
    child: Child,
    chunks: Receiver<Vec<u8>>,
    cap: usize,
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
        Ok(Self {
            child: command.spawn()?,
            chunks,
            cap: cap.unwrap_or(0),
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
    pub(super) fn finish(mut self, deadline: Instant) -> io::Result<(Ending, String)> {
        let mut output = Vec::new();
        let ending = loop {
            while output.len() <= self.cap
                && let Ok(chunk) = self.chunks.try_recv()
            {
                output.extend(chunk);
            }
            if let Some(status) = self.child.try_wait()? {
                while output.len() <= self.cap
                    && let Ok(chunk) = self.chunks.recv_timeout(LAST_WORDS)
                {
                    output.extend(chunk);
                }
                break Ending::Exited(status);
            } else if output.len() > self.cap {
                break Ending::Flooded;
            } else if Instant::now() >= deadline {
                break Ending::OutOfTime;
            }
            thread::sleep(POLL);
        };
        Ok((ending, String::from_utf8_lossy(&output).into_owned()))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Both fail harmlessly where the child has already been reaped.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
