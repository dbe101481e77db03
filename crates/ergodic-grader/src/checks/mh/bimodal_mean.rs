use super::step::{Rule, WRONG_RULES};
use crate::Generator;
use crate::toolkit::{Check, Outcome, number};

type Case = ([f64; 2], usize);

#[derive(Clone, Copy, PartialEq)]
enum Slip {
    None,
    AcceptedOverN,
    AcceptedOverCount,
    OneNormal,
    StdDev(f64),
    Second,
    Before,
    StartToo,
    StaleDensity,
}

const SLIPS: [(Slip, &str, &str); 10] = [
    (
        Slip::AcceptedOverN,
        "accepted_only",
        "You add to the total only when a proposal is accepted. After a rejection, the same state counts again.",
    ),
    (
        Slip::AcceptedOverCount,
        "accepted_only",
        "You average only the accepted states, which is 0/0 if there are none. After a rejection, the same state counts again.",
    ),
    (
        Slip::OneNormal,
        "normal_reused",
        "You add the same normal draw to both coordinates, so your chain never leaves one diagonal line. Draw two.",
    ),
    (
        Slip::StdDev(std::f64::consts::SQRT_2),
        "variance_for_sd",
        "Your proposal has the variance 2. In x + 2Z, the 2 is the standard deviation.",
    ),
    (
        Slip::StdDev(4.0),
        "variance_for_sd",
        "Your proposal has the standard deviation 4. In x + 2Z, 4 is the variance.",
    ),
    (
        Slip::StdDev(1.0),
        "wrong_step_size",
        "Your proposal is x + Z. It should be x + 2Z.",
    ),
    (
        Slip::Second,
        "wrong_coordinate",
        "You average the second coordinate. Rust counts from 0, so the first is x[0].",
    ),
    (
        Slip::Before,
        "off_by_one",
        "You count the start, and leave out the last state. Add to the total after each step.",
    ),
    (
        Slip::StartToo,
        "off_by_one",
        "You average n + 1 states, with the start among them. Leave it out.",
    ),
    (
        Slip::StaleDensity,
        "stale_value",
        "You weigh every proposal against the density at the start. Once the chain has moved, use the density at the current point.",
    ),
];

pub fn bimodal_mean(
    check: &mut Check,
    answer: fn([f64; 2], usize, &mut Generator) -> f64,
) -> Outcome {
    let mut short_runs = check
        .random(
            [([1.0, 1.0], 1), ([-1.0, 3.0], 3), ([5.0, 2.0], 10)],
            |(start, n)| format!("bimodal_mean({start:?}, {n}, rng)"),
            |&(start, n), rng| answer(start, n, rng),
        )
        .right(average(Rule::Right, Slip::None))
        .compare("the average", |_, &mean| mean)
        .replicates(50_000);
    for (rule, id, explanation) in WRONG_RULES {
        short_runs = short_runs.mistake(id, explanation, average(rule, Slip::None));
    }
    for (slip, id, explanation) in SLIPS {
        short_runs = short_runs.mistake(id, explanation, average(Rule::Right, slip));
    }
    short_runs.run()?;

    let call = "bimodal_mean([1.0, 1.0], 100000, rng)";
    let mean = check.call(call, |rng| answer([1.0, 1.0], 100_000, rng))?;
    check.note(format!(
        "One long run, {call}, gives {}, beside the exact 1.85997.",
        number(mean)
    ));
    Ok(())
}

fn average(rule: Rule, slip: Slip) -> impl Fn(&Case, &mut Generator) -> f64 {
    let log_f = |[x, y]: [f64; 2]| -(x * x * y * y + x * x + y * y - 8.0 * (x + y)) / 2.0;
    let sd = if let Slip::StdDev(sd) = slip { sd } else { 2.0 };
    move |&(start, n), rng| {
        let mut x = start;
        let (mut total, mut count) = if slip == Slip::StartToo {
            (x[0], 1.0)
        } else {
            (0.0, 0.0)
        };
        for _ in 0..n {
            let before = x;
            x = rule.step(x, rng, |rng| {
                let z1 = rng.standard_normal();
                let z2 = if slip == Slip::OneNormal {
                    z1
                } else {
                    rng.standard_normal()
                };
                let y = [x[0] + sd * z1, x[1] + sd * z2];
                Some((
                    y,
                    log_f(y) - log_f(if slip == Slip::StaleDensity { start } else { x }),
                ))
            });
            total += match slip {
                Slip::AcceptedOverCount if x == before => continue,
                Slip::AcceptedOverN if x == before => 0.0,
                Slip::Second => x[1],
                Slip::Before => before[0],
                _ => x[0],
            };
            count += 1.0;
        }
        total / count
    }
}
