//! Estimates the mean power in the wind, and shows the error shrinking as 1/√k.
//!
//! Run it with `cargo run -p mc-basics --example wind`. Then try V² in place of V³.

use mc_basics::{Generator, Moments};
use rand_distr::StudentT;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let t = StudentT::new(6.0)?;
    let mut rng = Generator::new(1);
    let mut power = Moments::new();

    for k in [1_000, 10_000, 100_000, 1_000_000] {
        while power.count() < k {
            let v = 4.68 + 0.31_f64.sqrt() * rng.draw(&t);
            power.push(v.powi(3));
        }
        println!("{k:>9} draws: E(V³) ≈ {}", power.mean()?);
    }
    Ok(())
}
