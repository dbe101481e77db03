use crate::Generator;
use crate::checks::mh::step::{CALLS, pick};
use crate::toolkit::{Check, Law, Outcome};

type Conditional = fn(usize, &[f64], &mut Generator) -> f64;

#[derive(Clone, Copy)]
enum Scan {
    Right,
    Systematic,
    Equal,
    Unnormalised,
    Onwards { stale: bool },
    Coins { stale: bool },
}

const NO_BREAK: &str = "You update the chosen coordinate, and every one after it too. Leave the search as soon as it has found its coordinate.";
const COINS: &str = "You decide for each coordinate separately whether to update it, so a step may change none, or several. Choose exactly one.";
const SLIPS: [(Scan, &str, &str); 7] = [
    (
        Scan::Systematic,
        "wrong_scan",
        "You update every coordinate in turn. That is a systematic scan. A step of the random scan updates just one.",
    ),
    (
        Scan::Equal,
        "weights_ignored",
        "You choose every coordinate equally often. That keeps the target, but ignores the weights.",
    ),
    (
        Scan::Unnormalised,
        "weights_not_normalised",
        "You use the weights as if they summed to 1, so the later coordinates are never chosen. Divide them by their sum.",
    ),
    (Scan::Onwards { stale: false }, "no_break", NO_BREAK),
    (Scan::Onwards { stale: true }, "no_break", NO_BREAK),
    (Scan::Coins { stale: false }, "coin_for_each", COINS),
    (Scan::Coins { stale: true }, "coin_for_each", COINS),
];

pub fn random_scan(
    check: &mut Check,
    answer: fn(&[f64], &[f64], Conditional, &mut Generator) -> Vec<f64>,
) -> Outcome {
    let cases: [(&[f64], &[f64]); 2] = [
        (&[1.0, -2.0, 3.0], &[0.5, 1.0, 2.5]),
        (&[0.5, 2.0, -1.0, 1.5], &[0.3, 0.0, 0.1, 0.2]),
    ];
    for (start, weights) in cases {
        let d = start.len();
        let choose = pick(weights);
        let total: f64 = weights.iter().sum();
        let step = |scan, x: &Vec<f64>, rng: &mut Generator| {
            let chosen = match scan {
                Scan::Equal => rng.below(d),
                Scan::Unnormalised => unnormalised(weights, rng),
                _ => choose(rng),
            };
            let mut next = x.clone();
            for i in 0..d {
                let (updates, stale) = match scan {
                    Scan::Systematic => (true, false),
                    Scan::Onwards { stale } => (i >= chosen, stale),
                    Scan::Coins { stale } => (rng.uniform() < weights[i] / total, stale),
                    _ => (i == chosen, false),
                };
                if updates {
                    next[i] = conditional(i, if stale { x } else { &next }, rng);
                }
            }
            next
        };
        check
            .kernel(
                [start.to_vec()],
                |rng| target(d, rng),
                |x| format!("random_scan(&{x}, &{weights:?}, ‹normal conditionals›, rng)"),
                |x, rng| answer(x, weights, conditional, rng),
                |x, rng| step(Scan::Right, x, rng),
            )
            .always("have as many coordinates as x", |next| next.len() == d)
            .compare("the first coordinate to change", |x, next| {
                changes(x, next).next().unwrap_or(d) as f64
            })
            .compare("the number of coordinates that change", |x, next| {
                changes(x, next).count() as f64
            })
            .law(
                "the sum of the coordinates",
                |next| next.iter().sum(),
                Law::normal_with_variance(0.0, (d * (d + 1)) as f64),
            )
            .mistakes(&SLIPS, step)
            .replicates(CALLS / 2)
            .run()?;
    }
    Ok(())
}

fn changes(x: &[f64], next: &[f64]) -> impl Iterator<Item = usize> {
    (0..x.len().min(next.len())).filter(|&i| x[i] != next[i])
}

/// Inversion that takes the weights for probabilities.
fn unnormalised(weights: &[f64], rng: &mut Generator) -> usize {
    let mut u = rng.uniform();
    let passes = |weight: &f64| {
        u -= weight;
        u < 0.0
    };
    weights.iter().position(passes).unwrap_or(weights.len() - 1)
}

/// Each coordinate is one shared standard normal plus one of its own.
fn target(d: usize, rng: &mut Generator) -> Vec<f64> {
    let shared = rng.standard_normal();
    (0..d).map(|_| shared + rng.standard_normal()).collect()
}

/// Given the d − 1 others, the shared normal has their sum over d for its mean, and variance 1/d.
fn conditional(i: usize, x: &[f64], rng: &mut Generator) -> f64 {
    let d = x.len() as f64;
    (x.iter().sum::<f64>() - x[i]) / d + (1.0 + 1.0 / d).sqrt() * rng.standard_normal()
}
