//! What can go wrong with a finite chain.

/// Why a matrix was refused, or why a question about it has no answer.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There is nothing to work on.
    #[error("{what} cannot be empty")]
    Empty {
        /// What was empty.
        what: &'static str,
    },
    /// A row is longer or shorter than the matrix is tall.
    #[error("the matrix is not square: it has {states} rows, but row {row} has {length} entries")]
    NotSquare {
        /// The row, counted from 0.
        row: usize,
        /// Its length.
        length: usize,
        /// The number of rows.
        states: usize,
    },
    /// An entry is negative, infinite or not a number.
    #[error("P({from}, {to}) = {value} is not a probability")]
    NotAProbability {
        /// The entry's row.
        from: usize,
        /// The entry's column.
        to: usize,
        /// The entry.
        value: f64,
    },
    /// A row is not a distribution.
    #[error("row {row} sums to {sum}, but each row must sum to 1")]
    RowSum {
        /// The first such row, counted from 0.
        row: usize,
        /// Its sum.
        sum: f64,
    },
    /// The columns are distributions and the rows are not.
    #[error("the columns sum to 1, but row {row} sums to {sum}: transpose the matrix")]
    Transposed {
        /// The first row that does not sum to 1.
        row: usize,
        /// Its sum.
        sum: f64,
    },
    /// Two things that must be equally long are not.
    #[error("{what} has size {found}, but {expected} is needed")]
    WrongSize {
        /// What has the wrong size.
        what: &'static str,
        /// The size needed.
        expected: usize,
        /// The size given.
        found: usize,
    },
    /// A vector holds a value that it may not: a negative probability, say, or a NaN.
    #[error("entry {index} of {what} cannot be {value}")]
    BadEntry {
        /// The vector.
        what: &'static str,
        /// The position in it.
        index: usize,
        /// The value found there.
        value: f64,
    },
    /// Probabilities do not sum to 1, or weights to something positive.
    #[error("the entries of {what} sum to {sum}, so they are not a distribution")]
    NotADistribution {
        /// The vector.
        what: &'static str,
        /// Its sum.
        sum: f64,
    },
    /// A state is out of range.
    #[error("there is no state {state}: the chain has {states} states, numbered from 0")]
    NoSuchState {
        /// The state asked for.
        state: usize,
        /// The number of states.
        states: usize,
    },
    /// The distance that defines a mixing time is not strictly between 0 and 1.
    #[error("ε must lie strictly between 0 and 1, but it is {epsilon}")]
    BadEpsilon {
        /// The value given.
        epsilon: f64,
    },
    /// There is more than one stationary law, so the chain never forgets its start.
    #[error(
        "the chain has {classes} recurrent classes, each with its own stationary law, \
         so it never mixes: where it settles depends on where it starts"
    )]
    SeveralRecurrentClasses {
        /// The number of recurrent classes.
        classes: usize,
    },
    /// The chain goes round in a cycle, so π(t) does not converge.
    #[error("the chain has period {period}, so it never mixes: π(t) goes round in a cycle")]
    Periodic {
        /// The period of the recurrent class.
        period: usize,
    },
    /// 1 − λ₂ was asked of a chain whose eigenvalues need not be real.
    #[error(
        "the chain is not reversible, so its eigenvalues may be complex and have no order: \
         use the absolute spectral gap"
    )]
    NotReversible,
    /// A correlation was asked of a function that does not vary.
    #[error("h is constant under the stationary law, so it has no autocorrelation")]
    ConstantFunction,
    /// The answer exists, but rounding would decide it.
    #[error("double precision cannot resolve {what}: {why}")]
    Unresolved {
        /// The quantity asked for.
        what: &'static str,
        /// What stands in the way.
        why: &'static str,
    },
}
