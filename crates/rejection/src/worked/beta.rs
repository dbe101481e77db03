//! Beta(2.7, 6.3), whose distribution function has no inverse in closed form (KTH, section 12.2).
//!
//! We draw it four ways: from a box with the exact m, from a box with m found on a grid, from a
//! box without the normalising constant, and under a Beta(2, 6) envelope of our own choosing.

use std::iter::repeat_with;

use mc_basics::worked::Run;
use mc_basics::{Comparison, Generator, mean, variance};
use statrs::function::beta::ln_beta;

use crate::{BoxSampler, EnvelopeSampler, Error, Sample, Sampler, log_m_from_grid};

/// Our choice of run length.
pub const DRAWS: usize = 100_000;
/// The target's two shapes.
pub const TARGET: (f64, f64) = (2.7, 6.3);
/// The envelope's two shapes. They are whole numbers, so it can be drawn directly.
pub const ENVELOPE: (f64, f64) = (2.0, 6.0);

/// What one of the four samplers gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Method {
    /// The bound that it uses.
    pub m: f64,
    /// The mean of its draws.
    pub mean: Comparison,
    /// Their variance.
    pub variance: Comparison,
    /// The share of trials that it keeps.
    pub acceptance: Comparison,
    /// The draws, and the trials that each took.
    pub sample: Sample<f64>,
}

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// From a box as high as the density's mode.
    pub from_box: Method,
    /// From a box whose height was found on a grid of 1,000 points.
    pub from_grid: Method,
    /// From a box around x^1.7 (1 − x)^5.3. The constant changes m, and nothing else.
    pub unnormalised: Method,
    /// Under the Beta(2, 6) envelope.
    pub from_envelope: Method,
}

/// The log density of the Beta law with these shapes.
pub fn log_density((a, b): (f64, f64)) -> impl Fn(&f64) -> f64 + Copy {
    let log_constant = ln_beta(a, b);
    move |x| log_kernel((a, b), *x) - log_constant
}

/// Draws from Beta(2, 6), which is the law of the second smallest of seven uniforms.
pub fn draw_envelope(rng: &mut Generator) -> f64 {
    let mut u = [0.0; 7].map(|_| rng.uniform());
    u.sort_unstable_by(f64::total_cmp);
    u[1]
}

/// Runs the four samplers.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let ((a, b), (c, d)) = (TARGET, ENVELOPE);
    let (log_f, log_g) = (log_density(TARGET), log_density(ENVELOPE));
    let log_bare = |x: &f64| log_kernel(TARGET, *x);

    // Both f and f/g have the form xᵖ(1 − x)^q, which peaks at p/(p + q).
    let mode = (a - 1.0) / (a + b - 2.0);
    let touch = (a - c) / (a + b - c - d);
    let box_m = log_f(&mode);
    let grid_m = log_m_from_grid(log_f, 0.0..1.0, 1_000)?;
    let bare_m = log_bare(&mode);
    let envelope_m = log_f(&touch) - log_g(&touch);

    let envelope = EnvelopeSampler::new(log_f, draw_envelope, log_g, envelope_m)?;
    Ok(Outcome {
        from_box: method(run, 1, BoxSampler::new(log_f, 0.0..1.0, box_m)?, box_m, 1.0)?,
        from_grid: method(
            run,
            2,
            BoxSampler::new(log_f, 0.0..1.0, grid_m)?,
            grid_m,
            1.0,
        )?,
        unnormalised: method(
            run,
            3,
            BoxSampler::new(log_bare, 0.0..1.0, bare_m)?,
            bare_m,
            ln_beta(a, b).exp(),
        )?,
        from_envelope: method(run, 4, envelope, envelope_m, 1.0)?,
    })
}

fn log_kernel((a, b): (f64, f64), x: f64) -> f64 {
    (a - 1.0) * x.ln() + (b - 1.0) * (1.0 - x).ln()
}

/// Runs one sampler, whose target has the given `area` under it.
fn method(
    run: &Run,
    part: usize,
    sampler: impl Sampler<f64>,
    log_m: f64,
    area: f64,
) -> Result<Method, Error> {
    let (a, b) = TARGET;
    let mut rng = run.stream(part as u64);
    let sample = Sample::from_iter(run.record((part, 4), repeat_with(|| sampler.draw(&mut rng)))?);
    let m = log_m.exp();
    Ok(Method {
        m,
        mean: mean(&sample.values)?.against(a / (a + b)),
        variance: variance(&sample.values)?.against(a * b / ((a + b).powi(2) * (a + b + 1.0))),
        acceptance: sample.acceptance()?.against(area / m),
        sample,
    })
}
