use std::f64::consts::{PI, TAU};

use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

pub fn box_muller(check: &mut Check, answer: fn(&mut Generator) -> (f64, f64)) -> Outcome {
    let standard = |_: &()| Law::normal_with_variance(0.0, 1.0);
    let reused = "Your points lie on one spiral. That is what using one uniform for both R and Θ does: they must be independent.";
    check
        .random([()], |_| "box_muller(rng)".to_owned(), |_, rng| answer(rng))
        .uniforms_only()
        .law("the first draw", |_, &(x, _)| x, standard)
        .law("the second draw", |_, &(_, y)| y, standard)
        // Right marginals do not show that the two are independent.
        .law("the sum X + Y", |_, (x, y)| x + y, |_| Law::normal_with_variance(0.0, 2.0))
        .law("the angle of (X, Y)", |_, &(x, y)| y.atan2(x), |_| Law::uniform(-PI, PI))
        .law("the squared distance X² + Y²", |_, (x, y)| x * x + y * y, |_| Law::exponential_with_rate(0.5))
        .mistake("uniform_reused", reused, |_, rng| {
            let u = rng.uniform();
            point(radius(u), TAU * u)
        })
        .mistake("uniform_reused", reused, |_, rng| {
            let u = rng.uniform();
            point(radius(1.0 - u), TAU * u)
        })
        .mistake(
            "missing_root",
            "Your points lie at distance R² from the origin. The exponential draw is the squared distance, so R is its square root.",
            |_, rng| point(radius(rng.uniform()).powi(2), TAU * rng.uniform()),
        )
        .mistake(
            "rate_for_scale",
            "Your draws are normal with variance ¼, since your R² has rate 2. It should have mean 2, which is rate ½.",
            |_, rng| point(radius(rng.uniform()) / 2.0, TAU * rng.uniform()),
        )
        .mistake(
            "half_turn",
            "Your points all lie in the upper half of the plane: the angle stops at π, not 2π.",
            |_, rng| point(radius(rng.uniform()), PI * rng.uniform()),
        )
        .mistake(
            "two_angles",
            "Each of your draws is normal, but they are not independent. That is what one R with two different angles gives. The cosine and the sine must share one Θ.",
            |_, rng| {
                let r = radius(rng.uniform());
                (point(r, TAU * rng.uniform()).0, point(r, TAU * rng.uniform()).1)
            },
        )
        .run()
}

fn radius(u: f64) -> f64 {
    (-2.0 * u.ln()).sqrt()
}

fn point(radius: f64, angle: f64) -> (f64, f64) {
    (radius * angle.cos(), radius * angle.sin())
}
