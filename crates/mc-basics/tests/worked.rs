//! The worked examples against known values, which were derived independently with SciPy.

use std::sync::Mutex;

use approx::assert_relative_eq;
use mc_basics::worked::{Run, conditional, wind};
use mc_basics::{Comparison, Error};
use stat_assert::{FalseAlarm, Verdict, seed};

fn compare(Comparison { estimate, .. }: Comparison, value: f64) -> Verdict {
    FalseAlarm::ONE_IN_A_MILLION
        .split(4)
        .estimate(estimate.value, estimate.standard_error, value)
}

#[test]
fn the_wind_tables_converge_to_the_exact_values() {
    let outcome = wind::run(&Run::new(wind::DRAWS, seed()).unwrap()).unwrap();
    let sizes: Vec<usize> = outcome.rows.iter().map(|row| row.k).collect();
    assert_eq!(sizes, [1_000, 10_000, 100_000, 1_000_000]);
    let all = outcome.all;
    for (quantity, known) in [
        (all.mean_v3, 109.031_832),
        (all.p_v3_above_100, 0.526_379_747_217),
        (all.v3_q025, 36.515_630_018_9),
        (all.v3_q975, 220.609_758_577),
    ] {
        assert_relative_eq!(quantity.exact, known, max_relative = 1e-9);
        compare(quantity, known).assert_passes();
    }
    // The lecture's error for the probability. It hardly depends on the seed.
    assert_relative_eq!(
        all.p_v3_above_100.estimate.standard_error,
        0.000_499,
        epsilon = 1e-6
    );
    assert_relative_eq!(outcome.mean_v3_if_misread, 104.53, epsilon = 0.005);
    compare(all.mean_v3, outcome.mean_v3_if_misread).assert_fails();
}

#[test]
fn the_density_of_v3_puts_95_percent_between_the_exact_quantiles() {
    let (low, high, cells) = (36.515_630, 220.609_759, 10_000);
    let width = (high - low) / f64::from(cells);
    let heights = (0..cells).map(|i| wind::density_of_v3(low + (f64::from(i) + 0.5) * width));
    assert_relative_eq!(heights.sum::<f64>() * width, 0.95, epsilon = 1e-7);
}

#[test]
fn no_successes_lower_the_poisson_mean_from_5_to_3_5() {
    let outcome = conditional::run(&Run::new(conditional::DRAWS, seed()).unwrap()).unwrap();
    for (quantity, known) in [
        (outcome.mean_given_y0, 3.5),
        (outcome.p_y0, 0.223_130_160_148),
    ] {
        assert_relative_eq!(quantity.exact, known, max_relative = 1e-9);
        compare(quantity, known).assert_passes();
    }
    compare(outcome.mean_given_y0, 5.0).assert_fails();
}

#[test]
fn a_run_needs_draws_and_reports_its_progress() {
    assert_eq!(
        Run::new(0, 1).err(),
        Some(Error::TooFewDraws {
            needed: 100,
            given: 0
        })
    );

    let shares = Mutex::new(Vec::new());
    let watcher = |share| shares.lock().unwrap().push(share);
    let run = Run::new(8192, 1).unwrap().watched_by(&watcher);
    let draws = run.record((2, 2), (0..).map(Ok::<_, Error>)).unwrap();
    assert_eq!(draws.len(), run.draws());
    assert_eq!(*shares.lock().unwrap(), [0.75, 1.0]);
}
