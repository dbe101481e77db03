//! From a file to a transition matrix, or to a message that says what to mend.

use chain_theory::finite::{self, TransitionMatrix};
use ergodic_gallery::format::significant;

use super::Args;
use super::states::States;
use super::table::Table;
use crate::error::{Error, Result};
use crate::input::{Reader, plural};
use crate::output;
use crate::progress_bar::ProgressBar;

pub(super) fn chain(args: &Args) -> Result<(States, TransitionMatrix)> {
    let mut reader = Reader::open(&args.file, &args.reading)?;
    let spinner = ProgressBar::spinner("Reading the matrix");
    let table = Table::read(&mut reader);
    drop(spinner);
    // What was passed over may be the cause of an error, so it is said in either case.
    reader.notes().into_iter().for_each(output::note);
    let mut table = table?;
    let states = States::new(&mut table)?;
    for note in &table.notes {
        output::note(format!("{}: {note}", reader.name()));
    }
    if args.transpose {
        transpose(&mut table.rows);
    }
    let source = Source {
        file: reader.name(),
        table: &table,
        states: &states,
        args,
    };
    let p = source.matrix()?;
    Ok((states, p))
}

fn transpose(rows: &mut [Vec<f64>]) {
    for i in 1..rows.len() {
        let (above, below) = rows.split_at_mut(i);
        for (row, entry) in above.iter_mut().zip(&mut below[0]) {
            std::mem::swap(&mut row[i], entry);
        }
    }
}

/// The numbers, with all that a message needs to point into the file.
struct Source<'a> {
    file: &'a str,
    table: &'a Table,
    states: &'a States,
    args: &'a Args,
}

impl Source<'_> {
    fn matrix(&self) -> Result<TransitionMatrix> {
        match (
            TransitionMatrix::from_rows(&self.table.rows),
            &self.table.blank,
        ) {
            (Ok(p), blank) => {
                if let Some(place) = blank {
                    output::note(format!("{place}: empty cells such as this were read as 0"));
                }
                Ok(p)
            }
            (Err(finite::Error::Transposed { row, sum }), _) if self.args.normalise => {
                output::warn(self.transposed(row, sum));
                self.normalised()
            }
            (Err(finite::Error::Transposed { row, sum }), _) => {
                Err(Error::Input(self.transposed(row, sum)))
            }
            // Unless the sums are right, an empty cell may be a number that was forgotten.
            (Err(_), Some(place)) => Err(Error::Input(format!(
                "{place}: this cell is empty\nFill it in, with 0 for a step that cannot happen."
            ))),
            (Err(finite::Error::RowSum { .. }), None) if self.args.normalise => self.normalised(),
            (Err(finite::Error::RowSum { row, sum }), None) => Err(self.wrong_sum(row, sum)),
            (Err(other), None) => Err(Error::Input(format!("{}: {other}", self.file))),
        }
    }

    fn normalised(&self) -> Result<TransitionMatrix> {
        let p = TransitionMatrix::from_weights(&self.table.rows).map_err(|error| match error {
            finite::Error::RowSum { row, sum } => self.wrong_sum(row, sum),
            other => Error::input(other),
        })?;
        let least = self.sums().fold(f64::INFINITY, f64::min);
        let (least, most) = (
            significant(least, 10),
            significant(self.sums().fold(0.0, f64::max), 10),
        );
        let sums = if least == most {
            least
        } else {
            format!("from {least} to {most}")
        };
        let row = self.words().0;
        output::note(format!(
            "{}: each {row} was divided by its sum ({sums})",
            self.file
        ));
        Ok(p)
    }

    fn sums(&self) -> impl Iterator<Item = f64> {
        self.table.rows.iter().map(|row| row.iter().sum())
    }

    /// What the file calls the matrix's rows and columns.
    fn words(&self) -> (&str, &str) {
        if self.args.transpose {
            ("column", "row")
        } else {
            ("row", "column")
        }
    }

    /// `weather.csv, line 2: the row of state sun sums to 0.999`.
    fn sum_of(&self, row: usize, sum: f64) -> String {
        let line = if self.args.transpose {
            String::new()
        } else {
            format!(", line {}", self.table.lines[row])
        };
        let (name, sum) = (self.states.name(row), significant(sum, 12));
        format!(
            "{}{line}: the {} of state {name} sums to {sum}, not 1",
            self.file,
            self.words().0
        )
    }

    fn transposed(&self, row: usize, sum: f64) -> String {
        let advice = if self.args.transpose {
            "Leave out --transpose."
        } else {
            "If each column is the law of the next state, add --transpose."
        };
        format!(
            "{}, but the {}s all sum to 1\n{advice}",
            self.sum_of(row, sum),
            self.words().1
        )
    }

    fn wrong_sum(&self, row: usize, sum: f64) -> Error {
        let (row_word, column_word) = self.words();
        let rows = &self.table.rows;
        let nearly = |sum: f64, total: f64| (sum / total - 1.0).abs() <= 0.03;
        let column_sum = |j: usize| rows.iter().map(|row| row[j]).sum();
        let advice = if sum == 0.0 {
            "The chain must go somewhere. If it stays in this state for ever, put 1 on the diagonal.".to_owned()
        } else if sum.is_infinite() {
            "Its numbers are too large to add up.".to_owned()
        } else if self.sums().all(|sum| nearly(sum, 1.0)) {
            format!(
                "If that is rounding, add --normalise to divide each {row_word} by its sum, or write fractions such as 1/3."
            )
        } else if self.sums().all(|sum| nearly(sum, 100.0)) {
            "If these are percentages, write % after each, or add --normalise.".to_owned()
        } else if [1.0, 100.0]
            .into_iter()
            .any(|total| (0..rows.len()).all(|j| nearly(column_sum(j), total)))
        {
            let change = if self.args.transpose {
                "leave out"
            } else {
                "add"
            };
            format!(
                "The {column_word}s look more like laws than the {row_word}s do. If they are, {change} --transpose and use --normalise."
            )
        } else {
            format!(
                "Each {row_word} is the law of the next state. Mend it, or if these are counts or weights, add --normalise."
            )
        };
        let others = match self.sums().filter(|sum| (sum - 1.0).abs() > 1e-9).count() {
            0 | 1 => String::new(),
            wrong => format!(" ({} in all miss 1)", plural(wrong, row_word)),
        };
        Error::Input(format!("{}{others}\n{advice}", self.sum_of(row, sum)))
    }
}
