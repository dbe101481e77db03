//! Laws, classes, hitting times and variances that can be worked out by hand.

use chain_theory::finite::{TransitionMatrix, total_variation};

use crate::{assert_close, line, matrix, ring, two_pairs, with_moves};

#[test]
fn a_two_state_chain_closes_on_its_stationary_law_geometrically() {
    for (leak, t) in [
        (0.1, 0),
        (0.1, 1),
        (0.1, 6),
        (1e-3, 777),
        (1e-17, 30_000_000_000_000_001),
    ] {
        let p = line(2, |_| leak, |_| 2.0 * leak);
        let moved = -(t as f64 * (-3.0 * leak).ln_1p()).exp_m1() / 3.0;
        let law = p.distribution_after(&[1.0, 0.0], t).unwrap();
        assert_close(law[1], moved, 1e-13);
        assert_close(law[0], 1.0 - moved, 1e-13);
    }
}

#[test]
fn a_cycle_is_where_the_remainder_says_after_any_number_of_steps() {
    let (n, p) = (131, ring(131, 1.0, 0.0));
    let mut start = vec![0.0; n];
    start[0] = 1.0;
    for t in [3, 130, 1_000_003, u64::MAX] {
        assert_eq!(
            p.distribution_after(&start, t).unwrap()[(t % n as u64) as usize],
            1.0
        );
    }
    let laws = p.distributions_every(&start, 50, 4).unwrap();
    let places: Vec<_> = laws
        .iter()
        .map(|law| law.iter().position(|&x| x == 1.0))
        .collect();
    assert_eq!(places, [0, 50, 100, 19].map(Some));
}

#[test]
fn an_unlikely_state_keeps_its_digits_at_time_t() {
    let p = matrix([[0.5, 0.5], [0.0, 1.0]]);
    assert_eq!(
        p.distribution_after(&[1.0, 0.0], 1000).unwrap()[0],
        0.5f64.powi(1000)
    );
}

#[test]
fn a_paths_probability_is_the_product_along_it() {
    let p = matrix([[0.5, 0.5], [0.25, 0.75]]);
    let chance = |path: &[usize]| p.path_probability(&[0.125, 0.875], path).unwrap();
    assert_eq!(chance(&[1]), 0.875);
    assert_eq!(chance(&[0, 1, 1, 0]), 0.125 * 0.5 * 0.75 * 0.25);
}

#[test]
fn total_variation_is_half_the_sum_of_the_differences() {
    assert_eq!(
        total_variation(&[0.5, 0.5, 0.0], &[0.25, 0.375, 0.375]),
        Ok(0.375)
    );
    assert_eq!(total_variation(&[1.0, 0.0], &[0.0, 1.0]), Ok(1.0));
}

#[test]
fn then_multiplies_in_order_and_a_mixture_weighs_its_parts() {
    let (flip, reset) = (
        matrix([[0.0, 1.0], [1.0, 0.0]]),
        matrix([[1.0, 0.0], [1.0, 0.0]]),
    );
    assert_eq!(flip.then(&reset).unwrap(), reset);
    assert_eq!(reset.then(&flip).unwrap(), matrix([[0.0, 1.0], [0.0, 1.0]]));
    let mixture = TransitionMatrix::mixture(&[flip, reset], &[1.0, 3.0]).unwrap();
    assert_eq!(mixture, matrix([[0.75, 0.25], [1.0, 0.0]]));
}

#[test]
fn cycles_of_6_and_9_through_one_state_have_period_3() {
    let next = |i: usize| if i == 5 || i == 13 { 0 } else { i + 1 };
    let p = with_moves(14, |i, j| match i {
        0 => f64::from(j == 1 || j == 6) / 2.0,
        _ => f64::from(j == next(i)),
    });
    assert_eq!(p.classes()[0].period, Some(3));
}

#[test]
fn a_biased_walk_has_geometric_weights_down_to_the_smallest_double() {
    // The weights span 10⁵⁴¹, and are largest at one end or the other.
    let n = 600;
    let falling = line(n, |_| 0.1, |_| 0.8).stationary().unwrap();
    let rising = line(n, |_| 0.8, |_| 0.1).stationary().unwrap();
    for k in 0..335 {
        let exact = 0.875 * 0.125f64.powi(k as i32);
        assert_close(falling[k], exact, 1e-12);
        assert_close(rising[n - 1 - k], exact, 1e-12);
    }
}

#[test]
fn two_wells_share_the_mass_across_a_barrier_too_high_for_a_double() {
    let towards = |near: bool| if near { 0.5 } else { 0.5e-100 };
    let p = line(11, |i| towards(i >= 5), |i| towards(i <= 5));
    let pi = p.stationary().unwrap();
    assert_close(pi[0], 0.5, 1e-14);
    assert_close(pi[10], 0.5, 1e-14);
}

#[test]
fn the_gamblers_ruin_formula_holds_for_chances_as_small_as_1e_minus_120() {
    let n = 201;
    let playing = |i: usize| f64::from(i > 0 && i < n - 1);
    let p = line(n, |i| 0.2 * playing(i), |i| 0.8 * playing(i));
    let (wins, ends) = (
        p.hitting(&[n - 1]).unwrap(),
        p.hitting(&[0, n - 1, 0]).unwrap(),
    );
    for i in 1..n - 1 {
        let chance = (4f64.powi(i as i32) - 1.0) / (4f64.powi(200) - 1.0);
        assert_close(wins.probability[i], chance, 1e-12);
        assert_eq!((wins.mean_time[i], ends.probability[i]), (None, 1.0));
        assert_close(
            ends.mean_time[i].unwrap(),
            (i as f64 - 200.0 * chance) / 0.6,
            1e-12,
        );
    }
}

#[test]
fn a_leak_between_fast_pairs_sets_the_hitting_time() {
    for leak in [1e-14, 1e-17, 1e-200] {
        let hitting = two_pairs(leak).hitting(&[2, 3]).unwrap();
        assert_close(hitting.mean_time[0].unwrap(), 1.0 / leak, 1e-14);
    }
}

#[test]
fn arrival_is_uncertain_if_it_can_fail_however_rarely_and_only_before_the_target() {
    // 3 → 0 → 1 → 2 for ever, but 0 can skip the target 1.
    let next = [1, 2, 2, 0];
    let p = with_moves(4, |i, j| {
        if (i, j) == (0, 2) {
            1e-30
        } else {
            f64::from(j == next[i])
        }
    });
    assert_eq!(
        p.hitting(&[1]).unwrap().mean_time,
        [None, Some(0.0), None, None]
    );
    assert_eq!(
        p.hitting(&[0]).unwrap().mean_time,
        [Some(0.0), None, None, Some(1.0)]
    );
}

#[test]
fn a_mean_time_past_the_largest_double_is_infinite_and_spoils_no_other() {
    let p = line(
        5,
        |i| if i == 2 { 1e-200 } else { 0.5 },
        |i| if i == 3 { 0.0 } else { 0.5 },
    );
    assert_close(p.hitting(&[4]).unwrap().mean_time[3].unwrap(), 2.0, 1e-15);
    let p = line(
        5,
        |i| if i < 3 { 1e-200 } else { 0.5 },
        |i| if i == 3 { 0.0 } else { 0.5 },
    );
    let times = p.hitting(&[4]).unwrap().mean_time;
    assert_eq!((times[0], times[3]), (Some(f64::INFINITY), Some(2.0)));
}

#[test]
fn a_one_way_flow_of_1e_minus_17_breaks_detailed_balance() {
    let p = with_moves(4, |i, j| match (i, j) {
        (3, 0) => 1e-17,
        (0, 1) => 0.1 + 1e-14, // A larger net flow, but only rounding beside its own size.
        _ => f64::from(i.abs_diff(j) == 1) * 0.1,
    });
    let balance = p.detailed_balance(&[0.25; 4]).unwrap();
    assert!(!balance.holds());
    assert_eq!(
        (balance.from, balance.to, balance.imbalance),
        (3, 0, 2.5e-18)
    );
}

#[test]
fn detailed_balance_reports_the_largest_net_flow() {
    let p = matrix([[0.5, 0.5, 0.0], [0.25, 0.0, 0.75], [0.25, 0.25, 0.5]]);
    let balance = p.detailed_balance(&[0.25, 0.5, 0.25]).unwrap();
    assert_eq!(
        (balance.from, balance.to, balance.imbalance),
        (1, 2, 0.3125)
    );
}

#[test]
fn a_two_state_chains_correlations_are_powers_of_its_second_eigenvalue() {
    for (a, b) in [
        (0.1, 0.3),
        (0.9, 0.8),
        (1e-17, 2e-17),
        (1e-60, 0.5),
        (0.5, 1e-60),
    ] {
        let p = line(2, |_| a, |_| b);
        let tau = (2.0 - a - b) / (a + b);
        let variance = 9.0 * a * b / (a + b) / (a + b);
        for h in [[0.0, 3.0], [1e9 + 3.0, 1e9]] {
            assert_close(p.autocorrelation_time(&h).unwrap(), tau, 1e-13);
            assert_close(p.asymptotic_variance(&h).unwrap(), variance * tau, 1e-13);
        }
        let rho = p.autocorrelation(&[0.0, 1e-200], 3).unwrap();
        assert_eq!(rho.len(), 4);
        for (k, &rho) in rho.iter().enumerate() {
            assert_close(rho, (1.0 - a - b).powi(k as i32), 1e-13);
        }
    }
}

#[test]
fn an_average_round_a_cycle_has_no_asymptotic_variance() {
    let variance = ring(5, 1.0, 0.0)
        .asymptotic_variance(&[0.1, 0.7, 0.2, 0.9, 0.4])
        .unwrap();
    assert!((0.0..1e-15).contains(&variance));
}

#[test]
fn the_poisson_walks_have_their_known_gaps_times_and_correlations() {
    // Derived independently with NumPy. The weights span far more than 10⁶⁰.
    for (rate, n, gap, tau, lag1, steps) in [
        (
            5.0,
            100,
            0.071_481_860_072_3,
            24.747_374_255_1,
            0.917_546_736_977,
            49,
        ),
        (
            50.0,
            400,
            0.009_307_608_228_2,
            212.340_234_527,
            0.990_563_250_063,
            577,
        ),
    ] {
        let up = |i: usize| 0.5 * f64::min(1.0, rate / (i + 1) as f64);
        let p = line(n, up, |i| 0.5 * f64::min(1.0, i as f64 / rate));
        let h: Vec<f64> = (0..n).map(|k| k as f64).collect();
        assert_close(p.spectral_gap().unwrap(), gap, 1e-9);
        assert_close(p.autocorrelation_time(&h).unwrap(), tau, 1e-9);
        assert_close(p.autocorrelation(&h, 1).unwrap()[1], lag1, 1e-9);
        assert_eq!(p.mixing_time_from(1, 0.01), Ok(steps));
    }
}
