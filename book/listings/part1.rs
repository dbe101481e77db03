//! Part 1, Monte Carlo.

use std::f64::consts::{PI, SQRT_2};

use mc_basics::worked::conditional::weight;
use mc_basics::{
    Discrete, Error, Generator, Inversion, mean, probability, quantile_interval, ratio,
};

fn distance(rng: &mut Generator) -> f64 {
    let across = rng.uniform() - rng.uniform();
    let up = rng.uniform() - rng.uniform();
    across.hypot(up)
}

#[test]
fn the_average_distance_agrees_with_its_integral() -> Result<(), Error> {
    let mut rng = Generator::new(1);
    let estimate = mean((0..100_000).map(|_| distance(&mut rng)))?;

    let exact = (2.0 + SQRT_2 + 5.0 * (1.0 + SQRT_2).ln()) / 15.0;
    assert!(estimate.against(exact).agrees());
    Ok(())
}

#[test]
fn the_same_draws_give_a_tail_and_an_interval() -> Result<(), Error> {
    let mut rng = Generator::new(1);
    let draws: Vec<f64> = (0..100_000).map(|_| distance(&mut rng)).collect();

    let far = probability(draws.iter().map(|&d| d > 1.0))?;
    assert!(far.against(19.0 / 6.0 - PI).agrees());

    let (low, high) = quantile_interval(&draws, 0.9)?;
    println!("nine in ten lie between {low} and {high}");
    Ok(())
}

#[test]
fn inversion_draws_pareto_claims() -> Result<(), Error> {
    let claim = Inversion::new(|u| (1.0 - u).powf(-1.0 / 3.0));

    let mut rng = Generator::new(1);
    let large = probability((0..100_000).map(|_| rng.draw(&claim) > 2.0))?;
    assert!(large.against(1.0 / 8.0).agrees());
    Ok(())
}

#[test]
fn weighted_draws_give_a_conditional_mean() -> Result<(), Error> {
    // Poisson(5) up to its constant. The mass beyond 60 is below rounding error.
    let mut masses = vec![1.0];
    for k in 1..60 {
        masses.push(masses[k - 1] * 5.0 / k as f64);
    }
    let eggs = Discrete::new(&masses)?;

    let mut rng = Generator::new(1);
    let draws = (0..100_000).map(|_| rng.draw(&eggs) as f64);
    let estimate = ratio(draws.map(|x| (x * weight(x), weight(x))))?;
    assert!(estimate.against(3.5).agrees());
    Ok(())
}
