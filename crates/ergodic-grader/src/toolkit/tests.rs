//! The toolkit on right and wrong samplers. Each pass has a false-alarm rate of at most 10⁻⁹.

use stat_assert::{FalseAlarm, seed};
use statrs::function::factorial::ln_binomial;

use super::compare::{distance_between, two_sample_tolerance};
use super::{Law, judge};
use crate::{Generator, Status, Verdict};

#[track_caller]
fn assert_diagnosis(verdict: &Verdict, expected: Option<&str>) {
    println!("{verdict}\n");
    assert_eq!(verdict.diagnosis.as_deref(), expected);
    assert_eq!(verdict.status == Status::Passed, expected.is_none());
}

/// A walk on ln x with steps of this size, aimed at Gamma(3, 1). The right Hastings ratio is
/// (y/x)¹. Gives `None` for a rejection.
fn attempt(x: f64, size: f64, power: f64, rng: &mut Generator) -> Option<f64> {
    let y = x * (size * rng.standard_normal()).exp();
    (rng.uniform().ln() < (2.0 + power) * (y / x).ln() - (y - x)).then_some(y)
}

fn walk(x: f64, power: f64, rng: &mut Generator) -> f64 {
    attempt(x, 1.0, power, rng).unwrap_or(x)
}

fn redraw(x: f64, rng: &mut Generator) -> f64 {
    loop {
        if let Some(y) = attempt(x, 1.0, 1.0, rng) {
            return y;
        }
    }
}

fn metropolis(answer: fn(f64, &mut Generator) -> f64) -> Verdict {
    judge(seed(), |check| {
        let target = |rng: &mut Generator| rng.gamma_with_rate(3.0, 1.0);
        check
            .kernel(
                [0.7, 5.0],
                target,
                |x| format!("step({x}, rng)"),
                |&x, rng| answer(x, rng),
                |&x, rng| walk(x, 1.0, rng),
            )
            .law("the next state", |&x| x, Law::gamma_with_rate(3.0, 1.0))
            .always("be positive", |&x| x > 0.0)
            .mistake("missing_hastings", "No ratio.", |&x, rng| walk(x, 0.0, rng))
            .mistake("inverted_hastings", "Upside down.", |&x, rng| {
                walk(x, -1.0, rng)
            })
            .mistake("redraw_until_accepted", "Redrawn.", |&x, rng| {
                redraw(x, rng)
            })
            .mistake("always_moves", "No test.", |&x, rng| {
                x * rng.standard_normal().exp()
            })
            .run()
    })
}

#[test]
fn a_right_metropolis_kernel_passes_however_it_draws_and_rounds() {
    assert_diagnosis(&metropolis(|x, rng| walk(x, 1.0, rng)), None);
    let in_logs_with_u_first = |x: f64, rng: &mut Generator| {
        let (u, _spare, s) = (rng.uniform(), rng.uniform(), x.ln());
        let t = s - rng.standard_normal();
        let density = |s: f64| (3.0 * s - s.exp()).exp();
        if u * density(s) < density(t) {
            t.exp()
        } else {
            s.exp()
        }
    };
    assert_diagnosis(&metropolis(in_logs_with_u_first), None);
}

#[test]
fn each_wrong_metropolis_kernel_gets_its_own_diagnosis() {
    assert_diagnosis(
        &metropolis(|x, rng| walk(x, 0.0, rng)),
        Some("missing_hastings"),
    );
    assert_diagnosis(
        &metropolis(|x, rng| walk(x, -1.0, rng)),
        Some("inverted_hastings"),
    );
    assert_diagnosis(&metropolis(redraw), Some("redraw_until_accepted"));
    assert_diagnosis(
        &metropolis(|x, rng| x / rng.standard_normal().exp()),
        Some("always_moves"),
    );
    assert_diagnosis(&metropolis(|x, _| x), Some("never_moves"));
}

#[test]
fn a_kernel_that_keeps_the_target_by_other_steps_fails_without_a_guess() {
    assert_diagnosis(
        &metropolis(|x, rng| attempt(x, 1.3, 1.0, rng).unwrap_or(x)),
        Some("unexplained"),
    );
    assert_diagnosis(
        &metropolis(|_, rng| rng.gamma_with_rate(3.0, 1.0)),
        Some("unexplained"),
    );
}

#[test]
fn a_kernel_that_is_wrong_only_between_the_fixed_starts_fails_from_the_target() {
    let verdict = metropolis(|x, rng| {
        if (1.0..4.0).contains(&x) {
            x + 1.0
        } else {
            walk(x, 1.0, rng)
        }
    });
    assert_diagnosis(&verdict, Some("unexplained"));
    assert!(verdict.message.contains("a draw from the target"));
}

#[test]
fn a_mistake_that_fits_in_one_case_only_is_not_named() {
    let verdict = metropolis(|x, rng| walk(x, if x < 1.0 { 0.0 } else { 1.0 }, rng));
    assert_diagnosis(&verdict, Some("unexplained"));
}

#[test]
fn faults_get_plain_verdicts() {
    assert_diagnosis(&metropolis(|x, _| (-x).sqrt()), Some("nan"));
    assert_diagnosis(&metropolis(|x, _| vec![x][x as usize + 1]), Some("panic"));
    assert_eq!(metropolis(|_, _| todo!()).status, Status::Unstarted);
    let never_accepts = metropolis(|_, rng| {
        std::iter::repeat_with(|| rng.uniform())
            .find(|&u| u > 1.0)
            .unwrap()
    });
    assert_diagnosis(&never_accepts, Some("endless_draws"));
    assert_eq!(never_accepts.status, Status::Timeout);
}

#[test]
fn a_rare_impossible_result_fails_though_the_law_fits() {
    let verdict = metropolis(|x, rng| {
        if rng.uniform() < 2e-4 {
            -x
        } else {
            walk(x, 1.0, rng)
        }
    });
    assert_diagnosis(&verdict, Some("unexplained"));
    assert!(verdict.message.contains("must be positive"));
}

/// One standard normal given another, at correlation 0.8.
fn given(other: f64, rng: &mut Generator) -> f64 {
    0.8 * other + 0.6 * rng.standard_normal()
}

fn sweep([_, y]: [f64; 2], rng: &mut Generator) -> [f64; 2] {
    let x = given(y, rng);
    [x, given(x, rng)]
}

fn one_at_random([x, y]: [f64; 2], rng: &mut Generator) -> [f64; 2] {
    if rng.below(2) == 0 {
        [given(y, rng), y]
    } else {
        [x, given(x, rng)]
    }
}

fn gibbs(answer: fn([f64; 2], &mut Generator) -> [f64; 2]) -> Verdict {
    judge(seed(), |check| {
        let target = |rng: &mut Generator| sweep([0.0, rng.standard_normal()], rng);
        check
            .kernel(
                [[2.0, -1.0]],
                target,
                |s| format!("sweep({s}, rng)"),
                |&s, rng| answer(s, rng),
                |&s, rng| sweep(s, rng),
            )
            .law("the new x", |s| s[0], Law::normal_with_variance(0.0, 1.0))
            .law("the new y", |s| s[1], Law::normal_with_variance(0.0, 1.0))
            .law(
                "the difference x − y",
                |s| s[0] - s[1],
                Law::normal_with_variance(0.0, 0.4),
            )
            .mistake("stale_value", "Stale.", |&[x, y], rng| {
                [given(y, rng), given(x, rng)]
            })
            .mistake("wrong_scan", "One at random.", |&s, rng| {
                one_at_random(s, rng)
            })
            .run()
    })
}

#[test]
fn a_right_gibbs_sweep_passes_and_wrong_ones_are_told_apart() {
    assert_diagnosis(&gibbs(sweep), None);
    assert_diagnosis(
        &gibbs(|[x, y], rng| [given(y, rng), given(x, rng)]),
        Some("stale_value"),
    );
    assert_diagnosis(&gibbs(one_at_random), Some("wrong_scan"));
}

#[test]
fn a_sweep_with_right_marginals_and_no_dependence_fails() {
    let verdict = gibbs(|s, rng| [sweep(s, rng)[0], sweep(s, rng)[1]]);
    assert_diagnosis(&verdict, Some("unexplained"));
    assert!(verdict.message.contains("x − y"));
}

#[test]
fn an_exact_transition_law_finds_a_rare_step_that_simulation_would_miss() {
    const P: [[f64; 3]; 3] = [[0.5, 0.5, 0.0], [0.5, 0.0, 0.5], [0.0, 0.5, 0.5]];
    fn step(&i: &usize, rng: &mut Generator) -> usize {
        if rng.below(2) == 0 {
            i.saturating_sub(1)
        } else {
            (i + 1).min(2)
        }
    }
    let finite = |leak: f64| {
        judge(seed(), |check| {
            let answer = |i: &usize, rng: &mut Generator| {
                if rng.uniform() < leak {
                    2
                } else {
                    step(i, rng)
                }
            };
            let (row, uniform) = (
                |&i: &usize| Law::masses("its row", &P[i]),
                Law::masses("π", &[1.0 / 3.0; 3]),
            );
            check
                .kernel(
                    0..3,
                    |rng| rng.below(3),
                    |i| format!("step({i}, rng)"),
                    answer,
                    step,
                )
                .transition_law("the next state", |&i| i as f64, row, uniform)
                .run()
        })
    };
    assert_diagnosis(&finite(0.0), None);
    assert_diagnosis(&finite(5e-4), Some("unexplained"));
}

#[test]
fn a_check_cannot_overspend_its_false_alarm_budget() {
    let with_tests = |count: usize| {
        judge(seed(), |check| {
            check
                .random(0..count, |_| "draw(rng)".to_owned(), |_, rng| rng.uniform())
                .law("the draw", |_, &u| u, |_| Law::uniform(0.0, 1.0))
                .replicates(100)
                .run()
        })
    };
    assert_diagnosis(&with_tests(100), None);
    assert_diagnosis(&with_tests(101), Some("grader_fault"));
}

#[test]
fn the_two_sample_tolerance_is_safe_and_nearly_tight() {
    let alarm = FalseAlarm::ONE_IN_A_BILLION.split(100);
    for n in [2_000, 20_000, 200_000] {
        let k = (two_sample_tolerance(n as usize, alarm) * n as f64).ceil() as u64;
        let reflection_bound = |k| 2.0 * (ln_binomial(2 * n, n - k) - ln_binomial(2 * n, n)).exp();
        assert!(reflection_bound(k) <= alarm.rate());
        assert!(reflection_bound(k * 9 / 10) > alarm.rate());
    }
}

#[test]
fn the_distance_between_samples_takes_ties_together() {
    assert_eq!(
        distance_between(&[1.0, 1.0, 1.0, 2.0], &[1.0, 1.0, 1.0, 2.0]).0,
        0.0
    );
    assert_eq!(
        distance_between(&[1.0, 1.0, 1.0, 2.0], &[1.0, 2.0, 2.0, 3.0]),
        (0.5, (1.0, true))
    );
}
