//! Draws from a posterior without ever finding its normalising constant.
//!
//! Run it with `cargo run -p rejection --example posterior`. Then try ten times the data, and
//! watch the acceptance fall as the posterior narrows.

use rejection::{BoxSampler, Generator, Sampler, log_m_from_grid};

fn main() -> Result<(), rejection::Error> {
    // A coin with a flat prior. The posterior is Beta(heads + 1, tails + 1).
    let (heads, tails) = (7.0, 13.0);
    let log_posterior = |p: &f64| heads * p.ln() + tails * (1.0 - p).ln();

    let log_m = log_m_from_grid(log_posterior, 0.0..1.0, 1_000)?;
    let sampler = BoxSampler::new(log_posterior, 0.0..1.0, log_m)?;
    let sample = sampler.draws(50_000, &mut Generator::new(1))?;

    let exact = (heads + 1.0) / (heads + tails + 2.0);
    println!(
        "posterior mean: {}",
        mc_basics::mean(&sample.values)?.against(exact)
    );
    println!("acceptance:     {}", sample.acceptance()?);
    Ok(())
}
