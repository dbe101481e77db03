use super::step::{CALLS, Rule, WRONG_RULES, walk};
use super::targets::{GAMMA, NORMAL};
use crate::Generator;
use crate::toolkit::{Check, Outcome};

type Answer = fn(f64, fn(f64) -> f64, f64, usize, &mut Generator) -> Vec<f64>;

/// Which states a run keeps.
#[derive(Clone, Copy)]
enum Keeps {
    Every,
    Accepted,
    Proposals,
    Previous,
    AcceptedTwice,
    StartToo,
    FromStart,
}

const SLIPS: [(Keeps, &str, &str); 6] = [
    (
        Keeps::Accepted,
        "accepted_only",
        "You keep a state only when a proposal is accepted. The states that are hardest to leave, where the target is high, then get too little weight.",
    ),
    (
        Keeps::Proposals,
        "proposals_recorded",
        "You record each proposal, even a rejected one. After a rejection the chain is still at x.",
    ),
    (
        Keeps::Previous,
        "off_by_one",
        "You return X₀, …, Xₙ₋₁, beginning with the start. Record the state after each step.",
    ),
    (
        Keeps::AcceptedTwice,
        "recorded_twice",
        "You record an accepted state twice. Each step gives one draw.",
    ),
    (
        Keeps::StartToo,
        "off_by_one",
        "You return n + 1 states, beginning with the start. Leave the start out.",
    ),
    (
        Keeps::FromStart,
        "state_not_updated",
        "You record an accepted proposal, but every step still sets out from the start. The proposal must also become the new x. Write `x = y`, since `let x = y` makes a new variable that ends with its braces.",
    ),
];

pub fn repair_rejections(check: &mut Check, answer: Answer) -> Outcome {
    let (start, sd, n) = (0.5, 2.5, 4);
    let run = move |rule, keeps| {
        move |_: &(), rng: &mut Generator| {
            let (mut x, mut draws) = (start, Vec::with_capacity(2 * n));
            if let Keeps::StartToo = keeps {
                draws.push(x);
            }
            for _ in 0..n {
                let (before, proposed) = (x, std::cell::Cell::new(x));
                x = Rule::step(rule, x, rng, |rng| {
                    let y = x + sd * rng.standard_normal();
                    proposed.set(y);
                    Some((y, (NORMAL.log_f)(y) - (NORMAL.log_f)(x)))
                });
                match keeps {
                    Keeps::Accepted if x == before => {}
                    Keeps::AcceptedTwice if x != before => draws.extend([x, x]),
                    Keeps::Proposals => draws.push(proposed.get()),
                    Keeps::Previous => draws.push(before),
                    Keeps::FromStart => draws.push(std::mem::replace(&mut x, start)),
                    _ => draws.push(x),
                }
            }
            draws
        }
    };
    let or_nan = |draw: Option<&f64>| draw.copied().unwrap_or(f64::NAN);
    let mut chain = check
        .random(
            [()],
            |_| {
                format!(
                    "repair_rejections({start:?}, {}, {sd:?}, {n}, rng)",
                    NORMAL.name
                )
            },
            |_, rng| answer(start, NORMAL.log_f, sd, n, rng),
        )
        .right(run(Rule::Right, Keeps::Every))
        .always("hold n draws", |_, draws| draws.len() == n)
        .compare("the first draw", |_, draws| or_nan(draws.first()))
        .compare("the last draw", |_, draws| or_nan(draws.last()))
        .compare(
            "the number of draws that repeat the one before",
            |_, draws| {
                draws
                    .windows(2)
                    .filter(|pair| (pair[0] - pair[1]).abs() < 1e-12)
                    .count() as f64
            },
        )
        .replicates(CALLS);
    for (keeps, id, explanation) in SLIPS {
        chain = chain.mistake(id, explanation, run(Rule::Right, keeps));
    }
    for (rule, id, explanation) in WRONG_RULES {
        chain = chain.mistake(id, explanation, run(rule, Keeps::Every));
    }
    chain.run()?;

    check
        .kernel(
            [1.0],
            GAMMA.draw,
            |x| format!("repair_rejections({x}, {}, 1.5, 1, rng)[0]", GAMMA.name),
            |&x, rng| or_nan(answer(x, GAMMA.log_f, 1.5, 1, rng).first()),
            |&x, rng| walk(x, GAMMA.log_f, 1.5, Rule::Right, rng),
        )
        .law("the draw", |&x| x, (GAMMA.law)())
        .replicates(CALLS)
        .run()
}
