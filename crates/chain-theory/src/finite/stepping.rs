//! Three ways to simulate a finite chain. They have the same law, and differ in what a step costs.

use mc_basics::{AliasTable, Discrete, Generator};

use super::TransitionMatrix;
use crate::{Error, Kernel};

const ROWS_ARE_LAWS: &str = "each row of a transition matrix is a distribution";

/// Steps by inversion along a whole row of P. It needs no tables, and a step takes O(n) time.
///
/// ```
/// use chain_theory::finite::{DenseRows, TransitionMatrix};
/// use chain_theory::{Generator, Kernel};
///
/// let flip = DenseRows::new(&TransitionMatrix::from_rows(&[[0.0, 1.0], [1.0, 0.0]])?);
/// assert_eq!(flip.chain(0, &mut Generator::new(1))?.draws(3)?, [1, 0, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct DenseRows {
    p: TransitionMatrix,
}

impl DenseRows {
    /// The kernel of the chain with matrix `p`.
    pub fn new(p: &TransitionMatrix) -> Self {
        Self { p: p.clone() }
    }
}

impl Kernel<usize> for DenseRows {
    #[inline]
    fn step(&self, x: &mut usize, rng: &mut Generator) -> Result<(), Error> {
        self.check_start(x)?;
        *x = invert(self.p.row(*x), rng.uniform());
        Ok(())
    }

    #[inline]
    fn check_start(&self, x: &usize) -> Result<(), Error> {
        check_state(*x, self.p.states())
    }
}

/// The first j with u < p₀ + … + pⱼ. Rounding can leave the whole sum just short of u, and the
/// answer is then the last j that is possible.
// ANCHOR: invert
fn invert(row: &[f64], u: f64) -> usize {
    let (mut sum, mut last_possible) = (0.0, 0);
    for (j, &p) in row.iter().enumerate() {
        sum += p;
        if u < sum {
            return j;
        }
        if p > 0.0 {
            last_possible = j;
        }
    }
    last_possible
}
// ANCHOR_END: invert

/// Steps by inversion among the neighbours of a state: the j with P(i, j) > 0. With d neighbours
/// a step takes O(log d) time, however many states there are.
#[derive(Clone, Debug)]
pub struct AdjacencyLists {
    /// For each state, its neighbours and the law of the choice among them.
    lists: Vec<(Vec<usize>, Discrete)>,
}

impl AdjacencyLists {
    /// The kernel of the chain with matrix `p`.
    pub fn new(p: &TransitionMatrix) -> Self {
        let list = |row: &[f64]| {
            let possible = row.iter().copied().enumerate().filter(|&(_, p)| p > 0.0);
            let (neighbours, chances): (Vec<usize>, Vec<f64>) = possible.unzip();
            (neighbours, Discrete::new(&chances).expect(ROWS_ARE_LAWS))
        };
        Self {
            lists: p.entries.rows().map(list).collect(),
        }
    }
}

impl Kernel<usize> for AdjacencyLists {
    #[inline]
    fn step(&self, x: &mut usize, rng: &mut Generator) -> Result<(), Error> {
        self.check_start(x)?;
        let (neighbours, choice) = &self.lists[*x];
        *x = neighbours[rng.draw(choice)];
        Ok(())
    }

    #[inline]
    fn check_start(&self, x: &usize) -> Result<(), Error> {
        check_state(*x, self.lists.len())
    }
}

/// Steps by an alias table for each row. The tables take O(n²) time to build, and a step O(1).
#[derive(Clone, Debug)]
pub struct AliasRows {
    tables: Vec<AliasTable>,
}

impl AliasRows {
    /// The kernel of the chain with matrix `p`.
    pub fn new(p: &TransitionMatrix) -> Self {
        let table = |row| AliasTable::new(row).expect(ROWS_ARE_LAWS);
        Self {
            tables: p.entries.rows().map(table).collect(),
        }
    }
}

impl Kernel<usize> for AliasRows {
    #[inline]
    fn step(&self, x: &mut usize, rng: &mut Generator) -> Result<(), Error> {
        self.check_start(x)?;
        *x = rng.draw(&self.tables[*x]);
        Ok(())
    }

    #[inline]
    fn check_start(&self, x: &usize) -> Result<(), Error> {
        check_state(*x, self.tables.len())
    }
}

#[inline]
fn check_state(x: usize, states: usize) -> Result<(), Error> {
    if x < states {
        return Ok(());
    }
    Err(Error::bad_step(
        &x,
        super::Error::NoSuchState { state: x, states },
    ))
}

#[cfg(test)]
mod tests {
    use super::invert;

    #[test]
    fn inversion_never_picks_an_impossible_state_even_past_the_end_of_the_row() {
        let row = [0.0, 0.5, 0.0, 0.49999, 0.0];
        let picks = [0.0, 0.49, 0.5, 0.9, 0.999_999].map(|u| invert(&row, u));
        assert_eq!(picks, [1, 1, 3, 3, 3]);
    }
}
