//! Averages of independent draws. Each takes an iterator, so the draws need not be stored.

use std::borrow::Borrow;

use crate::{Error, Estimate, Moments, require};

/// E X, estimated by the average x̄, with the error s/√n.
///
/// ```
/// assert_eq!(mc_basics::mean([1.0, 2.0, 3.0])?.to_string(), "2.00 ± 0.58");
/// # Ok::<(), mc_basics::Error>(())
/// ```
pub fn mean(draws: impl IntoIterator<Item: Borrow<f64>>) -> Result<Estimate, Error> {
    Moments::from_iter(draws.into_iter().map(|x| *x.borrow())).mean()
}

/// Var X, estimated as in [`Moments::variance`].
///
/// ```
/// assert_eq!(mc_basics::variance([1.0, 3.0, 5.0])?.value, 4.0);
/// # Ok::<(), mc_basics::Error>(())
/// ```
pub fn variance(draws: impl IntoIterator<Item: Borrow<f64>>) -> Result<Estimate, Error> {
    Moments::from_iter(draws.into_iter().map(|x| *x.borrow())).variance()
}

/// P(A), estimated by the share p̂ of trials in which A happened, with the error √(p̂(1 − p̂)/n).
///
/// Where A never or always happened that formula would claim certainty, so the error is worked
/// out as if one trial had gone the other way.
///
/// ```
/// assert_eq!(mc_basics::probability([true, false, true, false])?.to_string(), "0.50 ± 0.25");
/// # Ok::<(), mc_basics::Error>(())
/// ```
pub fn probability(happened: impl IntoIterator<Item = bool>) -> Result<Estimate, Error> {
    let (mut hits, mut n) = (0, 0);
    for hit in happened {
        hits += usize::from(hit);
        n += 1;
    }
    require::draws(2, n)?;
    let p = hits.clamp(1, n - 1) as f64 / n as f64;
    let error = (p * (1.0 - p) / n as f64).sqrt();
    Ok(Estimate::independent(hits as f64 / n as f64, error, n))
}

/// The averages of the first 1, 2, 3, … draws. Plot them to watch an estimate settle.
///
/// ```
/// let means: Vec<f64> = mc_basics::running_mean([4.0, 2.0, 6.0]).collect();
/// assert_eq!(means, [4.0, 3.0, 4.0]);
/// ```
pub fn running_mean(draws: impl IntoIterator<Item: Borrow<f64>>) -> impl Iterator<Item = f64> {
    let mut mean = 0.0;
    draws.into_iter().enumerate().map(move |(i, x)| {
        mean += (x.borrow() - mean) / (i + 1) as f64;
        mean
    })
}
