use mc_basics::Generator;

use crate::{Error, Kernel, Notes};

/// A running Markov chain: an endless iterator over X₁, X₂, …, made by [`Kernel::chain`].
///
/// Each item is a `Result`, since a target can turn out to be NaN at any step. After an error
/// the chain repeats that error for ever, so `skip` and `step_by` cannot hide it.
///
/// ```
/// use chain_theory::{Generator, Kernel, from_fn};
///
/// let count = from_fn(|x: &u32, _rng| x + 1);
/// let mut rng = Generator::new(1);
/// let kept: Vec<u32> = count.chain(0, &mut rng)?.skip(100).step_by(10).take(3).collect::<Result<_, _>>()?;
/// assert_eq!(kept, [101, 111, 121]);
/// # Ok::<(), chain_theory::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "a chain takes no steps until you ask for its draws"]
pub struct Chain<'a, K, S> {
    kernel: &'a K,
    state: S,
    rng: &'a mut Generator,
    notes: Notes,
    /// Boxed, so that copying it out does not pin the whole chain in memory.
    failure: Option<Box<Error>>,
}

impl<'a, K: Kernel<S>, S> Chain<'a, K, S> {
    pub(crate) fn new(kernel: &'a K, start: S, rng: &'a mut Generator) -> Result<Self, Error> {
        kernel.check_start(&start)?;
        Ok(Self {
            kernel,
            state: start,
            rng,
            notes: Notes::default(),
            failure: None,
        })
    }

    /// Takes one step, and lends the new state. For a large state this saves `next`'s copy.
    #[inline]
    pub fn advance(&mut self) -> Result<&S, Error> {
        if let Some(error) = self.failure.as_deref() {
            return Err(error.clone());
        }
        match self
            .kernel
            .step_with_notes(&mut self.state, &mut self.notes, self.rng)
        {
            Ok(()) => Ok(&self.state),
            Err(error) => {
                self.failure = Some(Box::new(error.clone()));
                Err(error)
            }
        }
    }

    /// Throws away `steps` steps, which depend too much on the start. Unlike `skip`, it gives the
    /// chain back, and leaves those steps out of the acceptance rate.
    pub fn burn_in(mut self, steps: usize) -> Result<Self, Error> {
        for _ in 0..steps {
            self.advance()?;
        }
        (self.notes.proposed, self.notes.accepted) = (0, 0);
        Ok(self)
    }

    /// The next n states.
    #[inline]
    pub fn draws(&mut self, n: usize) -> Result<Vec<S>, Error>
    where
        S: Clone,
    {
        let mut draws = Vec::new();
        draws
            .try_reserve_exact(n)
            .map_err(|_| Error::TooManyDraws { draws: n })?;
        if let Some(error) = self.failure.as_deref() {
            return Err(error.clone());
        }
        // This is `advance` in a loop, on local copies that the compiler can keep in registers.
        let (mut x, mut notes) = (self.state.clone(), self.notes.clone());
        for _ in 0..n {
            if let Err(error) = self.kernel.step_with_notes(&mut x, &mut notes, self.rng) {
                self.failure = Some(Box::new(error));
                break;
            }
            draws.push(x.clone());
        }
        (self.state, self.notes) = (x, notes);
        self.failure.as_deref().cloned().map_or(Ok(draws), Err)
    }

    /// The current state.
    pub fn state(&self) -> &S {
        &self.state
    }

    /// How many proposals have been accepted.
    pub fn accepted(&self) -> u64 {
        self.notes.accepted
    }

    /// The share of proposals that were accepted, or `None` where none was made.
    pub fn acceptance_rate(&self) -> Option<f64> {
        (self.notes.proposed > 0).then(|| self.notes.accepted as f64 / self.notes.proposed as f64)
    }
}

impl<K: Kernel<S>, S: Clone> Iterator for Chain<'_, K, S> {
    type Item = Result<S, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.advance().cloned())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}
