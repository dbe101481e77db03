use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

pub fn discrete_inversion(
    check: &mut Check,
    answer: fn(&[f64], &mut Generator) -> usize,
) -> Outcome {
    let cases: [&[f64]; 4] = [
        &[0.2, 0.5, 0.3],
        &[1.0],
        &[0.0, 0.6, 0.0, 0.001, 0.399],
        &[0.05, 0.1, 0.3, 0.0, 0.25, 0.15, 0.1, 0.05],
    ];
    check
        .random(cases, |p| format!("discrete_inversion(&{p:?}, rng)"), |p, rng| answer(p, rng))
        .law("the index", |_, &i| i as f64, |p| Law::masses("the given probabilities", p))
        .mistake(
            "no_running_total",
            "You return the first i with U < pᵢ. Compare U with the running total p₀ + … + pᵢ.",
            |p, rng| {
                let u = rng.uniform();
                first(p, |i, _| u < p[i])
            },
        )
        .mistake(
            "uniform_redrawn",
            "Your indices have the law that comes of drawing a new U for each comparison. One U must serve the whole search.",
            |p, rng| first(p, |_, total| rng.uniform() < total),
        )
        .mistake(
            "off_by_one",
            "Your index is always one too high. The first index is 0.",
            |p, rng| inverse(p, rng.uniform()) + 1,
        )
        .mistake(
            "off_by_one",
            "Your index is one too high, except at the far end. That is what comparing U with the total before adding pᵢ does.",
            |p, rng| (inverse(p, rng.uniform()) + 1).min(p.len() - 1),
        )
        .run()
}

fn inverse(p: &[f64], u: f64) -> usize {
    first(p, |_, total| u < total)
}

/// The first index that `stops`, given that index and the running total, or else the last.
fn first(p: &[f64], mut stops: impl FnMut(usize, f64) -> bool) -> usize {
    let mut total = 0.0;
    let found = (0..p.len()).find(|&i| {
        total += p[i];
        stops(i, total)
    });
    found.unwrap_or(p.len() - 1)
}
