//! Each mistake gets an error that names it.

use std::fmt::Debug;

use chain_theory::finite::{Error, TransitionMatrix, total_variation};

use crate::{assert_close, line, matrix};

#[track_caller]
fn assert_says<T: Debug>(result: Result<T, Error>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_matrix_must_be_square_and_hold_probabilities() {
    for build in [TransitionMatrix::from_rows, TransitionMatrix::from_weights] {
        let build: fn(&[Vec<f64>]) -> _ = build;
        assert_says(build(&[]), "cannot be empty");
        assert_says(
            build(&[vec![1.0, 0.0], vec![1.0]]),
            "2 rows, but row 1 has 1 entries",
        );
        assert_says(build(&[vec![1.0, 0.0], vec![0.0, 0.0]]), "row 1 sums to 0,");
        assert_says(
            build(&[vec![1.0, 0.0], vec![f64::MAX; 2]]),
            "row 1 sums to inf",
        );
        for bad in [-0.5, -1e-30, f64::NAN, f64::INFINITY] {
            assert_says(
                build(&[vec![1.0, 0.0], vec![bad, 1.0]]),
                &format!("P(1, 0) = {bad} "),
            );
        }
    }
}

#[test]
fn rows_of_0_333_are_refused_with_their_sum_and_accepted_as_weights() {
    let rows = [[1.0, 0.0, 0.0], [0.333; 3], [0.333; 3]];
    assert_says(TransitionMatrix::from_rows(&rows), "row 1 sums to 0.999");
    assert_close(
        TransitionMatrix::from_weights(&rows).unwrap()[(1, 2)],
        1.0 / 3.0,
        1e-15,
    );
}

#[test]
fn columns_that_sum_to_1_are_recognised() {
    let error = TransitionMatrix::from_rows(&[[0.75, 0.5], [0.25, 0.5]]);
    assert_eq!(error, Err(Error::Transposed { row: 0, sum: 1.25 }));
    let error = TransitionMatrix::from_rows(&[[0.75, 0.5], [0.25, 0.75]]);
    assert_eq!(error, Err(Error::RowSum { row: 0, sum: 1.25 }));
}

#[test]
fn rounding_is_forgiven_and_no_more() {
    assert_eq!(matrix([[1.0 - 5e-10]])[(0, 0)], 1.0);
    assert_says(
        TransitionMatrix::from_rows(&[[1.0 - 2e-9]]),
        "row 0 sums to",
    );
    assert_eq!(matrix([[0.7, 0.2, 0.1]; 3]).row(0), [0.7, 0.2, 0.1]);
    assert_eq!(matrix([[-3e-16, 1.0], [1.0, 0.0]]).row(0), [0.0, 1.0]);
    assert_says(
        TransitionMatrix::from_rows(&[[-1e-12, 1.0], [1.0, 0.0]]),
        "P(0, 0)",
    );
}

#[test]
fn a_law_must_be_a_distribution_over_the_states() {
    let (p, fair) = (matrix([[0.5; 2]; 2]), [0.5; 2]);
    for (law, words) in [
        (&[1.0][..], "has size"),
        (&[1.5, -0.5], "cannot be -0.5"),
        (&[f64::NAN, 1.0], "entry 0 of"),
        (&[0.5, 0.25], "sum to 0.75"),
    ] {
        assert_says(p.distribution_after(law, 1), words);
        assert_says(p.distributions_every(law, 1, 1), words);
        assert_says(p.path_probability(law, &[0]), words);
        assert_says(p.detailed_balance(law), words);
        assert_says(total_variation(law, &fair), words);
        assert_says(total_variation(&fair, law), words);
    }
}

#[test]
fn states_must_exist_and_epsilon_must_be_a_distance() {
    let p = matrix([[0.5; 2]; 2]);
    assert_says(p.path_probability(&[0.5; 2], &[0, 2]), "no state 2");
    assert_says(p.path_probability(&[0.5; 2], &[]), "a path cannot be empty");
    assert_says(p.hitting(&[2]), "no state 2");
    assert_says(p.hitting(&[]), "the target cannot be empty");
    assert_says(p.mixing_time_from(2, 0.25), "no state 2");
    for epsilon in [0.0, 1.0, -0.1, f64::NAN] {
        assert_says(
            p.mixing_time(epsilon),
            "ε must lie strictly between 0 and 1",
        );
    }
}

#[test]
fn combined_matrices_must_fit_together() {
    let (one, two) = (matrix([[1.0]]), matrix([[0.5; 2]; 2]));
    assert_says(one.then(&two), "has size 2, but 1 is needed");
    assert_says(TransitionMatrix::mixture(&[], &[]), "cannot be empty");
    assert_says(
        TransitionMatrix::mixture(&[one.clone(), two], &[1.0; 2]),
        "has size 2",
    );
    let pair = [one.clone(), one];
    assert_says(
        TransitionMatrix::mixture(&pair, &[1.0]),
        "weights has size 1",
    );
    assert_says(
        TransitionMatrix::mixture(&pair, &[2.0, -1.0]),
        "cannot be -1",
    );
    assert_says(TransitionMatrix::mixture(&pair, &[0.0; 2]), "sum to 0");
    assert_says(
        TransitionMatrix::mixture(&pair, &[f64::MAX; 2]),
        "sum to inf",
    );
}

#[test]
fn a_function_that_is_constant_where_the_chain_settles_has_no_autocorrelation() {
    let p = matrix([[0.0, 0.5, 0.5], [0.0, 0.3, 0.7], [0.0, 0.9, 0.1]]);
    let h = [5.0, 0.1, 0.1];
    assert_eq!(p.autocorrelation(&h, 1), Err(Error::ConstantFunction));
    assert_eq!(p.autocorrelation_time(&h), Err(Error::ConstantFunction));
    assert_eq!(p.asymptotic_variance(&h), Ok(0.0));
    assert_says(p.asymptotic_variance(&[1.0]), "h has size 1");
    assert_says(
        p.asymptotic_variance(&[1.0, f64::INFINITY, 0.0]),
        "entry 1 of h cannot be inf",
    );
    assert_says(
        line(2, |_| 1e-320, |_| 1e-320).asymptotic_variance(&[0.0, 1.0]),
        "cannot resolve",
    );
}
