//! The directives that draw on the catalogue of exercises.

use anyhow::{Context, Result};
use ergodic_grader::{Course, Exercise};

use crate::html::escape;
use crate::page::Page;

/// The course's exercises, seen from the book.
pub(crate) struct Exercises<'a> {
    pub(crate) course: &'a Course,
    /// The book's source folder, which starts the path of each exercise's page.
    pub(crate) source: &'a str,
    pub(crate) pages: &'a [Page],
}

impl Exercises<'_> {
    /// The exercises that `page` teaches.
    pub(crate) fn of(&self, page: &Page) -> impl Iterator<Item = &Exercise> {
        self.course
            .exercises()
            .iter()
            .filter(move |exercise| self.teaches(page, exercise))
    }

    /// `{{#exercises NAME…}}`: a section with the page's own exercises, and any others named.
    pub(crate) fn section(&self, page: &Page, names: &str) -> Result<String> {
        let mut listed: Vec<&Exercise> = self.of(page).collect();
        for name in names.split_whitespace() {
            let exercise = self.named(name)?;
            if !self.teaches(page, exercise) {
                listed.push(exercise);
            }
        }
        if listed.is_empty() {
            return Ok(String::new());
        }
        let items: String = listed.into_iter().map(item).collect();
        Ok(format!(
            "## Exercises\n\n<ul class=\"exercises\">{items}</ul>\n\n"
        ))
    }

    /// `{{#exercise NAME}}`: the name, as a link to the page that lists it.
    pub(crate) fn mention(&self, from: &Page, name: &str) -> Result<String> {
        let exercise = self.named(name)?;
        Ok(
            match self.pages.iter().find(|page| self.teaches(page, exercise)) {
                Some(page) => format!("[`{name}`]({}#exercise-{name})", from.link_to(&page.path)),
                None => format!("`{name}`"),
            },
        )
    }

    fn named(&self, name: &str) -> Result<&Exercise> {
        self.course
            .exercise(name)
            .with_context(|| format!("the catalogue has no exercise `{name}`"))
    }

    fn teaches(&self, page: &Page, exercise: &Exercise) -> bool {
        exercise.page == format!("{}/{}", self.source, page.path)
    }
}

fn item(exercise: &Exercise) -> String {
    let [name, title, path] =
        [&exercise.name, &exercise.title, &exercise.path].map(|text| escape(text));
    let code = |text: &str| format!(r#"<code class="nohighlight">{text}</code>"#);
    let (path, command) = (code(&path), code(&format!("cargo ergodic check {name}")));
    format!(
        r#"<li id="exercise-{}"><b>{title}</b> <span class="kind">{:?}</span><span class="where">{path}{command}</span></li>"#,
        exercise.name, exercise.kind
    )
}
