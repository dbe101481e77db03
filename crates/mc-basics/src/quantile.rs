use crate::{Error, Estimate, require};

/// The p-quantile of independent draws: the one at place ⌈np⌉ once they are sorted.
///
/// The number of draws below the true quantile is Binomial(n, p), so that place is uncertain by
/// √(np(1 − p)) ranks. The spacing of the sorted draws nearby turns ranks into a standard error.
///
/// ```
/// let draws: Vec<f64> = (1..=100).map(f64::from).collect();
/// assert_eq!(mc_basics::quantile(&draws, 0.5)?.to_string(), "50.0 ± 5.0");
/// # Ok::<(), mc_basics::Error>(())
/// ```
pub fn quantile(draws: &[f64], p: f64) -> Result<Estimate, Error> {
    require::between_0_and_1("the quantile's probability", p)?;
    Ok(quantile_of_sorted(&sorted(draws)?, p))
}

/// The central interval that holds a share `level` of the law: its two [`quantile`]s at
/// (1 ∓ `level`)/2. For a posterior, this is the symmetric credible interval.
///
/// ```
/// let draws: Vec<f64> = (1..=1000).map(f64::from).collect();
/// let (low, high) = mc_basics::quantile_interval(&draws, 0.95)?;
/// assert_eq!((low.value, high.value), (25.0, 975.0));
/// # Ok::<(), mc_basics::Error>(())
/// ```
pub fn quantile_interval(draws: &[f64], level: f64) -> Result<(Estimate, Estimate), Error> {
    let tail = (1.0 - require::between_0_and_1("the level", level)?) / 2.0;
    let sorted = sorted(draws)?;
    Ok((
        quantile_of_sorted(&sorted, tail),
        quantile_of_sorted(&sorted, 1.0 - tail),
    ))
}

fn sorted(draws: &[f64]) -> Result<Vec<f64>, Error> {
    require::draws(2, draws.len())?;
    for (index, &x) in draws.iter().enumerate() {
        require::finite_draw(index, x)?;
    }
    let mut sorted = draws.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    Ok(sorted)
}

fn quantile_of_sorted(sorted: &[f64], p: f64) -> Estimate {
    let n = sorted.len();
    // In floating point 1000 × (1 − 0.95)/2 is a shade over 25, which must not round up to 26.
    let place = ((n as f64 * p * (1.0 - 1e-12)).ceil() as usize).clamp(1, n);
    let rank_error = (n as f64 * p * (1.0 - p)).sqrt();

    let reach = ((2.0 * rank_error).ceil() as usize).max(1);
    let (low, high) = (place.saturating_sub(reach).max(1), (place + reach).min(n));
    let spacing = (sorted[high - 1] - sorted[low - 1]) / (high - low) as f64;

    let mut estimate = Estimate::independent(sorted[place - 1], rank_error * spacing, n);
    // An average of k spacings is as uncertain as a standard deviation on k/2 degrees of freedom.
    estimate.degrees_of_freedom = ((high - low) as f64 / 2.0).max(1.0);
    estimate
}
