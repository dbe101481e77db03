//! Part 0, getting started.

use mc_basics::Generator;
use stat_assert::FalseAlarm;

fn throws_a_six(throws: usize, rng: &mut Generator) -> bool {
    for _ in 0..throws {
        let face = rng.below(6) + 1;
        if face == 6 {
            return true;
        }
    }
    false
}

#[test]
fn four_throws_show_a_six_a_little_over_half_the_time() {
    let mut rng = Generator::new(1);
    let games = 100_000;
    let mut wins = 0;
    for _ in 0..games {
        if throws_a_six(4, &mut rng) {
            wins += 1;
        }
    }
    let share = wins as f64 / games as f64;
    println!("won {share} of the games");

    let exact = 1.0 - (5.0_f64 / 6.0).powi(4);
    FalseAlarm::ONE_IN_A_BILLION
        .proportion(wins, games, exact)
        .assert_passes();
}

#[test]
fn whole_numbers_and_reals_divide_differently() {
    let n: usize = 7;
    assert_eq!(n / 2, 3); // whole numbers drop the remainder
    assert_eq!(n % 2, 1); // which is this
    assert_eq!(n as f64 / 2.0, 3.5); // convert first to keep it

    let x: f64 = 9.0;
    assert_eq!(x.sqrt(), 3.0);
    assert_eq!(x.powi(2), 81.0);
}

fn smallest_and_largest(values: &[f64]) -> (f64, f64) {
    let mut low = values[0];
    let mut high = values[0];
    for &x in values {
        low = low.min(x);
        high = high.max(x);
    }
    (low, high)
}

#[test]
fn a_vector_grows_and_is_lent_as_a_slice() {
    let mut heights = vec![1.62, 1.80];
    heights.push(1.55);
    assert_eq!(heights.len(), 3);
    assert_eq!(heights[0], 1.62);

    let (low, high) = smallest_and_largest(&heights);
    assert_eq!((low, high), (1.55, 1.80));
}

fn right_sum(rng: &mut Generator) -> f64 {
    rng.uniform() + rng.uniform()
}

fn wrong_sum(rng: &mut Generator) -> f64 {
    let u = rng.uniform();
    u + u
}

#[test]
fn the_distribution_function_tells_the_two_sums_apart() {
    let mut rng = Generator::new(1);
    let (mut right, mut wrong) = (Vec::new(), Vec::new());
    for _ in 0..200_000 {
        right.push(right_sum(&mut rng));
        wrong.push(wrong_sum(&mut rng));
    }

    let exact = |x: f64| x * x / 2.0 - (x - 1.0).max(0.0).powi(2);
    let check = FalseAlarm::ONE_IN_A_BILLION;
    check.cdf(&right, exact).assert_passes();
    check.cdf(&wrong, exact).assert_fails();
}
