//! Part 2, rejection.

use mc_basics::mean;
use rejection::worked::beta::{draw_envelope, log_density};
use rejection::{BoxSampler, EnvelopeSampler, Error, Generator, Sampler, log_m_from_grid};

#[test]
fn a_box_draws_from_the_beta_law() -> Result<(), Error> {
    let log_f = log_density((2.7, 6.3));
    let log_m = log_m_from_grid(log_f, 0.0..1.0, 1_000)?;
    let sampler = BoxSampler::new(log_f, 0.0..1.0, log_m)?;

    let sample = sampler.draws(100_000, &mut Generator::new(1))?;
    assert!(mean(&sample.values)?.against(0.3).agrees());
    Ok(())
}

#[test]
fn an_envelope_keeps_one_candidate_in_m() -> Result<(), Error> {
    let (log_f, log_g) = (log_density((2.7, 6.3)), log_density((2.0, 6.0)));
    let log_m = log_f(&0.7) - log_g(&0.7);
    let sampler = EnvelopeSampler::new(log_f, draw_envelope, log_g, log_m)?;

    let sample = sampler.draws(100_000, &mut Generator::new(1))?;
    assert!(sample.acceptance()?.against(1.0 / log_m.exp()).agrees());
    Ok(())
}

#[test]
fn a_posterior_needs_no_constant() -> Result<(), Error> {
    let log_likelihood = |p: &f64| 7.0 * p.ln() + 13.0 * (1.0 - p).ln();
    let log_m = log_likelihood(&0.35);
    let sampler = BoxSampler::new(log_likelihood, 0.0..1.0, log_m)?;

    let sample = sampler.draws(50_000, &mut Generator::new(1))?;
    assert!(mean(&sample.values)?.against(8.0 / 22.0).agrees());
    Ok(())
}
