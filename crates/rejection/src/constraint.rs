use mc_basics::Generator;

use crate::{Error, Sampler};

/// Rejection on a constraint: draw from a larger space until the constraint holds.
///
/// The result follows the candidates' law given the constraint, so uniform candidates give
/// uniform draws. The share kept is the constraint's probability.
///
/// ```
/// use rejection::{ConstraintSampler, Generator, Sampler};
///
/// let in_disc = ConstraintSampler::new(|rng| [rng.uniform(), rng.uniform()], |[x, y]| x.hypot(*y) < 1.0);
/// let [x, y] = in_disc.draw(&mut Generator::new(1))?.value;
/// assert!(x * x + y * y < 1.0);
/// # Ok::<(), rejection::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct ConstraintSampler<D, C> {
    draw: D,
    holds: C,
}

impl<D, C> ConstraintSampler<D, C> {
    /// From a way to `draw` candidates, and the test that says whether the constraint `holds`.
    pub fn new<T>(draw: D, holds: C) -> Self
    where
        D: Fn(&mut Generator) -> T,
        C: Fn(&T) -> bool,
    {
        Self { draw, holds }
    }
}

impl<T, D: Fn(&mut Generator) -> T, C: Fn(&T) -> bool> Sampler<T> for ConstraintSampler<D, C> {
    fn propose(&self, rng: &mut Generator) -> Result<(T, f64), Error> {
        let x = (self.draw)(rng);
        let probability = if (self.holds)(&x) { 1.0 } else { 0.0 };
        Ok((x, probability))
    }
}
