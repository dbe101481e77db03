//! The exact analysis of finite chains, against closed forms, reference answers and its own laws.

mod bad_input;
mod closed_forms;
mod edges;
mod gaps;
mod mixing;
mod properties;
mod reference;
mod stepping;
mod two_state;

use chain_theory::finite::TransitionMatrix;

fn matrix<const N: usize>(rows: [[f64; N]; N]) -> TransitionMatrix {
    TransitionMatrix::from_rows(&rows).unwrap()
}

/// The chain that steps from i to j ≠ i with probability `rate(i, j)`, and otherwise stays.
fn with_moves(n: usize, rate: impl Fn(usize, usize) -> f64) -> TransitionMatrix {
    let leaving = |i: usize| (0..n).filter(|&j| j != i).map(|j| rate(i, j)).sum::<f64>();
    TransitionMatrix::from_fn(n, |i, j| if i == j { 1.0 - leaving(i) } else { rate(i, j) }).unwrap()
}

/// A walk on a line, which steps from i to i + 1 with probability `up(i)`, and back with `down(i)`.
fn line(n: usize, up: impl Fn(usize) -> f64, down: impl Fn(usize) -> f64) -> TransitionMatrix {
    with_moves(n, |i, j| {
        f64::from(j == i + 1) * up(i) + f64::from(j + 1 == i) * down(i)
    })
}

/// A walk round a ring of at least three states.
fn ring(n: usize, forward: f64, back: f64) -> TransitionMatrix {
    with_moves(n, |i, j| {
        f64::from(j == (i + 1) % n) * forward + f64::from(i == (j + 1) % n) * back
    })
}

/// Two pairs of states. The chain forgets its place in a pair at once, and changes pair at `leak`.
fn two_pairs(leak: f64) -> TransitionMatrix {
    with_moves(4, |i, j| if i / 2 == j / 2 { 0.5 } else { leak / 2.0 })
}

/// Asserts a relative error of at most `tolerance`, however small the numbers are.
#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    approx::assert_relative_eq!(found, expected, epsilon = 0.0, max_relative = tolerance);
}
