//! Matrices stored row by row, and their products.

use std::ops::{Index, IndexMut, Range};
use std::slice::{ChunksExact, ChunksExactMut};

use nalgebra::{DMatrixView, DMatrixViewMut, Dyn, U1};
use rayon::prelude::*;

/// Products are shared among threads in bands of this many rows. The bands do not depend on the
/// number of threads, so neither does the rounding.
const BAND: usize = 256;

/// A matrix of any shape. `matrix[i]` is its row i.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Dense {
    width: usize,
    values: Vec<f64>,
}

impl Dense {
    pub(crate) fn from_fn(
        height: usize,
        width: usize,
        mut entry: impl FnMut(usize, usize) -> f64,
    ) -> Self {
        let mut matrix = Self::zeros(height, width);
        for (i, row) in matrix.rows_mut().enumerate() {
            for (j, slot) in row.iter_mut().enumerate() {
                // Memory that only ever holds zeros costs nothing until it is written to.
                let value = entry(i, j);
                if value != 0.0 {
                    *slot = value;
                }
            }
        }
        matrix
    }

    /// The matrix with these rows, of which there is at least one.
    pub(crate) fn from_rows(rows: &[&[f64]]) -> Self {
        Self::from_fn(rows.len(), rows[0].len(), |i, j| rows[i][j])
    }

    fn zeros(height: usize, width: usize) -> Self {
        Self {
            width: width.max(1),
            values: vec![0.0; height * width],
        }
    }

    pub(crate) fn height(&self) -> usize {
        self.values.len() / self.width
    }

    pub(crate) fn rows(&self) -> ChunksExact<'_, f64> {
        self.values.chunks_exact(self.width)
    }

    pub(crate) fn rows_mut(&mut self) -> ChunksExactMut<'_, f64> {
        self.values.chunks_exact_mut(self.width)
    }

    pub(crate) fn as_mut_slice(&mut self) -> &mut [f64] {
        &mut self.values
    }

    /// Whether it equals its transpose, but for rounding errors in entries of size up to 1.
    pub(crate) fn is_symmetric(&self) -> bool {
        (0..self.height()).all(|i| (0..i).all(|j| (self[i][j] - self[j][i]).abs() < 1e-13))
    }

    /// The product with a column vector.
    pub(crate) fn apply(&self, vector: &[f64]) -> Vec<f64> {
        let rows = self.values.par_chunks(self.width).with_min_len(2 * BAND);
        rows.map(|row| dot(row, vector)).collect()
    }

    /// The matrix product. It skips blocks of zeros, which fill most of a random walk's matrix.
    pub(crate) fn times(&self, other: &Self) -> Self {
        let (inner, width) = (self.width, other.width);
        let mut product = Self::zeros(self.height(), width);
        if self.height() == 1 {
            for (&factor, row) in self[0].iter().zip(other.rows()) {
                add_multiple(&mut product[0], factor, row);
            }
            return product;
        }
        let right_bands: Vec<(&[f64], Range<usize>)> = (other.values.chunks(BAND * width))
            .map(|band| (band, occupied_columns(band, width)))
            .collect();
        let bands = product.values.par_chunks_mut(BAND * width);
        bands.enumerate().for_each(|(index, sums)| {
            let rows = &self.values[index * BAND * inner..][..sums.len() / width * inner];
            for (k, (band, columns)) in right_bands.iter().enumerate() {
                let left = Block::new(rows, inner, k * BAND..inner.min((k + 1) * BAND));
                if !columns.is_empty() && !left.is_zero() {
                    let right = Block::new(band, width, columns.clone());
                    add_product(&mut sums[columns.start..], width, left, right);
                }
            }
        });
        product
    }
}

impl Index<usize> for Dense {
    type Output = [f64];

    #[inline]
    fn index(&self, row: usize) -> &[f64] {
        &self.values[row * self.width..][..self.width]
    }
}

impl IndexMut<usize> for Dense {
    #[inline]
    fn index_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.values[row * self.width..][..self.width]
    }
}

/// The columns from the first to the last in which `rows` holds anything but 0.
fn occupied_columns(rows: &[f64], width: usize) -> Range<usize> {
    let (mut start, mut end) = (width, 0);
    for row in rows.chunks_exact(width) {
        start = row[..start].iter().position(|&x| x != 0.0).unwrap_or(start);
        end += row[end..]
            .iter()
            .rposition(|&x| x != 0.0)
            .map_or(0, |last| last + 1);
    }
    start..end
}

/// Some neighbouring columns of some whole rows.
pub(crate) struct Block<'a> {
    rows: &'a [f64],
    width: usize,
    columns: Range<usize>,
}

impl<'a> Block<'a> {
    pub(crate) fn new(rows: &'a [f64], width: usize, columns: Range<usize>) -> Self {
        Self {
            rows,
            width,
            columns,
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        let mut rows = self.rows.chunks_exact(self.width);
        rows.all(|row| row[self.columns.clone()].iter().all(|&x| x == 0.0))
    }

    /// nalgebra stores columns where we store rows, so it sees the transpose.
    fn transposed(&self) -> DMatrixView<'a, f64> {
        let (length, count) = (Dyn(self.columns.len()), Dyn(self.rows.len() / self.width));
        let values = &self.rows[self.columns.start..];
        DMatrixView::from_slice_with_strides_generic(values, length, count, U1, Dyn(self.width))
    }
}

/// Adds `left` × `right` to the block that begins at `sums[0]`, in rows that are `width` apart.
pub(crate) fn add_product(sums: &mut [f64], width: usize, left: Block, right: Block) {
    let (left, right) = (left.transposed(), right.transposed());
    let (length, count) = (Dyn(right.nrows()), Dyn(left.ncols()));
    DMatrixViewMut::from_slice_with_strides_generic(sums, length, count, U1, Dyn(width))
        .gemm(1.0, &right, &left, 1.0);
}

/// Adds `factor` × `terms` to `sums`.
pub(crate) fn add_multiple(sums: &mut [f64], factor: f64, terms: &[f64]) {
    if factor != 0.0 {
        for (sum, term) in sums.iter_mut().zip(terms) {
            *sum += factor * term;
        }
    }
}

/// Σ aᵢ bᵢ, in four running sums so that the processor need not wait for each addition.
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut s = [0.0; 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        s = [
            s[0] + a[0] * b[0],
            s[1] + a[1] * b[1],
            s[2] + a[2] * b[2],
            s[3] + a[3] * b[3],
        ];
    }
    let rest: f64 = a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum();
    s.iter().sum::<f64>() + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_that_skips_blocks_of_zeros_equals_the_sum_that_defines_it() {
        // Small whole numbers, so that both ways are exact.
        for (height, n, reach) in [(1, 7, 7), (3, 7, 1), (BAND + 3, 2 * BAND + 2, 40)] {
            let entry =
                |i: usize, j: usize| f64::from(i.abs_diff(j) <= reach) * ((i + 2 * j) % 5) as f64;
            let (a, b) = (
                Dense::from_fn(height, n, entry),
                Dense::from_fn(n, n, entry),
            );
            let sum =
                |i: usize, j: usize| (0..n.min(i + reach + 1)).map(|k| a[i][k] * b[k][j]).sum();
            assert!(
                a.times(&b) == Dense::from_fn(height, n, sum),
                "{height} × {n}"
            );
        }
    }
}
