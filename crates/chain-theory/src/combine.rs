//! Kernels made of kernels. If each part keeps a law π, so does the whole.

use mc_basics::{Discrete, Generator};

use crate::{Error, Kernel, Notes};

/// A step of one part. Each part has a log density of its own, so none may see another's.
#[inline]
fn step_part<S>(
    part: &impl Kernel<S>,
    x: &mut S,
    notes: &mut Notes,
    rng: &mut Generator,
) -> Result<(), Error> {
    notes.log_density = None;
    part.step_with_notes(x, notes, rng)
}

/// Two kernels in turn, P₁P₂, made by [`Kernel::then`]. Their types may differ.
///
/// ```
/// use chain_theory::{Generator, Kernel, from_fn};
///
/// let add_then_double = from_fn(|x: &u32, _| x + 1).then(from_fn(|x: &u32, _| 2 * x));
/// assert_eq!(add_then_double.chain(0, &mut Generator::new(1))?.draws(3)?, [2, 6, 14]);
/// # Ok::<(), chain_theory::Error>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Then<A, B> {
    first: A,
    second: B,
}

impl<A, B> Then<A, B> {
    pub(crate) fn new(first: A, second: B) -> Self {
        Self { first, second }
    }
}

impl<S, A: Kernel<S>, B: Kernel<S>> Kernel<S> for Then<A, B> {
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        self.step_with_notes(x, &mut Notes::default(), rng)
    }

    fn check_start(&self, x: &S) -> Result<(), Error> {
        self.first.check_start(x)?;
        self.second.check_start(x)
    }

    #[inline]
    fn step_with_notes(
        &self,
        x: &mut S,
        notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        step_part(&self.first, x, notes, rng)?;
        step_part(&self.second, x, notes, rng)
    }
}

/// Any number of kernels in turn: P = P₁P₂⋯P_d. It need not be reversible, even where each part is.
#[derive(Debug, Clone)]
pub struct Cycle<K> {
    kernels: Vec<K>,
}

impl<K> Cycle<K> {
    /// From the kernels in their order. Use [`Kernel::boxed`] where their types differ.
    pub fn new(kernels: impl IntoIterator<Item = K>) -> Result<Self, Error> {
        Ok(Self {
            kernels: at_least_one(kernels)?,
        })
    }
}

impl<S, K: Kernel<S>> Kernel<S> for Cycle<K> {
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        self.step_with_notes(x, &mut Notes::default(), rng)
    }

    fn check_start(&self, x: &S) -> Result<(), Error> {
        self.kernels
            .iter()
            .try_for_each(|kernel| kernel.check_start(x))
    }

    #[inline]
    fn step_with_notes(
        &self,
        x: &mut S,
        notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        for kernel in &self.kernels {
            step_part(kernel, x, notes, rng)?;
        }
        Ok(())
    }
}

/// One of several kernels, picked at random: P = Σ cᵢPᵢ. It is reversible where each part is.
#[derive(Debug, Clone)]
pub struct Mixture<K> {
    kernels: Vec<K>,
    choice: Discrete,
}

impl<K> Mixture<K> {
    /// Picks kernel i with a probability cᵢ in proportion to `weights[i]`.
    pub fn new(kernels: impl IntoIterator<Item = K>, weights: &[f64]) -> Result<Self, Error> {
        let kernels = at_least_one(kernels)?;
        if kernels.len() != weights.len() {
            return Err(Error::WeightCount {
                kernels: kernels.len(),
                weights: weights.len(),
            });
        }
        Ok(Self {
            kernels,
            choice: Discrete::new(weights)?,
        })
    }
}

impl<S, K: Kernel<S>> Kernel<S> for Mixture<K> {
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        self.step_with_notes(x, &mut Notes::default(), rng)
    }

    fn check_start(&self, x: &S) -> Result<(), Error> {
        self.kernels
            .iter()
            .try_for_each(|kernel| kernel.check_start(x))
    }

    #[inline]
    fn step_with_notes(
        &self,
        x: &mut S,
        notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        let i = rng.draw(&self.choice);
        step_part(&self.kernels[i], x, notes, rng)
    }
}

fn at_least_one<K>(kernels: impl IntoIterator<Item = K>) -> Result<Vec<K>, Error> {
    let kernels: Vec<K> = kernels.into_iter().collect();
    if kernels.is_empty() {
        Err(Error::NoKernels)
    } else {
        Ok(kernels)
    }
}
