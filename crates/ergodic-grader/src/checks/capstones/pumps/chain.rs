//! The run: its start, its burn-in and its length.

use super::sweep::{Slip, sweep};
use super::{Chain, Data};
use crate::Generator;
use crate::toolkit::{Check, Outcome};

/// With so short a time in service, β drifts down for several sweeps, so each has a law of its own.
const SLOW: Data = Data {
    failures: &[1.0, 2.0],
    times: &[0.01, 0.02],
};

/// The burn-in, and n.
type Case = (usize, usize);

pub(super) fn check(check: &mut Check, answer: Chain) -> Outcome {
    let Data { failures, times } = SLOW;
    check
        .random(
            [(1, 2), (0, 1), (2, 1)],
            |(burn_in, n)| format!("pumps(&{failures:?}, &{times:?}, {burn_in}, {n}, rng)"),
            |&(burn_in, n), rng| answer(failures, times, burn_in, n, rng),
        )
        .right(keeping(|burn_in, n| (burn_in + 1, burn_in + n)))
        .always("hold n states, each of k + 1 numbers", |&(_, n), states| states.len() == n && states.iter().all(|state| state.len() == 3))
        .compare("the first state's β", |_, states| states[0][2])
        .compare("the last state's β", |_, states| states[states.len() - 1][2])
        .mistake("burn_in_counted", "You make n sweeps in all, so fewer than n states are left. The n sweeps come after the burn-in.", keeping(|burn_in, n| (burn_in + 1, n)))
        .mistake("no_burn_in", "You return the first n states, with no burn-in before them.", keeping(|_, n| (1, n)))
        .mistake("no_burn_in", "You return the states of the burn-in too. Keep only the last n.", keeping(|burn_in, n| (1, burn_in + n)))
        .mistake("off_by_one", "Your states are one sweep early. Keep the state after each sweep, not the one before it.", keeping(|burn_in, n| (burn_in, burn_in + n - 1)))
        .mistake("off_by_one", "You drop one state too many, and return only n − 1.", keeping(|burn_in, n| (burn_in + 2, burn_in + n)))
        .mistake("restarts", "Every one of your states is a single sweep from the start. Each sweep must begin where the last one ended.", |&(_, n), rng| (0..n).map(|_| sweep(&[1.0; 3], SLOW, Slip::None, rng)).collect())
        .replicates(10_000)
        .run()
}

/// The run that keeps the states from one time to another, with the start at time 0.
fn keeping(
    times: fn(usize, usize) -> (usize, usize),
) -> impl Fn(&Case, &mut Generator) -> Vec<Vec<f64>> {
    move |&(burn_in, n), rng| {
        let (first, last) = times(burn_in, n);
        let mut states = vec![vec![1.0; 3]];
        for t in 0..last {
            states.push(sweep(&states[t], SLOW, Slip::None, rng));
        }
        states.split_off(first.min(last + 1))
    }
}
