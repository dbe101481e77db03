//! `learn` on a terminal: a header, a page that scrolls, and the keys.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::{env, panic, thread};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor, execute, queue};
use textwrap::core::display_width;

use super::session::{Key, Page, Session};
use super::{Console, TICK, view};
use crate::course::interrupt;
use crate::error::{Error, Result};
use crate::output::{DIM, paint};

/// The rows above and below the page.
const FRAME: usize = 6;
/// Prose is hard to read in longer lines.
const WIDEST: usize = 100;

/// The terminal, which is put back as it was when this is dropped.
pub(super) struct Screen {
    colour: bool,
    events: Receiver<Event>,
    size: (usize, usize),
    drawn: Vec<String>,
}

impl Screen {
    /// Takes over the terminal, if there is one that can be.
    pub(super) fn open(colour: bool) -> Option<Self> {
        let is_dumb = env::var_os("TERM").is_some_and(|name| name == "dumb");
        if is_dumb || !io::stdin().is_terminal() || !io::stdout().is_terminal() {
            return None;
        }
        let (columns, rows) = terminal::size().ok().filter(|&(x, y)| x > 0 && y > 0)?;
        interrupt::catch_terminal_signals();
        terminal::enable_raw_mode().ok()?;
        let (sender, events) = mpsc::channel();
        let screen = Self {
            colour,
            events,
            size: (columns.into(), rows.into()),
            drawn: Vec::new(),
        };
        execute!(
            io::stdout(),
            terminal::EnterAlternateScreen,
            terminal::DisableLineWrap,
            cursor::Hide
        )
        .ok()?;

        // A panic's message would vanish with the screen that it was printed on.
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            restore();
            usual(info);
        }));
        // On a thread of its own, since reading may never return once the terminal has gone.
        thread::spawn(move || {
            while let Ok(event) = event::read()
                && sender.send(event).is_ok()
            {}
        });
        Some(screen)
    }

    fn draw(&self, rows: &[String]) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        // Unchanged rows are left alone, so nothing flickers and a selection survives.
        for (y, row) in (0..=u16::MAX).zip(rows) {
            if self.drawn.get(usize::from(y)) != Some(row) {
                queue!(out, cursor::MoveTo(0, y), Clear(ClearType::CurrentLine))?;
                match self.colour {
                    true => write!(out, "{row}{}", anstyle::Reset)?,
                    false => write!(out, "{}", anstream::adapter::strip_str(row))?,
                }
            }
        }
        out.flush()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

fn restore() {
    if terminal::is_raw_mode_enabled().unwrap_or(true) {
        // If the terminal has gone, there is nothing to restore.
        let _ = execute!(
            io::stdout(),
            cursor::Show,
            terminal::EnableLineWrap,
            terminal::LeaveAlternateScreen
        );
        let _ = terminal::disable_raw_mode();
    }
}

impl Console for Screen {
    fn show(&mut self, session: &mut Session) -> Result<()> {
        let rows = layout(session, self.size);
        if rows != self.drawn {
            self.draw(&rows).map_err(Error::Output)?;
            self.drawn = rows;
        }
        Ok(())
    }

    fn key(&mut self, _: &Session) -> Option<Key> {
        match self.events.recv_timeout(TICK) {
            // Windows also reports releases.
            Ok(Event::Key(key)) if key.kind != KeyEventKind::Release => {
                meaning(key, page_height(self.size.1))
            }
            Ok(Event::Resize(columns, rows)) => {
                self.size = (columns.into(), rows.into());
                self.drawn.clear();
                None
            }
            Ok(_) | Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Key::Quit),
        }
    }
}

fn meaning(key: KeyEvent, page_height: usize) -> Option<Key> {
    let page = page_height.saturating_sub(1).max(1) as isize;
    let control = key.modifiers.contains(KeyModifiers::CONTROL);
    Some(match key.code {
        KeyCode::Char('c' | 'd') if control => Key::Quit,
        _ if control => return None,
        KeyCode::Down | KeyCode::Char('j') => Key::Move(1),
        KeyCode::Up | KeyCode::Char('k') => Key::Move(-1),
        KeyCode::PageDown | KeyCode::Char(' ') => Key::Move(page),
        KeyCode::PageUp => Key::Move(-page),
        KeyCode::End => Key::Move(isize::MAX),
        KeyCode::Home => Key::Move(isize::MIN),
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Back,
        KeyCode::Char(letter) => return Key::of(letter),
        _ => return None,
    })
}

fn page_height(rows: usize) -> usize {
    rows.saturating_sub(FRAME).max(1)
}

/// Every row of the screen. It also brings the session's scroll within the page.
fn layout(session: &mut Session, (columns, rows): (usize, usize)) -> Vec<String> {
    let (width, height) = (columns.clamp(20, WIDEST), page_height(rows));
    let body = view::body(session, width);
    let lines: Vec<String> = if let Page::List { selected } = session.page {
        session.scroll = session
            .scroll
            .clamp((selected + 1).saturating_sub(height), selected);
        body.lines().map(str::to_owned).collect()
    } else {
        body.lines()
            .flat_map(|line| fold(line, columns.max(20)))
            .collect()
    };
    session.scroll = session.scroll.min(lines.len().saturating_sub(height));
    let below = lines.len().saturating_sub(session.scroll + height);

    let mut screen = Vec::from(view::header(session, width));
    screen.push(rule('↑', session.scroll, width));
    screen.extend(lines.into_iter().skip(session.scroll).take(height));
    screen.resize(height + FRAME / 2, String::new());
    screen.extend([
        rule('↓', below, width),
        view::notice(session),
        view::keys(session, true, width),
    ]);
    screen.truncate(rows);
    screen
}

/// Breaks a line that is wider than the terminal, as some of the compiler's are.
fn fold(line: &str, columns: usize) -> Vec<String> {
    if display_width(line) <= columns {
        return vec![line.to_owned()];
    }
    textwrap::wrap(line, columns)
        .into_iter()
        .map(String::from)
        .collect()
}

/// A rule that says how many lines are hidden beyond it.
fn rule(arrow: char, hidden: usize, width: usize) -> String {
    let label = match hidden {
        0 => String::new(),
        1 => format!(" {arrow} 1 more line "),
        _ => format!(" {arrow} {hidden} more lines "),
    };
    let rest = width.saturating_sub(2 + display_width(&label));
    format!(
        "{}{label}{}",
        paint(DIM, "──"),
        paint(DIM, "─".repeat(rest))
    )
}
