//! The spectral radius of a matrix: the largest modulus of an eigenvalue.
//!
//! Finding all the eigenvalues of 5,000 states would take an hour. Arnoldi's method finds the
//! outermost few from a few dozen products with a vector. Where they are too crowded for that,
//! squaring the matrix spreads them out.

use mc_basics::Generator;
use nalgebra::{Complex, DMatrix, Schur};

use super::dense::{Dense, add_multiple, dot};

/// The most products with a vector in one attempt. A matrix no larger than this is solved whole.
const STEPS: usize = 48;
/// An eigenvalue has settled if the last quarter of the steps moved it by less than this fraction.
const SETTLED: f64 = 1e-10;
const MOST_SQUARINGS: i32 = 40;

/// The logarithm of the spectral radius, or `None` if no estimate settles.
pub(crate) fn ln_spectral_radius(mut matrix: Dense) -> Option<f64> {
    // The answer is always `ln_scale` + ln(radius of `matrix`) / `exponent`.
    let mut ln_scale = 0.0;
    for squarings in 0..MOST_SQUARINGS {
        let exponent = 2f64.powi(squarings);
        let values = matrix.as_mut_slice();
        let size = values.iter().fold(0.0, |size: f64, x| size.max(x.abs()));
        if size == 0.0 {
            return Some(f64::NEG_INFINITY);
        }
        for x in values.iter_mut().filter(|x| **x != 0.0) {
            // Entries this small change nothing, and their products would underflow, slowly.
            *x = if x.abs() < 1e-100 * size {
                0.0
            } else {
                *x / size
            };
        }
        ln_scale += size.ln() / exponent;

        let radius = Radius::estimate(&matrix);
        if radius.settled {
            return Some(ln_scale + radius.value.ln() / exponent);
        }
        matrix = matrix.times(&matrix);
    }
    None
}

/// One attempt at the spectral radius.
pub(crate) struct Radius {
    /// The estimate, or infinity if there is none.
    pub(crate) value: f64,
    settled: bool,
}

impl Radius {
    pub(crate) fn estimate(matrix: &Dense) -> Self {
        let (columns, complete) = arnoldi(matrix);
        let Some(found) = eigenvalues(&columns) else {
            return Self {
                value: f64::INFINITY,
                settled: false,
            };
        };
        let modulus = |z: Complex<f64>| z.re.hypot(z.im);
        let value = found.iter().copied().map(modulus).fold(0.0, f64::max);
        // Every rival for the largest must have settled, or it might yet overtake.
        let settled = complete
            || eigenvalues(&columns[..STEPS * 3 / 4]).is_some_and(|earlier| {
                let mut rivals = found.iter().filter(|&&z| modulus(z) >= 0.9 * value);
                rivals.all(|z| earlier.iter().any(|w| modulus(z - w) <= SETTLED * value))
            });
        Self { value, settled }
    }
}

/// Writes the matrix A in an orthonormal basis of v, Av, A²v, …, for a random v. Returns the
/// columns, and whether the basis is complete, so that their eigenvalues are exactly A's.
fn arnoldi(matrix: &Dense) -> (Vec<Vec<f64>>, bool) {
    let n = matrix.height();
    let mut rng = Generator::new(0);
    let mut next: Vec<f64> = (0..n).map(|_| rng.standard_normal()).collect();
    let mut length = dot(&next, &next).sqrt();
    let (mut basis, mut columns) = (Vec::<Vec<f64>>::new(), Vec::new());
    let mut largest: f64 = 0.0;
    for k in 0..STEPS {
        basis.push(next.iter().map(|x| x / length).collect());
        next = matrix.apply(&basis[k]);
        largest = largest.max(dot(&next, &next).sqrt());
        let mut column = vec![0.0; k + 1];
        // The second pass takes out what rounding left behind in the first.
        for _ in 0..2 {
            for (entry, vector) in column.iter_mut().zip(&basis) {
                let along = dot(&next, vector);
                add_multiple(&mut next, -along, vector);
                *entry += along;
            }
        }
        length = dot(&next, &next).sqrt();
        column.push(length);
        columns.push(column);
        if k + 1 == n || length <= 4.0 * f64::EPSILON * largest {
            return (columns, true);
        }
    }
    (columns, false)
}

/// The eigenvalues of the square matrix with these columns, cut short or padded with 0.
fn eigenvalues(columns: &[Vec<f64>]) -> Option<Vec<Complex<f64>>> {
    let m = columns.len();
    let entry = |i: usize, j: usize| columns[j].get(i).copied().unwrap_or(0.0);
    // The QR iteration can stall, as it does when eigenvalues are spaced evenly round a circle or
    // crowd at 0. So its steps are limited, and it is tried again on a shifted matrix.
    let size = columns
        .iter()
        .flatten()
        .fold(0.0, |size: f64, x| size.max(x.abs()));
    [0.0, 0.7 * size, -1.3 * size]
        .into_iter()
        .find_map(|shift| {
            let shifted =
                DMatrix::from_fn(m, m, |i, j| entry(i, j) + if i == j { shift } else { 0.0 });
            let found = Schur::try_new(shifted, 4.0 * f64::EPSILON, 30 * m)?.complex_eigenvalues();
            let finite = |z: &Complex<f64>| z.is_finite().then_some(z - shift);
            found.iter().map(finite).collect()
        })
}
