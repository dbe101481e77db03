//! Part 3, Markov chains.

use approx::assert_relative_eq;
use chain_theory::finite::{AliasRows, TransitionMatrix};
use chain_theory::worked::two_state;
use chain_theory::{Generator, Kernel};

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[test]
fn a_matrix_gives_paths_and_laws() -> Outcome {
    let p = TransitionMatrix::from_rows(&[[1.0 / 3.0, 2.0 / 3.0], [0.25, 0.75]])?;
    let start = [0.2, 0.8];

    assert_relative_eq!(p.path_probability(&start, &[1, 0, 1])?, 2.0 / 15.0);
    assert_relative_eq!(p.distribution_after(&start, 1)?[1], 11.0 / 15.0);
    Ok(())
}

#[test]
fn a_kernel_runs_as_a_chain() -> Outcome {
    let kernel = AliasRows::new(&two_state::matrix());
    let mut rng = Generator::new(1);
    let path = kernel.chain(1, &mut rng)?.draws(100_000)?;

    // Of the steps that leave state 0, two in three should go to state 1.
    let from_0 = path.windows(2).filter(|step| step[0] == 0);
    let share = mc_basics::probability(from_0.map(|step| step[1] == 1))?;
    assert!(share.against(2.0 / 3.0).agrees());
    Ok(())
}

#[test]
fn cycles_of_two_and_three_leave_no_period() -> Outcome {
    // Two ways round from state 0: by 0 → 1 → 0, and by 0 → 1 → 2 → 0.
    let rows = [[0.0, 1.0, 0.0], [0.5, 0.0, 0.5], [1.0, 0.0, 0.0]];
    let p = TransitionMatrix::from_rows(&rows)?;

    assert!(p.is_irreducible());
    assert_eq!(p.classes()[0].period, Some(1));
    Ok(())
}

#[test]
fn the_queue_is_reversible() -> Outcome {
    let rows = [[0.4, 0.6, 0.0], [0.3, 0.5, 0.2], [0.0, 0.4, 0.6]];
    let queue = TransitionMatrix::from_rows(&rows)?;

    let pi = queue.stationary()?;
    assert_relative_eq!(pi[..], [0.25, 0.5, 0.25], epsilon = 1e-12);
    assert!(queue.detailed_balance(&pi)?.holds());
    Ok(())
}

#[test]
fn the_two_state_chain_mixes_in_a_few_steps() -> Outcome {
    let p = two_state::matrix();
    assert_relative_eq!(p.absolute_spectral_gap()?, 11.0 / 12.0, epsilon = 1e-12);

    // From state 0 the distance is (8/11)/12ᵗ, which is first below 0.001 at t = 3.
    assert_eq!(p.mixing_time(0.001)?, 3);
    Ok(())
}
