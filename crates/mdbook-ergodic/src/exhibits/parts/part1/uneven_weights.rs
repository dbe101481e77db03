//! The ratio estimate of E(X | Y = 0), as the condition becomes rare.

use anyhow::Result;
use ergodic_gallery::format::{count, significant};
use ergodic_gallery::{Align, Table};
use mc_basics::worked::conditional::weight;
use mc_basics::{Discrete, Generator, ratio};
use statrs::distribution::{Discrete as _, Poisson};

use crate::exhibits::Exhibit;

pub(super) fn exhibit() -> Result<Exhibit> {
    let mut table = Table::new("The weights fall on fewer and fewer draws")
        .caption("Each row has 100,000 draws of X from Poisson(λ).")
        .column("λ", Align::Right)
        .column("exact", Align::Decimal)
        .column("estimate ± error", Align::Estimate)
        .column("draws that count", Align::Right);
    let mut rng = Generator::new(1);
    for rate in [5.0, 20.0, 100.0, 500.0] {
        let poisson = Poisson::new(rate)?;
        // At these rates, the mass beyond 1,000 is far below rounding error.
        let masses: Vec<f64> = (0..1_000).map(|k| poisson.ln_pmf(k)).collect();
        let law = Discrete::from_log_weights(&masses)?;
        let weighted = |_| {
            let x = rng.draw(&law) as f64;
            (x * weight(x), weight(x))
        };
        let pairs: Vec<(f64, f64)> = (0..100_000).map(weighted).collect();
        let sum = |power| pairs.iter().map(|pair| pair.1.powi(power)).sum::<f64>();
        table = table.row([
            significant(rate, 3),
            significant(rate * weight(1.0), 3),
            ratio(pairs.iter().copied())?.to_string(),
            count((sum(1).powi(2) / sum(2)).round() as u64),
        ]);
    }
    Ok(Exhibit::new().table("collapse", &table))
}
