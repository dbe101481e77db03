//! What `learn` is showing, and how saves and keys change that.

use ergodic_grader::{Exercise, Status, Verdict};

use super::checker::Checker;
use super::watch::Watch;
use crate::course::Workbook;
use crate::error::Result;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Key {
    Hint,
    Next,
    List,
    Task,
    Check,
    Quit,
    /// Down by so many lines, or up if negative.
    Move(isize),
    Enter,
    Back,
}

impl Key {
    pub(super) fn of(letter: char) -> Option<Self> {
        Some(match letter.to_ascii_lowercase() {
            'h' => Self::Hint,
            'n' => Self::Next,
            'l' => Self::List,
            't' => Self::Task,
            'c' => Self::Check,
            'q' => Self::Quit,
            _ => return None,
        })
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Page {
    Task,
    Verdict,
    Hints,
    List { selected: usize },
    Finished,
}

pub(super) struct Session<'scope, 'env> {
    pub(super) book: &'env Workbook,
    checker: Checker<'scope, 'env>,
    watches: Vec<Watch<'env>>,
    /// The other exercises are read in turn, one at each tick.
    patrol: usize,
    /// Each exercise's status, or `None` until its file has been checked.
    pub(super) statuses: Vec<Option<Status>>,
    pub(super) current: usize,
    /// The latest verdict on the current exercise.
    pub(super) verdict: Option<Verdict>,
    pub(super) hints_seen: usize,
    /// Another exercise that the student has saved, perhaps by mistake.
    pub(super) saved_elsewhere: Option<&'env Exercise>,
    pub(super) page: Page,
    /// The page's first visible line. The screen keeps it within the page.
    pub(super) scroll: usize,
    /// Counts the times that a page was put up.
    pub(super) turns: u64,
}

impl<'scope, 'env> Session<'scope, 'env> {
    pub(super) fn new(
        book: &'env Workbook,
        checker: Checker<'scope, 'env>,
        first: &Exercise,
    ) -> Self {
        let exercises = book.exercises();
        let mut session = Self {
            book,
            checker,
            watches: exercises
                .iter()
                .map(|e| Watch::new(e, book.file(e)))
                .collect(),
            patrol: 0,
            statuses: exercises.iter().map(|e| book.known_status(e)).collect(),
            current: 0,
            verdict: None,
            hints_seen: 0,
            saved_elsewhere: None,
            page: Page::Task,
            scroll: 0,
            turns: 0,
        };
        session.open(
            exercises
                .iter()
                .position(|e| e.name == first.name)
                .unwrap_or(0),
        );
        session
    }

    pub(super) fn exercise(&self) -> &'env Exercise {
        &self.book.exercises()[self.current]
    }

    /// The current exercise's file, as last saved.
    pub(super) fn source(&self) -> Option<&str> {
        self.watches[self.current].text()
    }

    pub(super) fn is_checking(&self) -> bool {
        self.checker.busy_with() == Some(self.current)
    }

    pub(super) fn is_solved(&self, index: usize) -> bool {
        self.statuses[index] == Some(Status::Passed)
    }

    pub(super) fn solved(&self) -> usize {
        (0..self.statuses.len())
            .filter(|&index| self.is_solved(index))
            .count()
    }

    /// The first unsolved exercise after the current one, going round at the end.
    pub(super) fn next_unsolved(&self) -> Option<usize> {
        let count = self.statuses.len();
        let mut onwards = (1..=count).map(|step| (self.current + step) % count);
        onwards.find(|&index| !self.is_solved(index))
    }

    /// Looks for saves, and for a check that has ended.
    pub(super) fn tick(&mut self) -> Result<()> {
        if self.watches[self.current].was_saved() {
            self.saved_elsewhere = None;
            self.checker.start(self.current);
        }
        self.watch_another();

        if let Some((index, outcome)) = self.checker.finished() {
            let verdict = outcome?;
            self.statuses[index] = Some(verdict.status);
            if index == self.current {
                // After a reset, or a save before any edit, a write exercise has nothing to say.
                let is_blank = self.is_untouched() && verdict.diagnosis.as_deref() == Some("todo");
                self.verdict = Some(verdict);
                match self.page {
                    Page::List { .. } => {}
                    Page::Task if is_blank => self.turn_to(Page::Task),
                    _ => self.turn_to(Page::Verdict),
                }
            }
        }
        if self.checker.busy_with().is_none()
            && let Some(index) = self.statuses.iter().position(Option::is_none)
        {
            self.checker.start(index);
        }
        Ok(())
    }

    fn watch_another(&mut self) {
        let index = self.patrol;
        if index != self.current {
            let before = self.watches[index].text().map(str::to_owned);
            if self.watches[index].was_saved() && self.watches[index].text() != before.as_deref() {
                let exercise = &self.book.exercises()[index];
                self.statuses[index] = self.book.known_status(exercise);
                self.saved_elsewhere = Some(exercise);
                if self.checker.busy_with() == Some(index) {
                    self.checker.cancel();
                }
            }
        }
        if !self.watches[index].is_changing() {
            self.patrol = (index + 1) % self.watches.len();
        }
    }

    pub(super) fn press(&mut self, key: Key) {
        match (key, self.page) {
            (Key::Move(lines), Page::List { selected }) => {
                let selected = selected
                    .saturating_add_signed(lines)
                    .min(self.statuses.len() - 1);
                self.page = Page::List { selected };
            }
            (Key::Move(lines), _) => self.scroll = self.scroll.saturating_add_signed(lines),
            (Key::Enter, Page::List { selected }) => self.open(selected),
            (Key::Back, _) | (Key::List, Page::List { .. }) | (Key::Task, Page::Task) => {
                self.turn_to(if self.verdict.is_some() {
                    Page::Verdict
                } else {
                    Page::Task
                });
            }
            (Key::List, _) => {
                let is_saved =
                    |e: &Exercise| self.saved_elsewhere.is_some_and(|s| s.name == e.name);
                let saved = self.book.exercises().iter().position(is_saved);
                self.saved_elsewhere = None;
                self.turn_to(Page::List {
                    selected: saved.unwrap_or(self.current),
                });
            }
            (Key::Task, _) => self.turn_to(Page::Task),
            (Key::Check, _) => {
                self.checker.start(self.current);
                self.turn_to(Page::Verdict);
            }
            (Key::Hint, page) => {
                // Coming back to the hints gives away nothing new.
                if page == Page::Hints || self.hints_seen == 0 {
                    self.hints_seen = (self.hints_seen + 1).min(self.exercise().hints.len());
                    self.book
                        .memory
                        .set_hints_seen(self.exercise(), self.hints_seen);
                }
                self.turn_to(Page::Hints);
                self.scroll = usize::MAX;
            }
            (Key::Next, _) => match self.next_unsolved() {
                Some(index) => self.open(index),
                None => self.turn_to(Page::Finished),
            },
            (Key::Enter | Key::Quit, _) => {}
        }
    }

    fn open(&mut self, index: usize) {
        if self.is_checking() {
            self.statuses[self.current] = self.book.known_status(self.exercise());
            self.checker.cancel();
        }
        self.current = index;
        let exercise = self.exercise();
        self.watches[index] = Watch::new(exercise, self.book.file(exercise));
        self.statuses[index] = self.book.known_status(exercise);
        self.book.memory.set_bookmark(exercise);
        self.hints_seen = self.book.memory.hints_seen(exercise);
        (self.verdict, self.saved_elsewhere) = (None, None);
        // The verdict on an untouched repair exercise would name the mistake that is to be found.
        if !self.is_untouched() {
            self.checker.start(index);
        }
        self.turn_to(Page::Task);
    }

    fn is_untouched(&self) -> bool {
        self.source()
            .is_some_and(|text| self.exercise().is_untouched(text))
    }

    fn turn_to(&mut self, page: Page) {
        (self.page, self.scroll) = (page, 0);
        self.turns += 1;
    }
}
