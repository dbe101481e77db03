use super::chains::Matrix;
use crate::Generator;
use crate::toolkit::{Check, Outcome, show};

type OfMatrix<T> = fn(&[Vec<f64>]) -> T;

pub fn irreducible_and_period(
    check: &mut Check,
    is_irreducible: OfMatrix<bool>,
    period: OfMatrix<usize>,
) -> Outcome {
    // Each of these tells some mistake from the right answer, on any seed.
    let chosen: [&[&[usize]]; 10] = [
        &[&[1], &[0]],
        &[&[0, 1], &[1]],
        &[&[0], &[0, 1]],
        &[&[0]],
        &[&[1], &[2], &[0]],
        &[&[1], &[0, 2], &[0]],
        &[&[1], &[1, 2], &[0]],
        &[&[1], &[0, 2], &[1, 3], &[2]],
        &[&[1], &[0, 2], &[1, 3], &[2, 3]],
        &[&[0, 1], &[0, 1, 2], &[1, 2]],
    ];
    let mut inputs: Vec<Matrix> = chosen.iter().map(|lists| walk(lists)).collect();
    inputs.extend(check.inputs(120, ring_with_changes));
    let all_starts = |p: &Matrix, holds: &dyn Fn(usize) -> bool| (0..p.len()).all(holds);
    let irreducible = |p: &Matrix| all_starts(p, &|i| reaches_all(p, i, p.len()));
    let same_time = "You ask for every state to be possible at one and the same time, which fails on periodic chains. Each state may be reached at a time of its own.";
    let all_at = |p: &Matrix, t: usize| all_starts(p, &|i| !possible(p, i, t)[t].contains(&false));
    check
        .exact(&inputs, |p| format!("is_irreducible(&{})", show(p)), |p| is_irreducible(p), irreducible)
        .mistake("one_start_only", "You test only whether state 0 can reach all the others. They must be able to get back, too.", |p| reaches_all(p, 0, p.len()))
        .mistake("one_step_only", "You look only one step ahead. A state may be reached by way of others.", |p| all_starts(p, &|i| reaches_all(p, i, 1)))
        .mistake("one_step_only", "You ask for every entry to be positive. A state may be reached by way of others.", |p| all_at(p, 1))
        .mistake("same_time", same_time, |p| all_at(p, p.len() - 1))
        .mistake("same_time", same_time, |p| all_at(p, p.len()))
        .mistake("same_time", same_time, |p| all_at(p, p.len() * p.len()))
        .run()?;

    inputs.retain(irreducible);
    check
        .exact(&inputs, |p| format!("period(&{})", show(p)), |p| period(p), |p| returns(p, 3 * p.len()).fold(0, gcd))
        .mistake(
            "first_return",
            "You return the shortest time in which the chain can come back to 0. The period is the gcd of all such times: returns at 2 and 3 give period 1.",
            |p| returns(p, p.len()).next().unwrap_or(0),
        )
        .mistake(
            "stopped_early",
            "You use only the return times up to k. A cycle far from state 0 shows up later, so go on to 3k.",
            |p| returns(p, p.len()).fold(0, gcd),
        )
        .mistake(
            "always_aperiodic",
            "Your period is always 1. That happens when the running gcd starts at 1 and not at 0, or when the times are out by one: the first step ends at t = 1.",
            |_| 1,
        )
        .run()
}

/// A ring, with a few moves added or redirected: a mix of periods, and of reducible chains.
fn ring_with_changes(size: usize, rng: &mut Generator) -> Matrix {
    let k = 3 + size / 24;
    let mut order: Vec<usize> = (0..k).collect();
    (1..k).for_each(|i| order.swap(i, rng.below(i + 1)));
    let mut lists = vec![Vec::new(); k];
    for i in 0..k {
        lists[order[i]].push(order[(i + 1) % k]);
    }
    for list in &mut lists {
        match rng.below(k) {
            0 => list.push(rng.below(k)),
            1 if size.is_multiple_of(2) => list[0] = rng.below(k),
            _ => {}
        }
    }
    walk(&lists)
}

/// The chain that takes each listed move equally often.
fn walk(lists: &[impl AsRef<[usize]>]) -> Matrix {
    let row = |list: &[usize]| {
        let mut row = vec![0.0; lists.len()];
        list.iter().for_each(|&j| row[j] += 1.0 / list.len() as f64);
        row
    };
    lists.iter().map(|list| row(list.as_ref())).collect()
}

/// For each time from 0 to `last`, the states that are possible then.
fn possible(p: &Matrix, start: usize, last: usize) -> Vec<Vec<bool>> {
    let states = 0..p.len();
    let mut sets: Vec<Vec<bool>> = vec![states.clone().map(|i| i == start).collect()];
    for t in 0..last {
        let can_enter = |j: usize| states.clone().any(|i| sets[t][i] && p[i][j] > 0.0);
        sets.push(states.clone().map(can_enter).collect());
    }
    sets
}

fn reaches_all(p: &Matrix, start: usize, steps: usize) -> bool {
    let sets = possible(p, start, steps);
    (0..p.len()).all(|j| sets.iter().any(|set| set[j]))
}

fn returns(p: &Matrix, last: usize) -> impl Iterator<Item = usize> {
    let sets = possible(p, 0, last);
    (1..=last).filter(move |&t| sets[t][0])
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
