use statrs::distribution::{ContinuousCDF, StudentsT};

use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

pub fn repair_wind(check: &mut Check, answer: fn(f64, f64, &mut Generator) -> f64) -> Outcome {
    let cubed = |&(centre, squared_scale): &(f64, f64)| {
        let v = StudentsT::new(centre, squared_scale.sqrt(), 6.0).expect("a positive scale");
        Law::continuous("the law of V³", move |x| v.cdf(x.cbrt()))
    };
    // The lecture's figures come first for a failure's evidence, and last for the plot.
    check
        .random(
            [(4.68, 0.31), (12.0, 4.0), (4.68, 0.31)],
            |(centre, squared)| format!("repair_wind({centre:?}, {squared:?}, rng)"),
            |&(centre, squared), rng| answer(centre, squared, rng),
        )
        .law("the draw", |_, &x| x, cubed)
        .mistake(
            "variance_for_sd",
            "Your V has the wrong spread: its scale equals the number that is given as its squared scale.",
            with_scale(|squared| squared),
        )
        .mistake(
            "squared_again",
            "Your V has the square of the squared scale for its scale. Go the other way.",
            with_scale(|squared| squared * squared),
        )
        .mistake(
            "scale_for_sd",
            "Your V has the given number for its variance. For a t law that is not the squared scale: with 6 degrees of freedom, the variance is 1.5 times as large.",
            with_scale(|squared| (squared / 1.5).sqrt()),
        )
        .mistake(
            "normal_for_t",
            "Your V has the right centre and scale, but it is normal, without the t law's tails.",
            |&(centre, squared), rng| (centre + squared.sqrt() * rng.standard_normal()).powi(3),
        )
        .mistake(
            "sd_for_scale",
            "You stretch the t draw by V's standard deviation. That draw has variance 1.5 already, so stretch it by the scale alone.",
            with_scale(|squared| (squared * 1.5).sqrt()),
        )
        .run()
}

/// The sampler whose scale is this function of the squared scale.
fn with_scale(scale: fn(f64) -> f64) -> impl Fn(&(f64, f64), &mut Generator) -> f64 {
    move |&(centre, squared), rng| {
        let t = rng.standard_normal() / rng.gamma_with_rate(3.0, 3.0).sqrt();
        (centre + scale(squared) * t).powi(3)
    }
}
