use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

pub fn first_draw(check: &mut Check, answer: fn(f64, f64, &mut Generator) -> f64) -> Outcome {
    check
        .random(
            [(2.0, 5.0), (-0.25, 0.5), (10.0, 30.0)],
            |(a, b)| format!("first_draw({a:?}, {b:?}, rng)"),
            |&(a, b), rng| answer(a, b, rng),
        )
        .law("the draw", |_, &x| x, |&(a, b)| Law::uniform(a, b))
        .mistake(
            "end_for_length",
            "Your draws run from a to a + b. The interval's length is b − a, not b.",
            |&(a, b), rng| a + b * rng.uniform(),
        )
        .mistake(
            "missing_shift",
            "Your draws run from 0 to b − a. The length is right, but they should start at a.",
            |&(a, b), rng| (b - a) * rng.uniform(),
        )
        .mistake(
            "missing_stretch",
            "Your draws run from a to a + 1. The start is right, but they should end at b.",
            |&(a, _), rng| a + rng.uniform(),
        )
        .run()
}
