use chain_theory::Error;
use chain_theory::finite::TransitionMatrix;
use mh::{
    Asymmetric, Exchange, Generator, Kernel, LogWalk, MatrixProposal, MetropolisHastings,
    RandomWalk, Symmetric,
};

/// Runs 0, 1, 2, … on a target that is flat but for the log density `value` at 5.
fn run_into(value: f64, start: u32) -> Result<Vec<u32>, Error> {
    let walk = MetropolisHastings::new(
        |&x| if x == 5 { value } else { 0.0 },
        Symmetric::new(|x: &u32, _| x + 1),
    );
    walk.chain(start, &mut Generator::new(1))?
        .skip(100)
        .take(2)
        .collect()
}

#[test]
fn a_log_density_of_nan_or_infinity_is_an_error_that_names_the_state_even_in_burn_in() {
    for start in [0, 5] {
        assert_eq!(
            run_into(f64::INFINITY, start),
            Err(Error::BadLogDensity {
                state: "5".into(),
                value: f64::INFINITY
            })
        );
        let message = run_into(f64::NAN, start).unwrap_err().to_string();
        assert!(
            message.starts_with("the log density is NaN at the state 5"),
            "{message}"
        );
    }
}

#[test]
fn outside_the_support_a_start_is_an_error_but_a_proposal_is_a_rejection() {
    assert_eq!(
        run_into(f64::NEG_INFINITY, 5),
        Err(Error::OutsideSupport { state: "5".into() })
    );
    assert_eq!(run_into(f64::NEG_INFINITY, 0), Ok(vec![4, 4]));
}

#[test]
fn a_proposal_density_that_denies_its_own_draw_is_an_error_inside_the_support_only() {
    let next = |log_f_1: f64, log_q: f64| {
        let proposal = Asymmetric::new(
            |_: &u32, _| 1,
            move |&x, _| if x == 0 { log_q } else { 0.0 },
        );
        MetropolisHastings::new(|&x| if x == 1 { log_f_1 } else { 0.0 }, proposal)
            .step(&mut 0, &mut Generator::new(1))
    };
    for log_q in [f64::NAN, f64::NEG_INFINITY] {
        let message = next(0.0, log_q).unwrap_err().to_string();
        assert!(
            message.contains("from the state 0: the log Hastings ratio of the move to 1"),
            "{message}"
        );
        assert_eq!(next(f64::NEG_INFINITY, log_q), Ok(()));
    }
}

#[test]
fn a_proposal_refuses_a_start_that_it_cannot_move_from() {
    let mut rng = Generator::new(1);
    let log_walk = MetropolisHastings::new(|_| 0.0, LogWalk::with_std_dev(1.0).unwrap());
    for start in [0.0, -1.0] {
        assert!(
            log_walk
                .chain(start, &mut rng)
                .err()
                .unwrap()
                .to_string()
                .contains("needs a positive state")
        );
    }
    let q = TransitionMatrix::from_rows(&[[0.5, 0.5], [0.5, 0.5]]).unwrap();
    let finite =
        MetropolisHastings::new(|&i: &usize| [0.0, 0.0][i], MatrixProposal::new(&q).unwrap());
    assert!(
        finite
            .chain(2, &mut rng)
            .err()
            .unwrap()
            .to_string()
            .contains("only 2 states")
    );
}

#[test]
fn a_bad_step_size_is_an_error_that_names_it() {
    let message = RandomWalk::with_variance(-0.5).unwrap_err().to_string();
    assert_eq!(
        message,
        "the variance must be positive and finite, but it is -0.5"
    );
    for bad in [0.0, f64::NAN, f64::INFINITY] {
        assert!(RandomWalk::with_std_dev(bad).is_err() && LogWalk::with_variance(bad).is_err());
    }
}

#[test]
fn an_exact_matrix_needs_one_usable_weight_for_each_state() {
    let q = TransitionMatrix::from_rows(&[[0.5, 0.5], [0.5, 0.5]]).unwrap();
    assert_eq!(
        mh::transition_matrix(&[0.0], &q).err(),
        Some(mh::Error::SizeMismatch {
            target: 1,
            proposal: 2
        })
    );
    assert!(
        mh::transition_matrix(&[0.0, f64::NAN], &q)
            .unwrap_err()
            .to_string()
            .contains("index 1")
    );
    assert!(mh::exact_acceptance_rate(&[f64::NEG_INFINITY; 2], &q).is_err());
}

#[test]
fn the_exchange_algorithm_reports_a_bad_start_and_a_failed_draw() {
    let log_prior = |&x: &u32| if x < 5 { 0.0 } else { f64::NEG_INFINITY };
    let exchange = Exchange::new(
        log_prior,
        |_, _| 0.0,
        |_, _| Err("no data"),
        (),
        Symmetric::new(|x: &u32, _| x + 1),
    );
    let mut rng = Generator::new(1);
    assert_eq!(
        exchange.chain(9, &mut rng).err(),
        Some(Error::OutsideSupport { state: "9".into() })
    );
    let message = exchange.step(&mut 0, &mut rng).unwrap_err().to_string();
    assert_eq!(
        message,
        "no step can be taken from the state 0: drawing data at 1 failed: no data"
    );
}
