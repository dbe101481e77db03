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

/// Steps by an [`AliasTable`] for each row. The tables take O(n²) time to build, and a step O(1).
#[derive(Clone, Debug)]
pub struct AliasRows {
    states: usize,
    /// The columns of all the tables, one table after another: the height up to which each keeps
    /// its own state…
    heights: Vec<f64>,
    /// …and its alias, packed with the first 12 bits of that height. A step in a large chain spends
    /// its time waiting for memory, and at four bytes a column the tables can stay in the cache.
    packed: Vec<u32>,
}

/// Heights are rounded down to one of this many levels. That leaves 20 bits for the alias, which
/// is enough for a matrix of 8 terabytes.
const LEVELS: u32 = 1 << 12;

#[inline]
fn level(height: f64) -> u32 {
    ((height * f64::from(LEVELS)) as u32).min(LEVELS - 1)
}

impl AliasRows {
    /// The kernel of the chain with matrix `p`.
    pub fn new(p: &TransitionMatrix) -> Self {
        let (mut heights, mut packed) = (Vec::new(), Vec::new());
        for row in p.entries.rows() {
            for (height, alias) in AliasTable::new(row).expect(ROWS_ARE_LAWS).columns() {
                heights.push(height);
                packed.push(alias as u32 * LEVELS + level(height));
            }
        }
        Self {
            states: p.states(),
            heights,
            packed,
        }
    }

    /// The state at height `u` in column `j` of the table for state `x`.
    #[inline]
    fn look_up(&self, x: usize, j: usize, u: f64) -> usize {
        let column = x * self.states + j;
        let (alias, height_level) = (self.packed[column] / LEVELS, self.packed[column] % LEVELS);
        // The levels settle whether u is below the height, unless they are equal.
        let keep = if level(u) == height_level {
            u < self.heights[column]
        } else {
            level(u) < height_level
        };
        if keep { j } else { alias as usize }
    }
}

impl Kernel<usize> for AliasRows {
    #[inline]
    fn step(&self, x: &mut usize, rng: &mut Generator) -> Result<(), Error> {
        self.check_start(x)?;
        *x = self.look_up(*x, rng.below(self.states), rng.uniform());
        Ok(())
    }

    #[inline]
    fn check_start(&self, x: &usize) -> Result<(), Error> {
        check_state(*x, self.states)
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
    use super::*;

    #[test]
    fn packing_the_alias_tables_moves_no_boundary() {
        let p =
            TransitionMatrix::from_weights(&[[1.0, 2.0, 4.0], [1e-9, 0.0, 1.0], [5.0, 3.0, 3.0]])
                .unwrap();
        let kernel = AliasRows::new(&p);
        for x in 0..3 {
            for (j, (height, alias)) in AliasTable::new(p.row(x)).unwrap().columns().enumerate() {
                let heights = [
                    0.0,
                    height.next_down(),
                    height,
                    height + 0.01,
                    1f64.next_down(),
                ];
                for u in heights.into_iter().filter(|u| (0.0..1.0).contains(u)) {
                    assert_eq!(kernel.look_up(x, j, u), if u < height { j } else { alias });
                }
            }
        }
    }

    #[test]
    fn inversion_never_picks_an_impossible_state_even_past_the_end_of_the_row() {
        let row = [0.0, 0.5, 0.0, 0.49999, 0.0];
        let picks = [0.0, 0.49, 0.5, 0.9, 0.999_999].map(|u| invert(&row, u));
        assert_eq!(picks, [1, 1, 3, 3, 3]);
    }
}
