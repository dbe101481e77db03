use crate::toolkit::{Check, Outcome};

pub fn derive_conditional(check: &mut Check, answer: fn(f64, f64, f64) -> (f64, f64)) -> Outcome {
    let inputs = check.inputs(100, |size, rng| {
        let mut tenths = |least: f64, count| (least + rng.below(count) as f64) / 10.0;
        match size {
            0 => [2.0, 1.0, 4.0],
            1 => [-1.0, 3.0, 2.0],
            _ => [tenths(-40.0, 81), tenths(0.0, 31), tenths(-50.0, 101)],
        }
    });
    let right = from_precision(|b, p| (b / p, 1.0 / p));
    check
        .exact(&inputs, |[y, a, b]| format!("derive_conditional({y:?}, {a:?}, {b:?})"), |&[y, a, b]| answer(y, a, b), &right)
        .mistake("variance_for_sd", "Your mean is right, but your second number is the standard deviation. Return the variance.", from_precision(|b, p| (b / p, p.sqrt().recip())))
        .mistake("precision_for_variance", "Your mean is right, but your second number is the coefficient of x², the precision. The variance is its reciprocal.", from_precision(|b, p| (b / p, p)))
        .mistake("wrong_conditional", "Your mean is twice the right one. Expanding (x − m)² gives −2mx, which uses up the 2 of 2bx.", from_precision(|b, p| (2.0 * b / p, 1.0 / p)))
        .mistake("wrong_conditional", "Your mean is b, whatever y is. Take the coefficient of x² out of both terms before you complete the square.", from_precision(|b, p| (b, 1.0 / p)))
        .mistake("wrong_conditional", "Your mean has the wrong sign. Expanding (x − m)² gives −2mx, with the same sign as −2bx.", from_precision(|b, p| (-b / p, 1.0 / p)))
        .mistake("wrong_conditional", "Your variance is out by a factor of 2. The normal density has the same ½ in its exponent as f has.", from_precision(|b, p| (b / p, 2.0 / p)))
        .mistake("wrong_conditional", "Your variance is out by a factor of 2. The normal density has the same ½ in its exponent as f has.", from_precision(|b, p| (b / p, 0.5 / p)))
        .mistake("swapped", "You return the variance first. The mean comes first.", from_precision(|b, p| (1.0 / p, b / p)))
        .mistake("lecture_only", "That is the conditional for a = 1 and b = 4. Derive it for any a and b.", |&[y, ..]| right(&[y, 1.0, 4.0]))
        .mistake("wrong_conditional", "Your answer does not depend on a. The term a x²y² holds x², so a is part of its coefficient.", |&[y, _, b]| right(&[y, 1.0, b]))
        .run()
}

/// The answer that is this function of b and the precision 1 + ay².
fn from_precision(pair: fn(f64, f64) -> (f64, f64)) -> impl Fn(&[f64; 3]) -> (f64, f64) {
    move |&[y, a, b]| pair(b, 1.0 + a * y * y)
}
