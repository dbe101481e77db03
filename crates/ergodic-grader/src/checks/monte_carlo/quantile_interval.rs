use crate::toolkit::{Check, Outcome, decimals, show};

type Input = (Vec<f64>, f64);

pub fn quantile_interval(check: &mut Check, answer: fn(&[f64], f64) -> (f64, f64)) -> Outcome {
    // np is a whole number only at the levels that binary holds exactly. At the others n is
    // odd, so no right answer's rank depends on how it rounds.
    let inputs = check.inputs(100, |size, rng| {
        let level = [0.5, 0.9, 0.75, 0.95][size % 4];
        let n = if size % 2 == 0 {
            9 + size / 2
        } else {
            41 + 2 * size
        };
        (decimals(n, rng), level)
    });
    let rank = |np: f64| np.ceil() - 1.0;
    check
        .exact(
            &inputs,
            |(draws, level)| format!("quantile_interval(&{}, {level:?})", show(draws)),
            |(draws, level)| answer(draws, *level),
            |input| ends(&sorted(input), 0.5, rank),
        )
        .mistake(
            "off_by_one",
            "Both your ends are one draw too high. Indices start at 0, so the k-th smallest draw has index k − 1.",
            |input| ends(&sorted(input), 0.5, f64::ceil),
        )
        .mistake(
            "off_by_one",
            "Your ends are one draw too high when np is a whole number. That is what the index ⌊np⌋ does: it equals ⌈np⌉ − 1 only when np has a fraction.",
            |input| ends(&sorted(input), 0.5, f64::floor),
        )
        .mistake(
            "tail_not_halved",
            "Your interval leaves out 1 − level on each side. The two sides should share it.",
            |input| ends(&sorted(input), 1.0, rank),
        )
        .mistake(
            "unsorted",
            "Your ends come from the right positions, but in the draws as they were given. Take them from the sorted draws.",
            |input| ends(input, 0.5, rank),
        )
        .mistake(
            "ranks_returned",
            "You return the two ranks. The ends of the interval are the draws that have those ranks.",
            |(draws, level)| ends(&((1..=draws.len()).map(|k| k as f64).collect(), *level), 0.5, rank),
        )
        .run()
}

fn sorted((draws, level): &Input) -> Input {
    let mut draws = draws.clone();
    draws.sort_by(f64::total_cmp);
    (draws, *level)
}

/// The two ends, where each tail is this `share` of 1 − level, and `index` is a function of np.
fn ends((draws, level): &Input, share: f64, index: fn(f64) -> f64) -> (f64, f64) {
    let at = |p: f64| draws[index(draws.len() as f64 * p) as usize];
    let tail = share * (1.0 - level);
    (at(tail), at(1.0 - tail))
}
