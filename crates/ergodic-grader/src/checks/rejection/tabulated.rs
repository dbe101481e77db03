//! The distribution function of a density that is known only up to a constant.

const CELLS: usize = 20_000;

/// By the midpoint rule on [low, high]. For the smooth densities here it is good to 10⁻⁶, and
/// the tests allow gaps 10,000 times as wide.
pub(super) fn cdf<D: Fn(f64) -> f64>(
    low: f64,
    high: f64,
    density: D,
) -> impl Fn(f64) -> f64 + use<D> {
    let width = (high - low) / CELLS as f64;
    let mut totals = vec![0.0];
    for i in 0..CELLS {
        totals.push(totals[i] + density(low + (i as f64 + 0.5) * width));
    }
    move |x| {
        let place = ((x - low) / width).clamp(0.0, CELLS as f64);
        let i = (place as usize).min(CELLS - 1);
        (totals[i] + (place - i as f64) * (totals[i + 1] - totals[i])) / totals[CELLS]
    }
}
