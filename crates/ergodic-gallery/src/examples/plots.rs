//! The panels that many examples draw.

use mc_basics::Comparison;

use crate::error::Cause;
use crate::{Axis, Colour, Mark, Panel, Shape};

/// A chain's values, the first at step `first`.
pub(super) fn trace(y: impl Into<Axis>, first: usize, values: &[f64]) -> Panel {
    let steps = Axis::new("step").whole();
    Panel::new(steps, y).mark(Mark::trace(first, values))
}

/// The same, low enough to stack.
pub(super) fn strip(title: impl Into<String>, y: Axis, first: usize, values: &[f64]) -> Panel {
    trace(y, first, values).title(title).shape(Shape::Strip)
}

/// The last `most` values, and the step at which they start.
pub(super) fn last(values: &[f64], most: usize) -> (usize, &[f64]) {
    let skipped = values.len().saturating_sub(most);
    (skipped + 1, &values[skipped..])
}

/// The first `most` values.
pub(super) fn first<T>(values: &[T], most: usize) -> &[T] {
    &values[..values.len().min(most)]
}

pub(super) fn exact(mark: Mark) -> Mark {
    mark.colour(Colour::Orange).label("exact")
}

/// (0, v₀), (1, v₁), ….
pub(super) fn indexed(values: &[f64]) -> impl Iterator<Item = (f64, f64)> + Clone {
    values.iter().enumerate().map(|(i, &v)| (i as f64, v))
}

/// A histogram of the draws under their exact density.
pub(super) fn density(x: &str, draws: &[f64], ends: (f64, f64), f: impl Fn(f64) -> f64) -> Panel {
    let bins = (draws.len().isqrt() / 2).clamp(12, 50);
    Panel::new(x, "density")
        .mark(Mark::histogram(draws, ends.0, ends.1, bins).label("simulated"))
        .mark(exact(Mark::curve(ends.0, ends.1, f)))
}

/// Shares of the draws as bars, and the exact probabilities as dots, at each of the `values`.
pub(super) fn masses(
    x: &str,
    values: impl Iterator<Item = usize> + Clone,
    share: impl Fn(usize) -> f64,
    probability: impl Fn(usize) -> f64,
) -> Panel {
    let shares = values.clone().map(|k| (k as f64, share(k)));
    let probabilities = values.map(|k| (k as f64, probability(k)));
    Panel::new(Axis::new(x).whole(), "probability")
        .mark(Mark::bars(shares, 0.8).label("simulated"))
        .mark(exact(Mark::points(probabilities)))
}

/// The draws' autocorrelations as bars, up to lag 50.
pub(super) fn autocorrelation(draws: &[f64]) -> Result<Panel, Cause> {
    let estimated = mcmc_diagnostics::autocorrelation(draws, 50)?;
    let bars = Mark::bars(indexed(&estimated), 0.7).label("simulated");
    Ok(Panel::new(Axis::new("lag").whole(), "autocorrelation").mark(bars))
}

/// The mean of the first n draws against n, in the band where it should lie 95 % of the time.
pub(super) fn running_mean(y: &str, draws: &[f64], mean: Comparison) -> Panel {
    let (limit, total) = (mean.exact, draws.len() as f64);
    // The band means little until there are a few effective draws.
    let mut next = (4.0 * total / mean.estimate.effective_size)
        .min(total / 10.0)
        .max(10.0);
    let mut means = Vec::new();
    for (n, so_far) in (1_u32..).zip(mc_basics::running_mean(draws)) {
        // Evenly spaced on the logarithmic axis.
        if f64::from(n) >= next || n as usize == draws.len() {
            means.push((f64::from(n), so_far));
            next *= 1.02;
        }
    }
    let margin = |n: f64| 2.0 * mean.estimate.standard_error * (total / n).sqrt();
    let band = means
        .iter()
        .map(|&(n, _)| (n, limit - margin(n), limit + margin(n)));
    let band = Mark::band(band).colour(Colour::Grey);
    Panel::new(Axis::new("draws").log(), y)
        .mark(band.label("± 2 standard errors"))
        .mark(exact(Mark::horizontal(limit)))
        .mark(Mark::line(means).label("simulated"))
}
