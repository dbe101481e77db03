//! Mixing times: exact where they can be, and an error that says why where they cannot.

use chain_theory::finite::Error;

use crate::{line, matrix, ring, two_pairs};

#[test]
fn a_chain_that_never_mixes_says_why() {
    assert_eq!(
        ring(3, 1.0, 0.0).mixing_time(0.25),
        Err(Error::Periodic { period: 3 })
    );
    assert_eq!(
        ring(4, 0.5, 0.5).mixing_time_from(0, 0.25),
        Err(Error::Periodic { period: 2 })
    );
    let split = Error::SeveralRecurrentClasses { classes: 2 };
    assert_eq!(two_pairs(0.0).mixing_time(0.25), Err(split.clone()));
    assert_eq!(two_pairs(0.0).stationary(), Err(split));
}

#[test]
fn a_countdown_mixes_when_it_reaches_0() {
    let p = line(70, |_| 0.0, |_| 1.0);
    for start in [0, 1, 2, 3, 4, 31, 32, 33, 69] {
        assert_eq!(p.mixing_time_from(start, 0.25), Ok(start as u64));
    }
    let mixing = p.mixing(0.25).unwrap();
    assert_eq!(
        (mixing.time, mixing.slowest_start, mixing.uncertainty),
        (69, 69, 0)
    );
}

#[test]
fn a_distance_that_equals_epsilon_counts_as_mixed() {
    // The distance is 0.8ᵗ/2 in the first chain and 0.1ᵗ in the second.
    let (sticky, leaving) = (
        matrix([[0.9, 0.1], [0.1, 0.9]]),
        matrix([[0.1, 0.9], [0.0, 1.0]]),
    );
    for (t, epsilon) in [0.5, 0.4, 0.32, 0.256, 0.2048].into_iter().enumerate() {
        assert_eq!(sticky.mixing_time(epsilon), Ok(t as u64));
        assert_eq!(sticky.mixing_time(epsilon - 1e-13), Ok(t as u64 + 1));
    }
    assert_eq!(leaving.mixing_time(0.001), Ok(3));
}

#[test]
fn a_time_in_the_billions_is_exact_to_the_step() {
    // The distance is (1 − 2 × 10⁻¹⁰)ᵗ/2, which reaches ¼ at t = 3,465,735,902.45.
    let mixing = two_pairs(1e-10).mixing(0.25).unwrap();
    assert_eq!((mixing.time, mixing.uncertainty), (3_465_735_903, 0));
}

#[test]
fn a_time_with_more_digits_than_a_double_comes_with_its_uncertainty() {
    let mixing = two_pairs(1e-17).mixing(0.25).unwrap();
    assert!(mixing.time.abs_diff(34_657_359_027_997_266) <= mixing.uncertainty);
    assert!(mixing.uncertainty < 10_000);
}

#[test]
fn a_time_that_rounding_would_decide_is_refused() {
    for (leak, epsilon, reason) in [
        (1e-25, 0.25, "more than"),
        (0.1, 1e-20, "ε is smaller"),
        (1e-17, 0.5 - 1e-13, "stays within rounding error"),
    ] {
        let error = two_pairs(leak).mixing_time(epsilon).unwrap_err();
        assert!(
            matches!(error, Error::Unresolved { why, .. } if why.contains(reason)),
            "{error}"
        );
    }
}
