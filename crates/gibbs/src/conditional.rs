use std::fmt::Display;

use chain_theory::{Error, Generator, Kernel};
use rand::distr::Distribution;

use crate::Coordinates;
use crate::coordinates::check_coordinate;

/// One Gibbs update: redraw coordinate i from its full conditional π(xᵢ | x₋ᵢ).
///
/// It is reversible with respect to π, and never rejects. The law is worked out from the state as
/// it is now, so a stale value cannot creep in. The [crate's front page](crate) has an example.
#[derive(Debug, Clone, Copy)]
pub struct Conditional<F> {
    i: usize,
    law: F,
}

impl<F> Conditional<F> {
    /// From `law(x)`, which makes the distribution of coordinate `i` given the others. It may be
    /// any of `mc-basics` or `rand_distr`; if its constructor fails, the error names the state.
    pub fn new<S: Coordinates, D: Distribution<S::Value>, E>(i: usize, law: F) -> Self
    where
        F: Fn(&S) -> Result<D, E>,
    {
        Self { i, law }
    }
}

impl<S, D, E, F> Kernel<S> for Conditional<F>
where
    S: Coordinates,
    D: Distribution<S::Value>,
    E: Display,
    F: Fn(&S) -> Result<D, E>,
{
    #[inline]
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        let i = self.i;
        check_coordinate(x, i)?;
        let law = (self.law)(x).map_err(|cause| Error::BadStep {
            // Printing a copy lets the chain's own state stay in registers.
            state: format!("{:?}", x.clone()),
            cause: format!("in the conditional law of coordinate {i}, {cause}"),
        })?;
        x.values_mut()[i] = rng.draw(&law);
        Ok(())
    }

    fn check_start(&self, x: &S) -> Result<(), Error> {
        check_coordinate(x, self.i)
    }
}
