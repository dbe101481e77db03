//! The sampler's exact twin on a finite space.

use chain_theory::finite::TransitionMatrix;
use mc_basics::Discrete;

use crate::{Error, acceptance_probability};

/// The matrix of Metropolis–Hastings for the target πᵢ ∝ exp(`log_weights[i]`) and the proposal Q:
///
/// P(i, j) = Q(i, j) α(i, j) for j ≠ i, and what is rejected is added to P(i, i).
///
/// ```
/// use chain_theory::finite::TransitionMatrix;
///
/// let swap = TransitionMatrix::from_rows(&[[0.0, 1.0], [1.0, 0.0]])?;
/// let p = mh::transition_matrix(&[0.8_f64.ln(), 0.2_f64.ln()], &swap)?;
/// assert!((p[(0, 1)] - 0.25).abs() < 1e-15);
/// assert!(p.detailed_balance(&[0.8, 0.2])?.holds());
/// # Ok::<(), mh::Error>(())
/// ```
pub fn transition_matrix(
    log_weights: &[f64],
    q: &TransitionMatrix,
) -> Result<TransitionMatrix, Error> {
    let n = target(log_weights, q)?.probabilities().len();
    let mut p = vec![vec![0.0; n]; n];
    for (i, row) in p.iter_mut().enumerate() {
        for j in 0..n {
            let alpha = alpha(log_weights, q, i, j);
            row[j] += q[(i, j)] * alpha;
            row[i] += q[(i, j)] * (1.0 - alpha);
        }
    }
    Ok(TransitionMatrix::from_rows(&p)?)
}

/// The long-run share of proposals that are accepted: Σ πᵢ Q(i, j) α(i, j).
///
/// A proposal to stay is accepted too, so this can exceed the share of steps that move.
pub fn exact_acceptance_rate(log_weights: &[f64], q: &TransitionMatrix) -> Result<f64, Error> {
    let accepted_from = |i| {
        (0..q.states())
            .map(|j| q[(i, j)] * alpha(log_weights, q, i, j))
            .sum()
    };
    Ok(target(log_weights, q)?.expectation(accepted_from))
}

fn alpha(log_weights: &[f64], q: &TransitionMatrix, i: usize, j: usize) -> f64 {
    let there = log_weights[i] + q[(i, j)].ln();
    let back = log_weights[j] + q[(j, i)].ln();
    // With no flow back the move is rejected; −∞ − (−∞) would be NaN.
    if back == f64::NEG_INFINITY {
        0.0
    } else {
        acceptance_probability(back - there)
    }
}

fn target(log_weights: &[f64], q: &TransitionMatrix) -> Result<Discrete, Error> {
    if log_weights.len() != q.states() {
        return Err(Error::SizeMismatch {
            target: log_weights.len(),
            proposal: q.states(),
        });
    }
    Ok(Discrete::from_log_weights(log_weights)?)
}
