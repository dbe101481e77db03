//! An example in full: its tables, figures, notes and further numbers.

use crate::{Figure, Quantity, Table};

/// One piece of an example in full. Names are unique in an example, and permanent.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Item {
    /// A table and its name.
    Table(&'static str, Table),
    /// A figure and its name.
    Figure(&'static str, Figure),
    /// The answer to the example's [`question`](crate::Example::question), in paragraphs.
    Answer(Vec<String>),
    /// A remark, such as a place where the lecture slips.
    Note(String),
}

/// An example's tables, figures and notes, and the numbers in them that a text might quote.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Details {
    /// In the order of reading.
    pub items: Vec<Item>,
    /// Numbers beyond the report's own quantities. Entry i of a list is called `name_i`, from 1.
    pub numbers: Vec<Quantity>,
}

impl Details {
    /// The tables, with their names.
    pub fn tables(&self) -> impl Iterator<Item = (&'static str, &Table)> {
        self.items.iter().filter_map(|item| match item {
            Item::Table(name, table) => Some((*name, table)),
            _ => None,
        })
    }

    /// The figures, with their names.
    pub fn figures(&self) -> impl Iterator<Item = (&'static str, &Figure)> {
        self.items.iter().filter_map(|item| match item {
            Item::Figure(name, figure) => Some((*name, figure)),
            _ => None,
        })
    }

    /// The table with this name.
    pub fn table(&self, name: &str) -> Option<&Table> {
        self.tables().find(|t| t.0 == name).map(|t| t.1)
    }

    /// The figure with this name.
    pub fn figure(&self, name: &str) -> Option<&Figure> {
        self.figures().find(|f| f.0 == name).map(|f| f.1)
    }

    pub(crate) fn with_table(self, name: &'static str, table: Table) -> Self {
        self.with(Item::Table(name, table))
    }

    pub(crate) fn with_figure(self, name: &'static str, figure: Figure) -> Self {
        self.with(Item::Figure(name, figure))
    }

    pub(crate) fn with_answer(self, paragraphs: impl IntoIterator<Item = String>) -> Self {
        self.with(Item::Answer(paragraphs.into_iter().collect()))
    }

    pub(crate) fn with_note(self, note: impl Into<String>) -> Self {
        self.with(Item::Note(note.into()))
    }

    pub(crate) fn with_numbers(mut self, numbers: impl IntoIterator<Item = Quantity>) -> Self {
        self.numbers.extend(numbers);
        self
    }

    /// Adds exact numbers called `name_1`, `name_2`, ….
    pub(crate) fn with_list(self, name: &str, meaning: &'static str, values: &[f64]) -> Self {
        let entry = |(i, &value)| Quantity::exact(format!("{name}_{i}"), meaning, value);
        self.with_numbers((1_usize..).zip(values).map(entry))
    }

    fn with(mut self, item: Item) -> Self {
        self.items.push(item);
        self
    }
}
