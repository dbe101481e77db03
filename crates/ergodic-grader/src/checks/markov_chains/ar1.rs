use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

type Step = fn(f64, f64, f64, &mut Generator) -> f64;

pub fn ar1(check: &mut Check, step: Step, stationary_variance: fn(f64, f64) -> f64) -> Outcome {
    // The transition law is known from every start, so no draws of the target are needed.
    check
        .random(
            [(3.0, 0.5, 4.0), (-1.0, -0.7, 0.25), (2.0, 0.9, 1.0)],
            |(x, rho, variance)| format!("ar1_step({x:?}, {rho:?}, {variance:?}, rng)"),
            |&(x, rho, variance), rng| step(x, rho, variance, rng),
        )
        .law("the next state", |_, &x| x, |&(x, rho, variance)| Law::normal_with_variance(rho * x, variance))
        .mistake(
            "variance_for_sd",
            "Your noise has the given variance for its standard deviation. Multiply the normal draw by the square root.",
            |&(x, rho, variance), rng| rho * x + variance * rng.standard_normal(),
        )
        .mistake("variance_ignored", "Your noise has variance 1, whatever is asked for.", |&(x, rho, _), rng| rho * x + rng.standard_normal())
        .mistake(
            "rho_forgotten",
            "Your next state is centred on x, not on ρx. That is the plain random walk, which has no stationary law.",
            |&(x, _, variance), rng| x + variance.sqrt() * rng.standard_normal(),
        )
        .mistake(
            "noise_shrunk",
            "Your noise is multiplied by ρ too. Shrink the state first, and then add the noise.",
            |&(x, rho, variance), rng| rho * (x + variance.sqrt() * rng.standard_normal()),
        )
        .mistake("never_moves", "Your chain never moves: every step returns the state it was given.", |&(x, _, _), _| x)
        .run()?;

    let mut inputs = vec![(0.5, 3.0)];
    inputs.extend(check.inputs(99, |_, rng| {
        (
            (rng.below(199) as f64 - 99.0) / 100.0,
            (1 + rng.below(50)) as f64 / 10.0,
        )
    }));
    check
        .exact(
            &inputs,
            |(rho, variance)| format!("stationary_variance({rho:?}, {variance:?})"),
            |&(rho, variance)| stationary_variance(rho, variance),
            |(rho, variance)| variance / (1.0 - rho * rho),
        )
        .mistake(
            "rho_not_squared",
            "Your formula takes Var(ρX) to be ρ Var(X). It is ρ² Var(X).",
            |(rho, variance)| variance / (1.0 - rho),
        )
        .mistake(
            "variance_for_sd",
            "You square noise_variance, which is a variance already.",
            |(rho, variance)| variance * variance / (1.0 - rho * rho),
        )
        .mistake(
            "sd_returned",
            "You return the standard deviation. The variance is its square.",
            |(rho, variance)| (variance / (1.0 - rho * rho)).sqrt(),
        )
        .mistake(
            "variance_ignored",
            "Your formula is right only for noise of variance 1.",
            |(rho, _)| 1.0 / (1.0 - rho * rho),
        )
        .mistake(
            "square_misplaced",
            "You divide by (1 − ρ)². Only ρ is squared, since it comes from Var(ρX) = ρ² Var(X).",
            |(rho, variance)| variance / (1.0 - rho).powi(2),
        )
        .run()
}
