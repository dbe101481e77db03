use std::convert::Infallible;

use rand::distr::{Distribution, Open01};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, RngExt, SeedableRng, TryRng};
use rand_distr::{Exp1, StandardNormal};

/// The source of all randomness: xoshiro256++, which gives the same bits on every platform.
///
/// It cannot be cloned, so two chains never share their random numbers by accident. Give each
/// its own [`stream`](Self::stream). It is a [`rand::Rng`], so it works with all of `rand_distr`.
///
/// ```
/// use mc_basics::Generator;
///
/// assert_eq!(Generator::new(7).uniform(), Generator::new(7).uniform());
/// assert_ne!(Generator::stream(7, 0).uniform(), Generator::stream(7, 1).uniform());
/// ```
#[derive(Debug)]
pub struct Generator(Xoshiro256PlusPlus);

impl Generator {
    /// The generator for a seed. The same seed gives the same draws.
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// One of many independent generators for the same seed, such as one for each chain.
    pub fn stream(seed: u64, index: u64) -> Self {
        // Scramble the seed first. With `seed + index`, seed 1's second stream would be seed 2's first.
        Self::new(Self::new(seed).next_u64().wrapping_add(index))
    }

    /// A uniform draw from the open interval (0, 1), so its logarithm is finite.
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        self.draw(&Open01)
    }

    /// ln U for a uniform U. It is minus an exponential draw, which is faster than a logarithm.
    #[inline]
    pub fn log_uniform(&mut self) -> f64 {
        -self.draw::<f64>(&Exp1)
    }

    /// A draw from N(0, 1), by `rand_distr`'s ziggurat, which is faster than Box–Muller.
    #[inline]
    pub fn standard_normal(&mut self) -> f64 {
        self.draw(&StandardNormal)
    }

    /// A uniform draw from 0, 1, …, n − 1.
    ///
    /// # Panics
    ///
    /// If n is 0, as indexing an empty slice does.
    #[inline]
    #[track_caller]
    pub fn below(&mut self, n: usize) -> usize {
        self.random_range(0..n)
    }

    /// A draw from any distribution of this crate or of `rand_distr`.
    #[inline]
    pub fn draw<T>(&mut self, law: &impl Distribution<T>) -> T {
        law.sample(self)
    }
}

impl TryRng for Generator {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.0.try_next_u32()
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0.try_next_u64()
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.0.try_fill_bytes(bytes)
    }
}
