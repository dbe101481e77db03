use crate::toolkit::{DRAW_LIMIT, EndlessDraws};

/// The source of random numbers in the exercises. The grader seeds it and hands it to you.
///
/// ```
/// let mut rng = ergodic_grader::Generator::new(7);
/// let die = 1 + rng.below(6);
/// assert!((1..=6).contains(&die));
/// ```
#[derive(Debug)]
pub struct Generator {
    source: mc_basics::Generator,
    /// Draws since the grader last called the student's function, to notice an endless loop.
    draws: u64,
    /// A method that was used in place of uniforms, which some exercises forbid.
    ready_made: Option<&'static str>,
}

impl Generator {
    /// The generator for a seed. The same seed gives the same draws.
    pub fn new(seed: u64) -> Self {
        Self::stream(seed, 0)
    }

    /// A uniform draw from the open interval (0, 1), so its logarithm is finite.
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        self.counted().uniform()
    }

    /// A uniform draw from 0, 1, …, n − 1.
    ///
    /// # Panics
    ///
    /// If n is 0.
    #[inline]
    #[track_caller]
    pub fn below(&mut self, n: usize) -> usize {
        assert!(n > 0, "rng.below(0) has no number to choose from");
        self.counted().below(n)
    }

    /// A draw from N(0, 1).
    #[inline]
    pub fn standard_normal(&mut self) -> f64 {
        self.ready_made = Some("standard_normal");
        self.counted().standard_normal()
    }

    /// A draw from the density proportional to x^(shape − 1) exp(−rate x), with mean shape/rate.
    ///
    /// # Panics
    ///
    /// Unless both arguments are positive and finite.
    #[track_caller]
    pub fn gamma_with_rate(&mut self, shape: f64, rate: f64) -> f64 {
        self.ready_made = Some("gamma_with_rate");
        let usable = |x: f64| x > 0.0 && x.is_finite();
        match rand_distr::Gamma::new(shape, 1.0) {
            Ok(unit_scale) if usable(shape) && usable(rate) => {
                self.counted().draw(&unit_scale) / rate
            }
            _ => panic!("a gamma law needs a positive shape and rate, but got {shape} and {rate}"),
        }
    }

    pub(crate) fn stream(seed: u64, index: u64) -> Self {
        Self {
            source: mc_basics::Generator::stream(seed, index),
            draws: 0,
            ready_made: None,
        }
    }

    pub(crate) fn begin_call(&mut self) {
        self.draws = 0;
    }

    pub(crate) fn ready_made(&self) -> Option<&'static str> {
        self.ready_made
    }

    #[inline]
    fn counted(&mut self) -> &mut mc_basics::Generator {
        self.draws += 1;
        if self.draws > DRAW_LIMIT {
            std::panic::panic_any(EndlessDraws);
        }
        &mut self.source
    }
}
