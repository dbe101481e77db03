use crate::Generator;
use crate::toolkit::{Check, Law, Outcome};

/// The number of draws, their mean and their variance.
type Case = (usize, f64, f64);

pub fn many_draws(
    check: &mut Check,
    answer: fn(usize, f64, f64, &mut Generator) -> Vec<f64>,
) -> Outcome {
    let normals = |n: usize, mean: f64, std_dev: f64, rng: &mut Generator| -> Vec<f64> {
        (0..n)
            .map(|_| mean + std_dev * rng.standard_normal())
            .collect()
    };
    let normal = |&(_, mean, variance): &Case| Law::normal_with_variance(mean, variance);
    check
        .random(
            [(3, 10.0, 4.0), (6, -1.0, 0.25)],
            |(n, mean, variance)| format!("many_draws({n}, {mean:?}, {variance:?}, rng)"),
            |&(n, mean, variance), rng| answer(n, mean, variance, rng),
        )
        .always("hold n draws", |&(n, ..), draws| draws.len() == n)
        .law("the first draw", |_, draws| draws[0], normal)
        .law("the last draw", |_, draws| draws[draws.len() - 1], normal)
        // Only independent draws have a sum whose variance is nσ².
        .law(
            "the sum of the draws",
            |_, draws| draws.iter().sum(),
            |&(n, mean, variance)| Law::normal_with_variance(n as f64 * mean, n as f64 * variance),
        )
        .mistake(
            "variance_for_sd",
            "The standard deviation of your draws is σ², where it should be σ. That is what multiplying Z by the variance does.",
            |&(n, mean, variance), rng| normals(n, mean, variance, rng),
        )
        .mistake(
            "off_by_one",
            "Your vector is one draw short. `0..n` has n values, while `1..n` has n − 1.",
            |&(n, mean, variance), rng| normals(n - 1, mean, variance.sqrt(), rng),
        )
        .mistake(
            "off_by_one",
            "Your vector has one draw too many. `0..n` has n values, while `0..=n` has n + 1.",
            |&(n, mean, variance), rng| normals(n + 1, mean, variance.sqrt(), rng),
        )
        .mistake(
            "draw_reused",
            "Your vector holds one draw n times over. Each turn of the loop needs a new draw.",
            |&(n, mean, variance), rng| normals(1, mean, variance.sqrt(), rng).repeat(n),
        )
        .run()?;

    check
        .exact(
            &[1000, 1, 0],
            |n| format!("many_draws({n}, 0.0, 1.0, rng).len()"),
            |&n| answer(n, 0.0, 1.0, &mut Generator::new(1)).len(),
            |&n| n,
        )
        .run()
}
