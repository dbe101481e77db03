use std::fmt::{Debug, Display};

use chain_theory::{Error, Generator, Kernel};

/// A Gibbs update of any part of any state: redraw it from its joint law given the rest.
///
/// Coordinates that are strongly correlated creep when updated one by one. As a block they
/// move freely.
///
/// ```
/// use gibbs::{Block, Generator, Kernel};
/// use mc_basics::Normal;
///
/// // Two normals with correlation 0.99, drawn together.
/// let pair = Block::new(|x: &mut [f64; 2], rng| {
///     x[0] = rng.standard_normal();
///     x[1] = rng.draw(&Normal::with_variance(0.99 * x[0], 1.0 - 0.99 * 0.99)?);
///     Ok::<_, mc_basics::Error>(())
/// });
/// let draws = pair.chain([0.0, 0.0], &mut Generator::new(1))?.draws(100)?;
/// assert!(draws.iter().all(|[x, y]| (x - y).abs() < 1.0));
/// # Ok::<(), gibbs::Error>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Block<F> {
    redraw: F,
}

impl<F> Block<F> {
    /// From `redraw(x, rng)`, which changes the block in place. If it fails, the error names the state.
    pub fn new<S, E>(redraw: F) -> Self
    where
        F: Fn(&mut S, &mut Generator) -> Result<(), E>,
    {
        Self { redraw }
    }
}

impl<S: Debug, E: Display, F: Fn(&mut S, &mut Generator) -> Result<(), E>> Kernel<S> for Block<F> {
    #[inline]
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        (self.redraw)(x, rng).map_err(|cause| Error::bad_step(x, cause))
    }
}
