use std::ops::Range;

use mc_basics::require;

use crate::Error;
use crate::box_sampler::width;
use crate::envelope::check_target;

/// ln m, found by trying ln(f/g) at the midpoints of `points` equal cells. For a box, give ln f.
///
/// A grid's highest value is a little below the true peak, which would make the envelope invalid.
/// So we add the drop from that value to its lower neighbour, which is enough for a smooth peak.
/// More points make this margin smaller. A spike narrower than a cell can still be missed; the
/// sampler then reports it as soon as a candidate lands there.
///
/// ```
/// let log_m = rejection::log_m_from_grid(|x| x.ln() + (1.0 - x).ln(), 0.0..1.0, 1_000)?;
/// assert!(0.25 <= log_m.exp() && log_m.exp() < 0.2501);
/// # Ok::<(), rejection::Error>(())
/// ```
pub fn log_m_from_grid(
    log_ratio: impl Fn(&f64) -> f64,
    interval: Range<f64>,
    points: usize,
) -> Result<f64, Error> {
    require::that(
        (3..=100_000_000).contains(&points),
        "the number of grid points",
        "from 3 to 10⁸",
        points as f64,
    )?;
    let cell = width(&interval)? / points as f64;
    let height = |i: usize| {
        let x = interval.start + (i as f64 + 0.5) * cell;
        check_target(&x, log_ratio(&x))
    };

    let (mut best, mut peak) = (0, f64::NEG_INFINITY);
    for i in 0..points {
        let value = height(i)?;
        if value > peak {
            (best, peak) = (i, value);
        }
    }
    if peak == f64::NEG_INFINITY {
        return Err(Error::ZeroOnGrid { points });
    }

    // Where the interval or the support ends, look two cells the other way instead: one
    // neighbour alone could be level with the best cell, with the peak between them.
    let mut drops = Vec::new();
    for offset in [-1, 1, -2, 2] {
        if let Some(i) = best.checked_add_signed(offset).filter(|&i| i < points) {
            drops.push(peak - height(i)?);
        }
    }
    let nearest_two = drops.into_iter().filter(|drop| drop.is_finite()).take(2);
    Ok(peak + nearest_two.fold(0.0, f64::max))
}
