//! The same chains as bare loops, with no checks and no counts. The comparison takes the fastest.

use mc_basics::Generator;
use mh::worked::bimodal::{START, log_density};
use rand_distr::Exp1;

use crate::Points;

/// Accepts where u < r, and draws u only where it matters.
pub fn metropolis_with_exp(steps: usize, seed: u64) -> Points {
    metropolis(steps, seed, |log_r, rng| {
        log_r >= 0.0 || rng.uniform() < log_r.exp()
    })
}

/// Accepts where ln u < ln r.
pub fn metropolis_with_ln(steps: usize, seed: u64) -> Points {
    metropolis(steps, seed, |log_r, rng| rng.uniform().ln() < log_r)
}

/// The same, with −ln u drawn directly as an exponential.
pub fn metropolis_with_ziggurat(steps: usize, seed: u64) -> Points {
    metropolis(steps, seed, |log_r, rng| -rng.draw::<f64>(&Exp1) < log_r)
}

/// Takes the root of the variance, as the lecture does.
pub fn gibbs_with_variance(sweeps: usize, seed: u64) -> Points {
    gibbs(sweeps, seed, |other, z| {
        let variance = 1.0 / (1.0 + other * other);
        4.0 * variance + z * variance.sqrt()
    })
}

/// Rearranged, so that the root and the division do not wait for each other.
pub fn gibbs_with_precision(sweeps: usize, seed: u64) -> Points {
    gibbs(sweeps, seed, |other, z| {
        let precision = 1.0 + other * other;
        (4.0 + z * precision.sqrt()) * (1.0 / precision)
    })
}

fn metropolis(steps: usize, seed: u64, accept: impl Fn(f64, &mut Generator) -> bool) -> Points {
    let mut rng = Generator::new(seed);
    let (mut x, mut log_f_x) = (START, log_density(&START));
    let step = |_| {
        let y = [
            x[0] + 2.0 * rng.standard_normal(),
            x[1] + 2.0 * rng.standard_normal(),
        ];
        let log_f_y = log_density(&y);
        if accept(log_f_y - log_f_x, &mut rng) {
            (x, log_f_x) = (y, log_f_y);
        }
        x
    };
    (0..steps).map(step).collect()
}

fn gibbs(sweeps: usize, seed: u64, given: impl Fn(f64, f64) -> f64) -> Points {
    let mut rng = Generator::new(seed);
    let mut x = START[0];
    let sweep = |_| {
        let y = given(x, rng.standard_normal());
        x = given(y, rng.standard_normal());
        [x, y]
    };
    (0..sweeps).map(sweep).collect()
}
