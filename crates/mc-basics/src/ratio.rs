use crate::{Error, Estimate, require};

/// E A / E B, estimated by r = ā/b̄ from independent pairs (a, b), in constant memory.
///
/// A constant that multiplies both a and b cancels, so it need not be known. The error comes from
/// the delta method: √(Var(a − r b)/n) / |b̄|.
///
/// ```
/// assert_eq!(mc_basics::ratio([(1.0, 1.0), (5.0, 2.0), (6.0, 3.0)])?.value, 2.0);
/// # Ok::<(), mc_basics::Error>(())
/// ```
pub fn ratio(pairs: impl IntoIterator<Item = (f64, f64)>) -> Result<Estimate, Error> {
    let (mut count, mut mean_a, mut mean_b) = (0, 0.0, 0.0);
    // Sums of products of deviations, updated as in `Moments`.
    let (mut aa, mut ab, mut bb) = (0.0, 0.0, 0.0);
    for (a, b) in pairs {
        require::finite_draw(count, a)?;
        require::finite_draw(count, b)?;
        count += 1;
        let (da, db) = (a - mean_a, b - mean_b);
        mean_a += da / count as f64;
        mean_b += db / count as f64;
        aa += da * (a - mean_a);
        ab += da * (b - mean_b);
        bb += db * (b - mean_b);
    }
    require::draws(2, count)?;
    if mean_b == 0.0 {
        return Err(Error::ZeroDenominator { draws: count });
    }
    let (r, n) = (mean_a / mean_b, count as f64);
    let residual_variance = (aa - 2.0 * r * ab + r * r * bb) / (n - 1.0);
    if !residual_variance.is_finite() {
        return Err(Error::Overflow);
    }
    let error = (residual_variance.max(0.0) / n).sqrt() / mean_b.abs();
    Ok(Estimate::independent(r, error, count))
}
