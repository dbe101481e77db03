use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

pub fn exponential(check: &mut Check, answer: fn(f64, &mut Generator) -> f64) -> Outcome {
    check
        .random(
            [4.0, 1.0, 0.5],
            |rate| format!("exponential({rate:?}, rng)"),
            |&rate, rng| answer(rate, rng),
        )
        .uniforms_only()
        .always("not be negative", |_, &x| x >= 0.0)
        .law("the draw", |_, &x| x, |&rate| Law::exponential_with_rate(rate))
        .mistake(
            "rate_for_scale",
            "Your draws are exponential with mean λ, where it should be 1/λ. That is what multiplying by the rate does, as if it were a scale.",
            |rate, rng| -rng.uniform().ln() * rate,
        )
        .mistake(
            "missing_minus",
            "Your draws have the right size but are negative, as the logarithm of a number below 1 is. A minus sign is missing.",
            |rate, rng| rng.uniform().ln() / rate,
        )
        .mistake(
            "not_inverted",
            "Your draws are F(U). Inversion goes the other way: it finds the x with F(x) = U.",
            |rate, rng| 1.0 - (-rate * rng.uniform()).exp(),
        )
        .mistake(
            "base_ten",
            "Your draws are too small by a factor of ln 10 ≈ 2.3. That is what a logarithm to base 10 does. The natural one is `.ln()`.",
            |rate, rng| -rng.uniform().log10() / rate,
        )
        .run()
}
