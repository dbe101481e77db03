//! Small chains that a student can read in a verdict, and the products that several checks need.

use crate::Generator;

pub(super) type Matrix = Vec<Vec<f64>>;

/// A law on k states, in tenths. It may hold zeros.
pub(super) fn law(k: usize, rng: &mut Generator) -> Vec<f64> {
    scatter(vec![0; k], 10, rng)
}

/// A law on k states, in twentieths, without zeros.
pub(super) fn positive_law(k: usize, rng: &mut Generator) -> Vec<f64> {
    scatter(vec![1; k], 20, rng)
}

fn scatter(mut counts: Vec<usize>, total: usize, rng: &mut Generator) -> Vec<f64> {
    let k = counts.len();
    for _ in counts.iter().sum::<usize>()..total {
        counts[rng.below(k)] += 1;
    }
    counts
        .iter()
        .map(|&count| count as f64 / total as f64)
        .collect()
}

pub(super) fn matrix(k: usize, rng: &mut Generator) -> Matrix {
    (0..k).map(|_| law(k, rng)).collect()
}

/// The number of states for an input of this size: 2 at first, and 6 at the hundredth.
pub(super) fn states(size: usize) -> usize {
    2 + size / 20
}

/// The row vector vP.
pub(super) fn left_product(v: &[f64], p: &Matrix) -> Vec<f64> {
    (0..v.len())
        .map(|j| v.iter().zip(p).map(|(v, row)| v * row[j]).sum())
        .collect()
}

/// The column vector Pv.
pub(super) fn right_product(v: &[f64], p: &Matrix) -> Vec<f64> {
    p.iter()
        .map(|row| row.iter().zip(v).map(|(p, v)| p * v).sum())
        .collect()
}

pub(super) type Product = fn(&[f64], &Matrix) -> Vec<f64>;

pub(super) fn repeated(product: Product, v: &[f64], p: &Matrix, t: usize) -> Vec<f64> {
    (0..t).fold(v.to_vec(), |v, _| product(&v, p))
}

/// The product when each entry is overwritten before the next is worked out.
pub(super) fn in_place(product: Product, v: &[f64], p: &Matrix) -> Vec<f64> {
    let mut v = v.to_vec();
    for i in 0..v.len() {
        let entry = product(&v, p)[i];
        v[i] = entry;
    }
    v
}

/// The stationary law of an irreducible chain, by Grassmann, Taksar and Heyman's elimination.
pub(super) fn stationary(p: &Matrix) -> Vec<f64> {
    let mut p = p.clone();
    for last in (1..p.len()).rev() {
        let (rest, removed) = p.split_at_mut(last);
        let exits = &removed[0][..last];
        for row in rest {
            row[last] /= exits.iter().sum::<f64>();
            for (j, exit) in exits.iter().enumerate() {
                row[j] += row[last] * exit;
            }
        }
    }
    let mut weights = vec![1.0];
    for j in 1..p.len() {
        weights.push(weights.iter().zip(&p).map(|(w, row)| w * row[j]).sum());
    }
    weights
        .iter()
        .map(|w| w / weights.iter().sum::<f64>())
        .collect()
}

/// The first index that `stops`, given its probability and the running total, or else the last.
pub(super) fn search(masses: &[f64], mut stops: impl FnMut(f64, f64) -> bool) -> usize {
    let mut total = 0.0;
    let found = masses.iter().position(|&mass| {
        total += mass;
        stops(mass, total)
    });
    found.unwrap_or(masses.len() - 1)
}

pub(super) fn draw(masses: &[f64], rng: &mut Generator) -> usize {
    let u = rng.uniform();
    search(masses, |_, total| u < total)
}
