//! Cases that depend on the order of the states, or on the units of a function.

use chain_theory::finite::TransitionMatrix;

use crate::{assert_close, matrix, with_moves};

#[test]
fn a_broken_pair_is_not_displaced_by_a_later_pair_that_differs_only_by_rounding() {
    let p = with_moves(4, |i, j| match (i, j) {
        (2, 0) => 1e-17,
        (2, 3) => 0.1 + 1e-14,
        _ => f64::from(i.abs_diff(j) == 1) * 0.1,
    });
    let balance = p.detailed_balance(&[0.25; 4]).unwrap();
    assert!(!balance.holds());
    assert_eq!((balance.from, balance.to), (2, 0));
}

#[test]
fn an_asymptotic_variance_grows_as_the_square_of_the_unit() {
    // A fair coin worth 0 or 6, with autocorrelation 0.8: Var h = 9 and τ = 9.
    let p = matrix([[0.9, 0.1], [0.1, 0.9]]);
    assert_close(p.asymptotic_variance(&[0.0, 6.0]).unwrap(), 81.0, 1e-12);
}

#[test]
fn a_chance_of_staying_that_rounds_below_zero_is_mended_in_any_row() {
    let rows = [[0.5, 0.5, 0.0], [0.5, -1e-17, 0.5], [0.5, 0.5, -1e-17]];
    let p = TransitionMatrix::from_rows(&rows).unwrap();
    assert_eq!(
        [p.row(0), p.row(1), p.row(2)],
        [[0.5, 0.5, 0.0], [0.5, 0.0, 0.5], [0.5, 0.5, 0.0]]
    );
}
