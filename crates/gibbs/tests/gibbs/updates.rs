//! On a bivariate normal: a sweep started from exact draws must keep their joint law, and must move.

use gibbs::{
    Block, Conditional, Generator, Kernel, metropolis_update, random_scan, systematic_scan,
};
use mc_basics::Normal;
use mh::{Asymmetric, LogWalk, Proposal, RandomWalk, Symmetric};
use stat_assert::{FalseAlarm, Verdict, seed};
use statrs::distribution::{self as exact, ContinuousCDF};

const RHO: f64 = 0.8;

fn given(other: f64) -> Result<Normal, mc_basics::Error> {
    Normal::with_variance(RHO * other, 1.0 - RHO * RHO)
}

fn update(i: usize) -> impl Kernel<Vec<f64>> + Send + Sync {
    Conditional::new(i, move |x: &Vec<f64>| given(x[1 - i]))
}

/// Takes four steps from each of many exact draws, and tests the law of a x + b y at the ends.
fn keeps(kernel: &impl Kernel<Vec<f64>>, [a, b]: [f64; 2]) -> Verdict {
    let mut rng = Generator::new(seed());
    let (mut ends, mut both_moved) = (Vec::new(), 0);
    for _ in 0..10_000 {
        let x = rng.standard_normal();
        let start = vec![x, rng.draw(&given(x).unwrap())];
        let end = kernel
            .chain(start.clone(), &mut rng)
            .unwrap()
            .burn_in(4)
            .unwrap()
            .state()
            .clone();
        both_moved += u32::from(end[0] != start[0] && end[1] != start[1]);
        ends.push(a * end[0] + b * end[1]);
    }
    assert!(both_moved > 5_000, "a chain that stays put keeps any law");
    let std_dev = (a * a + 2.0 * a * b * RHO + b * b).sqrt();
    FalseAlarm::ONE_IN_A_BILLION
        .split(8)
        .cdf(&ends, |z| exact::Normal::standard().cdf(z / std_dev))
}

fn assert_keeps_the_joint_law(kernel: &impl Kernel<Vec<f64>>) {
    for direction in [[1.0, 0.0], [0.0, 1.0], [1.0, 1.0], [1.0, -1.0]] {
        keeps(kernel, direction).assert_passes();
    }
}

#[test]
fn both_scans_keep_the_joint_law() {
    assert_keeps_the_joint_law(&systematic_scan([update(0), update(1)]).unwrap());
    assert_keeps_the_joint_law(&random_scan([update(0), update(1)], &[2.0, 1.0]).unwrap());
}

#[test]
fn a_sweep_on_stale_values_keeps_the_marginals_but_not_the_joint_law() {
    let stale = Block::new(|x: &mut Vec<f64>, rng| {
        *x = vec![rng.draw(&given(x[1])?), rng.draw(&given(x[0])?)];
        Ok::<_, mc_basics::Error>(())
    });
    keeps(&stale, [1.0, 0.0]).assert_passes();
    keeps(&stale, [1.0, -1.0]).assert_fails();
}

#[test]
fn metropolis_within_gibbs_keeps_the_joint_law_given_its_hastings_ratio() {
    let log_f = |x: &Vec<f64>| given(x[0]).unwrap().log_density(x[1]);
    let drift = Asymmetric::new(
        |x: &f64, rng| x + 0.4 + rng.standard_normal(),
        |x, y| -(y - x - 0.4).powi(2) / 2.0,
    );
    assert_keeps_the_joint_law(
        &systematic_scan([
            update(0).boxed(),
            metropolis_update(1, log_f, drift).boxed(),
        ])
        .unwrap(),
    );

    let forgotten = Symmetric::new(|x, rng| drift.draw(x, rng));
    keeps(
        &update(0).then(metropolis_update(1, log_f, forgotten)),
        [0.0, 1.0],
    )
    .assert_fails();
}

#[test]
fn a_conditional_that_fails_names_the_state_the_coordinate_and_the_cause() {
    let mut rng = Generator::new(1);
    let bad = Conditional::new(1, |x: &[f64; 2]| Normal::with_variance(0.0, x[0]));
    assert_eq!(
        bad.step(&mut [-2.0, 0.5], &mut rng)
            .unwrap_err()
            .to_string(),
        "no step can be taken from the state [-2.0, 0.5]: in the conditional law of coordinate 1, \
         the variance must be positive and finite, but it is -2"
    );
    let mut x = [1e-20, 7.0];
    bad.step(&mut x, &mut rng).unwrap();
    assert!(x[0] == 1e-20 && x[1].abs() < 1e-8);

    let block = Block::new(|_: &mut u8, _| Err("no law"));
    assert_eq!(
        block.step(&mut 3, &mut rng),
        Err(chain_theory::Error::bad_step(&3, "no law"))
    );
}

#[test]
fn a_missing_coordinate_or_an_empty_scan_is_an_error() {
    let mut rng = Generator::new(1);
    let conditional = Conditional::new(2, |_: &[f64; 2]| given(0.0));
    let metropolis = metropolis_update(
        2,
        |_: &[f64; 2]| 0.0,
        RandomWalk::with_variance(1.0).unwrap(),
    );
    for kernel in [conditional.boxed(), metropolis.boxed()] {
        for error in [
            kernel.chain([0.0; 2], &mut rng).err(),
            kernel.step(&mut [0.0; 2], &mut rng).err(),
        ] {
            assert!(
                error
                    .unwrap()
                    .to_string()
                    .ends_with("there is no coordinate 2; there are 2, numbered from 0")
            );
        }
    }
    let positive_only =
        metropolis_update(1, |_: &[f64; 2]| 0.0, LogWalk::with_variance(1.0).unwrap());
    assert!(positive_only.chain([1.0, -1.0], &mut rng).is_err());
    assert!(
        systematic_scan((0..0).map(update)).is_err() && random_scan([update(0)], &[0.0]).is_err()
    );
}
