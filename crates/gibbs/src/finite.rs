//! Gibbs sampling on a finite product space, where each update has an exact matrix.

use chain_theory::finite::TransitionMatrix;
use chain_theory::{Generator, Kernel};
use mc_basics::Discrete;

use crate::Error;

/// A law π on a finite product space, given as a table.
///
/// The points are numbered in dictionary order: (0, 0), (0, 1), (1, 0), (1, 1). A block is a list
/// of the coordinates that are redrawn together.
///
/// ```
/// let joint = gibbs::FiniteJoint::new(&[2, 2], &[0.4, 0.1, 0.2, 0.3])?;
/// let pi = joint.probabilities();
/// assert!(joint.random_scan_matrix(&[[0], [1]], &[0.5, 0.5])?.detailed_balance(pi)?.holds());
/// assert!(!joint.systematic_scan_matrix(&[[0], [1]])?.detailed_balance(pi)?.holds());
/// # Ok::<(), gibbs::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct FiniteJoint {
    points: Vec<Vec<usize>>,
    pi: Discrete,
}

impl FiniteJoint {
    /// Coordinate i takes the values 0, …, `sizes[i]` − 1. The `weights` need not sum to 1.
    pub fn new(sizes: &[usize], weights: &[f64]) -> Result<Self, Error> {
        let count = sizes
            .iter()
            .try_fold(1_usize, |count, &size| count.checked_mul(size));
        if count != Some(weights.len()) {
            return Err(Error::TableSize {
                sizes: sizes.to_vec(),
                weights: weights.len(),
            });
        }
        let pi = Discrete::new(weights)?;
        let mut points = vec![Vec::new()];
        for &size in sizes {
            let extend =
                |point: Vec<usize>| (0..size).map(move |value| [&point[..], &[value]].concat());
            points = points.into_iter().flat_map(extend).collect();
        }
        Ok(Self { points, pi })
    }

    /// The points, in their order.
    pub fn points(&self) -> &[Vec<usize>] {
        &self.points
    }

    /// π at each point.
    pub fn probabilities(&self) -> &[f64] {
        self.pi.probabilities()
    }

    /// The update that redraws the coordinates in `block`, given the others.
    pub fn update(&self, block: &[usize]) -> Result<FiniteUpdate<'_>, Error> {
        let dimension = self.points[0].len();
        if let Some(&coordinate) = block.iter().find(|&&i| i >= dimension) {
            return Err(Error::NoSuchCoordinate {
                coordinate,
                dimension,
            });
        }
        Ok(FiniteUpdate {
            joint: self,
            fixed: (0..dimension).filter(|i| !block.contains(i)).collect(),
        })
    }

    /// The matrix P₁P₂⋯P_d of one sweep through the `blocks`.
    pub fn systematic_scan_matrix(
        &self,
        blocks: &[impl AsRef<[usize]>],
    ) -> Result<TransitionMatrix, Error> {
        let mut matrices = self.matrices(blocks)?.into_iter();
        let first = matrices.next().ok_or(chain_theory::Error::NoKernels)?;
        Ok(matrices.try_fold(first, |product, next| product.then(&next))?)
    }

    /// The matrix Σ cᵢPᵢ of one update, where block i has a chance cᵢ in proportion to `weights[i]`.
    pub fn random_scan_matrix(
        &self,
        blocks: &[impl AsRef<[usize]>],
        weights: &[f64],
    ) -> Result<TransitionMatrix, Error> {
        Ok(TransitionMatrix::mixture(
            &self.matrices(blocks)?,
            Discrete::new(weights)?.probabilities(),
        )?)
    }

    fn matrices(&self, blocks: &[impl AsRef<[usize]>]) -> Result<Vec<TransitionMatrix>, Error> {
        blocks
            .iter()
            .map(|block| self.update(block.as_ref())?.matrix())
            .collect()
    }
}

/// One Gibbs update of a [`FiniteJoint`]: a kernel on its points, with its exact matrix.
#[derive(Debug, Clone)]
pub struct FiniteUpdate<'a> {
    joint: &'a FiniteJoint,
    /// The coordinates outside the block.
    fixed: Vec<usize>,
}

impl FiniteUpdate<'_> {
    /// P(x, y) = π(y | y agrees with x outside the block). Where that condition has probability
    /// 0, the chain stays put.
    pub fn matrix(&self) -> Result<TransitionMatrix, Error> {
        let points = self.joint.points();
        let row = |x: &Vec<usize>| match self.conditional(x) {
            Some(law) => law.probabilities().to_vec(),
            None => points.iter().map(|y| f64::from(x == y)).collect(),
        };
        Ok(TransitionMatrix::from_rows(
            &points.iter().map(row).collect::<Vec<_>>(),
        )?)
    }

    /// The law of the next point. The sampler and the matrix both use it.
    fn conditional(&self, x: &[usize]) -> Option<Discrete> {
        let agrees = |y: &[usize]| self.fixed.iter().all(|&i| x[i] == y[i]);
        let table = self.joint.points().iter().zip(self.joint.probabilities());
        let weights: Vec<f64> = table
            .map(|(y, &p)| if agrees(y) { p } else { 0.0 })
            .collect();
        Discrete::new(&weights).ok()
    }
}

impl Kernel<Vec<usize>> for FiniteUpdate<'_> {
    fn step(&self, x: &mut Vec<usize>, rng: &mut Generator) -> Result<(), chain_theory::Error> {
        self.check_start(x)?;
        if let Some(law) = self.conditional(x) {
            x.clone_from(&self.joint.points()[rng.draw(&law)]);
        }
        Ok(())
    }

    fn check_start(&self, x: &Vec<usize>) -> Result<(), chain_theory::Error> {
        match self.joint.points().binary_search(x) {
            Ok(i) if self.joint.probabilities()[i] > 0.0 => Ok(()),
            _ => Err(chain_theory::Error::OutsideSupport {
                state: format!("{x:?}"),
            }),
        }
    }
}
