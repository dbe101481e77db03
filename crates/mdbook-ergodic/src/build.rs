//! The steps from the pages as written to the pages as mdbook gets them.

use std::path::Path;

use anyhow::{Result, ensure};
use ergodic_grader::Course;

use crate::exercises::Exercises;
use crate::exhibits::Store;
use crate::expand::Expander;
use crate::labels::Labels;
use crate::links::{Targets, anchors};
use crate::maths::Typesetter;
use crate::page::Page;
use crate::scan::{Piece, Token, scan};

/// Finishes every page, or lists every fault of the book by file and line.
/// `source` is the pages' folder, from `root`.
pub(crate) fn build(root: &Path, source: &str, pages: &[Page]) -> Result<Vec<String>> {
    let mut faults = Vec::new();
    let scanned: Vec<(&Page, Vec<Piece>)> =
        pages.iter().map(|page| (page, scan(&page.text))).collect();

    let mut labels = Labels::default();
    for (page, pieces) in &scanned {
        labels.add_page(page, pieces, &mut faults);
    }

    let store = Store::for_pages(pages)?;
    let typesetter = Typesetter::new()?;
    let course = Course::find(root)?;
    let exercises = Exercises {
        course: &course,
        source,
        pages,
    };
    for (page, pieces) in &scanned {
        let lists_them = pieces.iter().any(|piece| {
            matches!(
                piece.token,
                Token::Directive {
                    name: "exercises",
                    ..
                }
            )
        });
        if let Some(exercise) = exercises.of(page).next().filter(|_| !lists_them) {
            let message = format!(
                "`{}` cites this page, so it must end with {{{{#exercises}}}}",
                exercise.name
            );
            faults.push(page.fault(page.text.trim_end().len(), message));
        }
    }

    let expander = Expander {
        root,
        exercises: &exercises,
        labels: &labels,
        store: &store,
        typesetter: &typesetter,
    };
    let finished: Vec<String> = scanned
        .iter()
        .map(|(page, pieces)| number_title(page, expander.page(page, pieces, &mut faults)))
        .collect();

    let anchors = pages
        .iter()
        .zip(&finished)
        .map(|(page, text)| (page.path.as_str(), anchors(text)))
        .collect();
    let targets = Targets {
        anchors,
        source: &root.join(source),
    };
    for (page, pieces) in &scanned {
        targets.check(page, pieces, &mut faults);
    }

    faults.sort();
    let list: Vec<String> = faults
        .iter()
        .map(|fault| format!("{source}/{fault}"))
        .collect();
    ensure!(
        list.is_empty(),
        "the book cannot be built\n{}",
        list.join("\n")
    );
    Ok(finished)
}

/// Gives the title its page's number as an attribute, which keeps it out of the title's anchor.
fn number_title(page: &Page, text: String) -> String {
    match (page.number(), text.split_once('\n')) {
        (Some(number), Some((title, rest))) if title.starts_with("# ") && !title.ends_with('}') => {
            format!("{title} {{data-number={number}}}\n{rest}")
        }
        _ => text,
    }
}
