//! How often the usual interval covers E(V³), whose variance is infinite.

use anyhow::Result;
use mc_basics::{Estimate, Generator, mean, probability};

use crate::exhibits::Exhibit;

const CENTRE: f64 = 4.68;
const SQUARED_SCALE: f64 = 0.31;

/// The share of 2,000 runs of 1,000 draws whose 95% interval covers, for an even `freedom`.
fn coverage(freedom: u32) -> Result<Estimate> {
    let nu = f64::from(freedom);
    let exact = CENTRE.powi(3) + 3.0 * CENTRE * SQUARED_SCALE * nu / (nu - 2.0);
    let mut rng = Generator::stream(1, freedom.into());
    let mut draw = || {
        // A chi-squared variable is twice a sum of half as many exponentials as it has freedoms.
        let chi_squared: f64 = (0..freedom / 2).map(|_| -2.0 * rng.log_uniform()).sum();
        let t = rng.standard_normal() / (chi_squared / nu).sqrt();
        (CENTRE + SQUARED_SCALE.sqrt() * t).powi(3)
    };
    let mut covered = Vec::new();
    for _ in 0..2_000 {
        let estimate = mean((0..1_000).map(|_| draw()))?;
        covered.push((estimate.value - exact).abs() <= 1.96 * estimate.standard_error);
    }
    Ok(probability(covered)?)
}

pub(super) fn exhibit() -> Result<Exhibit> {
    Ok(Exhibit::new()
        .number("six", coverage(6)?)
        .number("four", coverage(4)?))
}
