//! Random small chains, against the definitions worked out the slow way.

use chain_theory::finite::{TransitionMatrix, total_variation};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Chains of up to 7 states whose weights are 0 or drawn from `weight`. Many are reducible or periodic.
fn chains(weight: BoxedStrategy<f64>) -> impl Strategy<Value = TransitionMatrix> {
    (1..=7usize, 1..8u32).prop_flat_map(move |(n, zeros)| {
        let entry = prop_oneof![zeros => Just(0.0), 1 => weight.clone()];
        let row = (prop::collection::vec(entry, n), 0..n).prop_map(|(mut row, j)| {
            row[j] += 1.0;
            row
        });
        prop::collection::vec(row, n)
            .prop_map(|rows| TransitionMatrix::from_weights(&rows).unwrap())
    })
}

fn mild() -> impl Strategy<Value = TransitionMatrix> {
    chains((0.5..2.0).boxed())
}

fn stiff() -> impl Strategy<Value = TransitionMatrix> {
    chains((-30.0..0.0).prop_map(|power| 10f64.powf(power)).boxed())
}

/// Mild chains in which every step is possible.
fn ergodic() -> impl Strategy<Value = TransitionMatrix> {
    mild().prop_map(|p| {
        let n = p.states();
        TransitionMatrix::from_fn(n, |i, j| 0.8 * p[(i, j)] + 0.2 / n as f64).unwrap()
    })
}

/// I, P, P², …, by plain multiplication.
fn powers(p: &TransitionMatrix) -> impl Iterator<Item = TransitionMatrix> {
    let n = p.states();
    let identity = TransitionMatrix::from_fn(n, |i, j| f64::from(i == j)).ok();
    std::iter::successors(identity, move |power| {
        TransitionMatrix::from_fn(n, |i, j| (0..n).map(|k| power[(i, k)] * p[(k, j)]).sum()).ok()
    })
}

fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-12 * a.max(b)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(stat_assert::seed()),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn classes_recurrence_and_periods_follow_their_definitions(p in mild()) {
        let n = p.states();
        let powers: Vec<_> = powers(&p).take(3 * n + 1).collect();
        let reaches = |i: usize, j: usize| powers.iter().any(|power| power[(i, j)] > 0.0);
        let classes = p.classes();
        prop_assert!(classes.is_sorted_by_key(|class| class.states[0]));
        prop_assert_eq!(classes.iter().map(|class| class.states.len()).sum::<usize>(), n);
        for class in classes {
            let i = class.states[0];
            let mutual: Vec<usize> = (0..n).filter(|&j| reaches(i, j) && reaches(j, i)).collect();
            prop_assert_eq!(&class.states, &mutual);
            prop_assert_eq!(class.recurrent, (0..n).all(|j| !reaches(i, j) || reaches(j, i)));
            let returns: Vec<usize> = (1..=3 * n).filter(|&t| powers[t][(i, i)] > 0.0).collect();
            let divides_all = |d: &usize| !returns.is_empty() && returns.iter().all(|t| t % d == 0);
            prop_assert_eq!(class.period, (1..=n).filter(divides_all).max());
        }
    }

    #[test]
    fn under_a_stationary_law_as_much_flows_into_each_state_as_out(p in stiff()) {
        let recurrent = p.classes().into_iter().filter(|class| class.recurrent);
        for (class, pi) in recurrent.zip(p.stationary_laws()) {
            prop_assert!(close(pi.iter().sum(), 1.0));
            for i in 0..p.states() {
                let others = || (0..p.states()).filter(|&j| j != i);
                let inflow = others().map(|j| pi[j] * p[(j, i)]).sum();
                prop_assert!(close(inflow, others().map(|j| pi[i] * p[(i, j)]).sum()));
                prop_assert_eq!(pi[i] > 0.0, class.states.contains(&i));
            }
        }
    }

    #[test]
    fn the_mean_return_time_is_one_over_the_stationary_probability(p in stiff()) {
        for pi in p.stationary_laws() {
            for i in (0..p.states()).filter(|&i| pi[i] > 0.0) {
                let times = p.hitting(&[i])?.mean_time;
                let next = (0..p.states()).filter(|&j| p[(i, j)] > 0.0);
                let back: f64 = next.map(|j| p[(i, j)] * times[j].unwrap()).sum();
                prop_assert!(close(1.0 + back, 1.0 / pi[i]));
            }
        }
    }

    #[test]
    fn the_chain_ends_in_exactly_one_recurrent_class(p in stiff()) {
        let recurrent = p.classes().into_iter().filter(|class| class.recurrent);
        let ends: Vec<_> = recurrent.map(|class| p.hitting(&class.states).unwrap()).collect();
        for i in 0..p.states() {
            prop_assert!(close(ends.iter().map(|end| end.probability[i]).sum(), 1.0));
            let possible = ends.iter().filter(|end| end.probability[i] > 0.0).count();
            let certain = ends.iter().filter(|end| end.mean_time[i].is_some()).count();
            prop_assert_eq!(certain, usize::from(possible == 1));
        }
    }

    #[test]
    fn squaring_finds_the_same_law_and_mixing_time_as_stepping(p in ergodic(), epsilon in 1e-4..0.9, t in 0..40usize) {
        let pi = p.stationary()?;
        let far = |power: &TransitionMatrix, i| total_variation(power.row(i), &pi).unwrap() > epsilon;
        let worst = powers(&p).take_while(|power| (0..p.states()).any(|i| far(power, i))).count();
        let mixing = p.mixing(epsilon)?;
        prop_assert_eq!(mixing.time, worst as u64);
        prop_assert_eq!(p.mixing_time_from(mixing.slowest_start, epsilon)?, mixing.time);
        let from_0 = powers(&p).take_while(|power| far(power, 0)).count();
        prop_assert_eq!(p.mixing_time_from(0, epsilon)?, from_0 as u64);

        let stepped = powers(&p).nth(t + 1).unwrap();
        let law = p.distribution_after(p.row(0), t as u64)?;
        prop_assert!(total_variation(&law, stepped.row(0))? < 1e-14);
    }

    #[test]
    fn the_autocorrelation_time_is_the_sum_of_the_autocorrelations(p in ergodic()) {
        let h: Vec<f64> = (0..p.states()).map(|i| (i * i % 5) as f64).collect();
        if p.states() > 1 {
            // The correlations fall at least as fast as 0.8ᵏ.
            let sum: f64 = p.autocorrelation(&h, 200)?.iter().sum();
            prop_assert!((p.autocorrelation_time(&h)? - (2.0 * sum - 1.0)).abs() < 1e-11);
        }
    }

    #[test]
    fn a_walk_on_a_weighted_graph_is_reversible_and_its_gap_bounds_its_mixing_time(q in ergodic()) {
        let n = q.states();
        let row = |i: usize| (0..n).map(|j| q[(i, j)] + q[(j, i)]).collect();
        let p = TransitionMatrix::from_weights(&(0..n).map(row).collect::<Vec<Vec<f64>>>())?;
        let pi = p.stationary()?;
        let balance = p.detailed_balance(&pi)?;
        prop_assert!(balance.holds() && balance.imbalance < 1e-15);

        // (1/γ − 1) ln(1/2ε) ≤ t ≤ ⌈(1/γ) ln(1/(ε min π))⌉
        let (gap, epsilon) = (p.absolute_spectral_gap()?, 1e-8);
        let (time, least) = (p.mixing_time(epsilon)? as f64, pi.iter().copied().fold(1.0, f64::min));
        prop_assert!(time >= (1.0 / gap - 1.0) * (0.5 / epsilon).ln());
        prop_assert!(time <= (-(epsilon * least).ln() / gap).ceil());
        prop_assert!(gap <= p.spectral_gap()? + 1e-12);
    }

    #[test]
    fn two_steps_at_once_square_the_second_eigenvalue(p in prop_oneof![mild(), stiff()]) {
        // A repeated eigenvalue may be refused, but no answer may be wrong.
        if let (Ok(one), Ok(two)) = (p.absolute_spectral_gap(), p.then(&p)?.absolute_spectral_gap()) {
            prop_assert!((two - one * (2.0 - one)).abs() <= 1e-5 * two, "{one} and {two}");
        }
    }
}
