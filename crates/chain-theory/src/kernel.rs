use mc_basics::Generator;

use crate::{Chain, Error, Then};

/// A Markov kernel: a rule that moves a state of type `S` one step, knowing nothing of the past.
///
/// Only [`step`](Self::step) must be written. A kernel holds no generator and no state, so one
/// kernel can drive many chains at once.
pub trait Kernel<S> {
    /// Replaces `x` by a draw from K(x, ·).
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error>;

    /// Checks that a chain can start at `x`.
    fn check_start(&self, _x: &S) -> Result<(), Error> {
        Ok(())
    }

    /// The same step inside a chain, which keeps [`Notes`] from one step to the next.
    #[inline]
    fn step_with_notes(
        &self,
        x: &mut S,
        _notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        self.step(x, rng)
    }

    /// The endless chain X₁, X₂, … from X₀ = `start`.
    fn chain<'a>(&'a self, start: S, rng: &'a mut Generator) -> Result<Chain<'a, Self, S>, Error>
    where
        Self: Sized,
    {
        Chain::new(self, start, rng)
    }

    /// The kernel that takes a step of this one, and then a step of `next`.
    fn then<K: Kernel<S>>(self, next: K) -> Then<Self, K>
    where
        Self: Sized,
    {
        Then::new(self, next)
    }

    /// Hides the kernel's type, so that kernels of different types can share a `Vec`.
    fn boxed<'a>(self) -> Box<dyn Kernel<S> + Send + Sync + 'a>
    where
        Self: Sized + Send + Sync + 'a,
    {
        Box::new(self)
    }
}

/// What a chain remembers between steps. It saves work and counts; it never changes a step's law.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Notes {
    /// The kernel's log density at the current state, if it has been worked out already.
    pub log_density: Option<f64>,
    /// How many moves have been proposed.
    pub proposed: u64,
    /// How many of them were accepted.
    pub accepted: u64,
}

impl<S, K: Kernel<S> + ?Sized> Kernel<S> for Box<K> {
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        (**self).step(x, rng)
    }

    fn check_start(&self, x: &S) -> Result<(), Error> {
        (**self).check_start(x)
    }

    fn step_with_notes(
        &self,
        x: &mut S,
        notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        (**self).step_with_notes(x, notes, rng)
    }
}

/// The kernel whose next state is `next(x, rng)`.
///
/// ```
/// use chain_theory::{Generator, Kernel, from_fn};
///
/// let clock = from_fn(|hour: &u32, _rng| hour % 12 + 1);
/// assert_eq!(clock.chain(10, &mut Generator::new(1))?.draws(3)?, [11, 12, 1]);
/// # Ok::<(), chain_theory::Error>(())
/// ```
pub fn from_fn<S, F: Fn(&S, &mut Generator) -> S>(next: F) -> FromFn<F> {
    FromFn(next)
}

/// The kernel that [`from_fn`] makes.
#[derive(Debug, Clone, Copy)]
pub struct FromFn<F>(F);

impl<S, F: Fn(&S, &mut Generator) -> S> Kernel<S> for FromFn<F> {
    #[inline]
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        *x = (self.0)(x, rng);
        Ok(())
    }
}
