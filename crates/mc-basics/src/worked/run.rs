use crate::{Error, Generator, require};

/// The length and seed of one run of a worked example.
///
/// ```
/// use mc_basics::worked::{Run, conditional};
///
/// let outcome = conditional::run(&Run::new(conditional::DRAWS, 1)?)?;
/// assert!(outcome.mean_given_y0.agrees());
/// # Ok::<(), mc_basics::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Run<'a> {
    draws: usize,
    seed: u64,
    watcher: &'a (dyn Fn(f64) + Sync),
}

impl<'a> Run<'a> {
    /// With fewer draws than this, a run cannot estimate its own error.
    pub const MIN_DRAWS: usize = 100;

    /// A run of `draws` draws, or steps of a chain.
    pub fn new(draws: usize, seed: u64) -> Result<Self, Error> {
        require::draws(Self::MIN_DRAWS, draws)?;
        Ok(Self {
            draws,
            seed,
            watcher: &|_| (),
        })
    }

    /// The same run, which now and then tells `watcher` what share of it is done, from 0 to 1.
    pub fn watched_by(self, watcher: &'a (dyn Fn(f64) + Sync)) -> Self {
        Self { watcher, ..self }
    }

    /// The length of the run.
    pub fn draws(&self) -> usize {
        self.draws
    }

    /// The run's generator number `index`. Each of an example's samplers has its own.
    pub fn stream(&self, index: u64) -> Generator {
        Generator::stream(self.seed, index)
    }

    /// Stores the run's number of draws from `source`, or stops at its first error.
    /// An example with several samplers says that this is number `part` of `parts`, from 1.
    pub fn record<T, E>(
        &self,
        (part, parts): (usize, usize),
        source: impl Iterator<Item = Result<T, E>>,
    ) -> Result<Vec<T>, E> {
        let mut draws = Vec::with_capacity(self.draws.min(1 << 24));
        for draw in source.take(self.draws) {
            draws.push(draw?);
            if draws.len() % 4096 == 0 || draws.len() == self.draws {
                let done = draws.len() as f64 / self.draws as f64;
                (self.watcher)((part as f64 - 1.0 + done) / parts as f64);
            }
        }
        Ok(draws)
    }
}
