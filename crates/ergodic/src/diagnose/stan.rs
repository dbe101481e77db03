//! What Stan's comments and its own columns say about a run.

use super::columns::Heading;
use super::table::Table;
use crate::error::{Error, Result};
use crate::input::{Row, plural};

/// Follows a file row by row. For a file that is not Stan's it finds nothing.
pub(super) struct Run {
    /// The number of warm-up rows that the settings promise.
    promised: usize,
    /// The number of rows before the comment that ends the warm-up.
    marked: Option<usize>,
    rows: usize,
    /// The column `divergent__`, once it has been looked for.
    divergent_column: Option<Option<usize>>,
    divergent: usize,
}

impl Run {
    /// Reads the settings in the comments above the table, such as `num_warmup = 1000 (Default)`.
    pub(super) fn new(comments: &[String]) -> Self {
        let setting = |wanted: &str| {
            comments.iter().find_map(|comment| {
                let (key, value) = comment.split_once('=')?;
                (key.trim() == wanted).then(|| value.split_whitespace().next())?
            })
        };
        let count = |key| setting(key)?.parse::<usize>().ok();
        let saved = matches!(setting("save_warmup"), Some("1" | "true"));
        // The fixed-parameter sampler has no warm-up, whatever the settings say. RStan says `warmup`.
        let warms_up = setting("algorithm") != Some("fixed_param");
        let warm_up = count("num_warmup")
            .or(count("warmup"))
            .filter(|_| saved && warms_up);
        let promised = warm_up
            .unwrap_or(0)
            .div_ceil(count("thin").unwrap_or(1).max(1));
        Self {
            promised,
            marked: None,
            rows: 0,
            divergent_column: None,
            divergent: 0,
        }
    }

    pub(super) fn observe(&mut self, row: Row, headings: &[Heading]) {
        let ends_warm_up = |comment: &String| comment.starts_with("Adaptation terminated");
        if self.marked.is_none() && row.comments().iter().any(ends_warm_up) {
            (self.marked, self.divergent) = (Some(self.rows), 0);
        } else if self.marked.is_none() && self.rows == self.promised {
            self.divergent = 0;
        }
        self.rows += 1;
        let find = || {
            headings
                .iter()
                .position(|heading| heading.name == "divergent__")
        };
        if let Some(column) = *self.divergent_column.get_or_insert_with(find) {
            self.divergent += usize::from(row.cell(column).number().is_ok_and(|x| x == 1.0));
        }
    }

    /// Removes the warm-up rows, and reports divergences among the rest.
    pub(super) fn finish(self, table: &mut Table, warnings: &mut Vec<String>) -> Result<()> {
        let (file, warm_up) = (&table.file, self.marked.unwrap_or(self.promised));
        if warm_up > 0 {
            let series = || table.chains.iter().flat_map(|chain| &chain.columns);
            if series().any(|series| series.values.len() <= warm_up) {
                return Err(Error::Input(format!(
                    "{file}: the run stopped during warm-up, so there are no draws"
                )));
            }
            for series in table.chains.iter_mut().flat_map(|chain| &mut chain.columns) {
                *series = series.part(warm_up..series.values.len());
            }
            warnings.push(format!(
                "{file}: Stan's warm-up ({}) is left out",
                plural(warm_up, "row")
            ));
        }
        if self.divergent > 0 {
            warnings.push(format!(
                "{file}: Stan reports {} after warm-up, which can bias the draws even where \
                 R-hat is good; raise adapt_delta or reparameterise the model",
                plural(self.divergent, "divergent transition")
            ));
        }
        Ok(())
    }
}
