//! On continuous spaces: a kernel started from exact draws must keep their law, and must move.

use std::cell::Cell;
use std::iter::repeat_with;

use approx::assert_relative_eq;
use mc_basics::Exponential;
use mh::{
    Asymmetric, Exchange, Generator, Independence, Kernel, LogWalk, MetropolisHastings, Proposal,
    RandomWalk, Symmetric,
};
use stat_assert::{FalseAlarm, Verdict, seed};
use statrs::distribution::{ContinuousCDF, Normal};

const CHECK: FalseAlarm = FalseAlarm::ONE_IN_A_BILLION;

/// Gamma(shape 2, rate 1).
fn log_gamma_2(&x: &f64) -> f64 {
    if x > 0.0 {
        x.ln() - x
    } else {
        f64::NEG_INFINITY
    }
}

/// Takes five steps from each of many exact draws of Gamma(2, 1), and tests the law of the ends.
fn keeps_gamma_2(kernel: &impl Kernel<f64>) -> Verdict {
    let mut rng = Generator::new(seed());
    let (mut ends, mut moved) = (Vec::new(), 0);
    for _ in 0..10_000 {
        let start = -rng.uniform().ln() - rng.uniform().ln();
        let end = *kernel
            .chain(start, &mut rng)
            .unwrap()
            .burn_in(5)
            .unwrap()
            .state();
        moved += u32::from(end != start);
        ends.push(end);
    }
    assert!(moved > 5_000, "a chain that stays put keeps any law");
    CHECK.cdf(&ends, |x| 1.0 - (1.0 + x) * (-x).exp())
}

/// The same moves, with the Hastings ratio forgotten.
fn forgetting_the_ratio(proposal: impl Proposal<f64>) -> impl Kernel<f64> {
    MetropolisHastings::new(
        log_gamma_2,
        Symmetric::new(move |x, rng| proposal.draw(x, rng)),
    )
}

#[test]
fn a_random_walk_keeps_the_target_by_rejecting_outside_its_support() {
    let walk = RandomWalk::with_variance(4.0).unwrap();
    keeps_gamma_2(&MetropolisHastings::new(log_gamma_2, walk)).assert_passes();
    keeps_gamma_2(&MetropolisHastings::new(|x| 2.0 * log_gamma_2(x), walk)).assert_fails();
}

#[test]
fn a_symmetric_move_of_your_own_keeps_the_target() {
    let uniform_step = Symmetric::new(|x: &f64, rng| x + 6.0 * (rng.uniform() - 0.5));
    keeps_gamma_2(&MetropolisHastings::new(log_gamma_2, uniform_step)).assert_passes();
}

#[test]
fn a_log_walk_needs_its_hastings_ratio() {
    let walk = LogWalk::with_variance(0.64).unwrap();
    assert_eq!(walk, LogWalk::with_std_dev(0.64_f64.sqrt()).unwrap());
    keeps_gamma_2(&MetropolisHastings::new(log_gamma_2, walk)).assert_passes();
    keeps_gamma_2(&forgetting_the_ratio(walk)).assert_fails();
}

#[test]
fn an_independence_proposal_needs_its_hastings_ratio() {
    let exponential = Independence::new(|rng| -2.0 * rng.uniform().ln(), |y: &f64| -y / 2.0);
    keeps_gamma_2(&MetropolisHastings::new(log_gamma_2, exponential)).assert_passes();
    keeps_gamma_2(&forgetting_the_ratio(exponential)).assert_fails();
}

#[test]
fn an_asymmetric_proposal_needs_its_hastings_ratio() {
    // Uniform on (0, 3x), so some moves cannot be undone.
    let log_q = |x: &f64, y: &f64| {
        if *y < 3.0 * x {
            -x.ln()
        } else {
            f64::NEG_INFINITY
        }
    };
    let stretch = Asymmetric::new(|x: &f64, rng| 3.0 * x * rng.uniform(), log_q);
    keeps_gamma_2(&MetropolisHastings::new(log_gamma_2, stretch)).assert_passes();
    keeps_gamma_2(&forgetting_the_ratio(stretch)).assert_fails();
}

#[test]
fn a_density_that_underflows_is_no_trouble_in_logs() {
    let walk = RandomWalk::with_std_dev(2.0).unwrap();
    keeps_gamma_2(&MetropolisHastings::new(|x| log_gamma_2(x) - 5000.0, walk)).assert_passes();
}

#[test]
fn the_exchange_algorithm_keeps_the_posterior_without_the_normaliser() {
    // Y ~ Exponential(rate x) with y = 0.6, and the prior exp(−0.4x), give Gamma(2, 1).
    let log_prior = |&x: &f64| if x > 0.0 { -0.4 * x } else { f64::NEG_INFINITY };
    let log_h = |x: &f64, y: &f64| -x.sqrt().powi(2) * y; // NaN outside the prior's support
    let draw = |x: &f64, rng: &mut Generator| Exponential::with_rate(*x).map(|law| rng.draw(&law));
    let (walk, log_walk) = (
        RandomWalk::with_std_dev(1.5).unwrap(),
        LogWalk::with_std_dev(1.0).unwrap(),
    );
    keeps_gamma_2(&Exchange::new(log_prior, log_h, draw, 0.6, walk)).assert_passes();
    keeps_gamma_2(&Exchange::new(log_prior, log_h, draw, 0.6, log_walk)).assert_passes();

    let not_exact = |x: &f64, rng: &mut Generator| draw(&(3.0 * x), rng);
    keeps_gamma_2(&Exchange::new(log_prior, log_h, not_exact, 0.6, log_walk)).assert_fails();
}

#[test]
fn the_exchange_algorithm_counts_its_acceptances() {
    let up = Symmetric::new(|x: &u32, _| x + 1);
    let up_to_3 = |&x: &u32| if x <= 3 { 0.0 } else { f64::NEG_INFINITY };
    let exchange = Exchange::new(up_to_3, |_, _| 0.0, |_, _| Ok::<_, String>(()), (), up);
    let mut rng = Generator::new(seed());
    let mut chain = exchange.chain(0, &mut rng).unwrap();
    assert_eq!(chain.draws(4).unwrap(), [1, 2, 3, 3]);
    assert_eq!(chain.acceptance_rate(), Some(0.75));
    let mut x = 1;
    exchange.step(&mut x, &mut rng).unwrap();
    assert_eq!(x, 2);
}

#[test]
fn a_random_walk_takes_independent_normal_steps_in_every_coordinate() {
    let walk = RandomWalk::with_variance(4.0).unwrap();
    let mut rng = Generator::new(seed());
    let steps = repeat_with(|| {
        let ([a, b], v) = (
            walk.draw(&[10.0, 20.0], &mut rng),
            walk.draw(&vec![10.0, 20.0], &mut rng),
        );
        [
            walk.draw(&10.0, &mut rng) - 10.0,
            0.6 * (a - 10.0) + 0.8 * (b - 20.0),
            0.6 * (v[0] - 10.0) + 0.8 * (v[1] - 20.0),
        ]
    });
    let steps: Vec<[f64; 3]> = steps.take(10_000).collect();
    for i in 0..3 {
        let column: Vec<f64> = steps.iter().map(|step| step[i]).collect();
        CHECK
            .split(3)
            .cdf(&column, |x| Normal::standard().cdf(x / 2.0))
            .assert_passes();
        CHECK
            .cdf(&column, |x| Normal::standard().cdf(x / 4.0))
            .assert_fails();
    }
    assert_eq!(walk.log_hastings_ratio(&[1.0], &[2.0]), 0.0);
    assert_eq!(walk.log_hastings_ratio(&vec![1.0], &vec![2.0]), 0.0);
}

#[test]
fn a_chain_evaluates_the_density_once_for_each_step() {
    let calls = Cell::new(0);
    let counting = |x: &f64| {
        calls.set(calls.get() + 1);
        log_gamma_2(x)
    };
    let walk = MetropolisHastings::new(counting, RandomWalk::with_variance(1.0).unwrap());
    let mut rng = Generator::new(seed());
    let mut chain = walk.chain(1.0, &mut rng).unwrap().burn_in(1).unwrap();
    calls.set(0);
    chain.draws(1000).unwrap();
    assert_eq!(calls.get(), 1000);
}

#[test]
fn a_chain_is_the_sequence_of_its_decisions() {
    let walk = MetropolisHastings::new(log_gamma_2, LogWalk::with_std_dev(1.5).unwrap());
    let (mut rng, mut same_rng) = (Generator::new(seed()), Generator::new(seed()));
    let mut chain = walk.chain(1.0, &mut rng).unwrap();
    let (mut x, mut accepted) = (1.0, 0);
    for _ in 0..200 {
        let decision = walk.decide(&x, &mut same_rng).unwrap();
        let y = decision.proposal;
        assert_relative_eq!(
            decision.log_ratio,
            2.0 * (y / x).ln() - (y - x),
            epsilon = 1e-9
        );
        assert_eq!(decision.accepted, decision.u.ln() < decision.log_ratio);
        if decision.accepted {
            (x, accepted) = (y, accepted + 1);
        }
        assert_eq!(chain.advance(), Ok(&x));
    }
    assert_eq!(chain.acceptance_rate(), Some(f64::from(accepted) / 200.0));
}

#[test]
fn kernels_in_a_cycle_do_not_use_each_others_cached_density() {
    let walk = RandomWalk::with_variance(4.0).unwrap();
    let shifted = MetropolisHastings::new(|x| log_gamma_2(x) + 50.0, walk);
    keeps_gamma_2(&MetropolisHastings::new(log_gamma_2, walk).then(shifted)).assert_passes();
}
