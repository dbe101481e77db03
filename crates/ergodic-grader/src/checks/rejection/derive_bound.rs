use statrs::function::beta::beta;

use crate::toolkit::{Check, Outcome, Value};

type Input = (f64, f64, f64);

pub fn derive_bound(check: &mut Check, answer: fn(f64, f64, f64) -> f64) -> Outcome {
    let mut inputs = vec![(2.0, 3.0, 12.0)];
    let shapes = check.inputs(97, |size, rng| {
        [(); 2].map(|()| (11 + rng.below(20 + size)) as f64 / 10.0)
    });
    // The last peak is too narrow for any grid.
    for [a, b] in shapes.into_iter().chain([[2.7, 6.3], [1.01, 97.0]]) {
        inputs.push((a, b, 1.0 / beta(a, b)));
    }
    let right = |input: &Input| density(input, mode(input));
    let outcome = check
        .exact(&inputs, |(a, b, c)| format!("derive_bound({a:?}, {b:?}, {c:?})"), |&(a, b, c)| answer(a, b, c), right)
        .mistake(
            "bound_too_small",
            "Your m is f at the mean a/(a + b). Unless a = b the peak is elsewhere, so your box cuts off the top of the density.",
            |input @ (a, b, _)| density(input, a / (a + b)),
        )
        .mistake("mode_returned", "You return the x at which f peaks. m is the height of f there.", mode)
        .mistake(
            "constant_forgotten",
            "Your m bounds x^(a − 1) (1 − x)^(b − 1). The density f has the factor c too.",
            |input| right(input) / input.2,
        )
        .mistake(
            "wrong_powers",
            "You found the peak, but then raised x and 1 − x to the powers a and b. In f they are a − 1 and b − 1.",
            |input| right(input) * mode(input) * (1.0 - mode(input)),
        )
        .run();
    outcome.map_err(|failure| {
        let just_short = |input @ &(a, b, c): &Input| {
            let m = check.call("", |_| answer(a, b, c));
            m.is_ok_and(|m| m <= right(input) * (1.0 + 1e-9) && m.agrees(&right(input), 0.1))
        };
        failure.explained_if(
            || inputs.iter().all(just_short),
            "bound_too_small",
            "Your m is close, but below the peak of f, so the box cuts off the top of the density. A search on a grid does that. Find the peak by differentiating.",
        )
    })
}

fn mode((a, b, _): &Input) -> f64 {
    (a - 1.0) / (a + b - 2.0)
}

fn density((a, b, c): &Input, x: f64) -> f64 {
    c * x.powf(a - 1.0) * (1.0 - x).powf(b - 1.0)
}
