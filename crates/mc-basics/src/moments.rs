use crate::{Error, Estimate, require};

/// The mean and variance of a stream of independent draws, in constant memory.
///
/// The textbook formula Σx² − n x̄² subtracts two nearly equal numbers, and for draws near 10⁹ it
/// loses every digit. Welford's method updates sums of deviations from the mean instead.
///
/// ```
/// let moments: mc_basics::Moments = [1e9 + 1.0, 1e9 + 2.0, 1e9 + 3.0].into_iter().collect();
/// assert_eq!(moments.variance()?.value, 1.0);
/// # Ok::<(), mc_basics::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Moments {
    n: usize,
    mean: f64,
    /// Σ(x − x̄)², and likewise for the powers 3 and 4, which give the variance its error.
    m2: f64,
    m3: f64,
    m4: f64,
    first_bad_draw: Option<Error>,
}

impl Moments {
    /// No draws yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes in one more draw. One that is not finite is reported when you ask for a result.
    #[inline]
    pub fn push(&mut self, x: f64) {
        if let Err(error) = require::finite_draw(self.n, x) {
            self.first_bad_draw.get_or_insert(error);
        }
        self.n += 1;
        let n = self.n as f64;
        let shift = (x - self.mean) / n;
        let gain = shift * shift * n * (n - 1.0);
        self.mean += shift;
        // Each sum needs the old values of the lower ones, so the highest goes first.
        self.m4 += shift * shift * (gain * (n * n - 3.0 * n + 3.0) + 6.0 * self.m2)
            - 4.0 * shift * self.m3;
        self.m3 += shift * (gain * (n - 2.0) - 3.0 * self.m2);
        self.m2 += gain;
    }

    /// The number of draws so far.
    pub fn count(&self) -> usize {
        self.n
    }

    /// The mean x̄, with the error s/√n.
    pub fn mean(&self) -> Result<Estimate, Error> {
        let s2 = self.sample_variance()?;
        self.estimate(self.mean, s2 / self.n as f64)
    }

    /// The variance s² = Σ(x − x̄)²/(n − 1). Its squared error is (μ₄ − s⁴(n − 3)/(n − 1))/n,
    /// where μ₄ is the fourth central moment.
    pub fn variance(&self) -> Result<Estimate, Error> {
        let s2 = self.sample_variance()?;
        let n = self.n as f64;
        self.estimate(s2, (self.m4 / n - s2 * s2 * (n - 3.0) / (n - 1.0)) / n)
    }

    fn sample_variance(&self) -> Result<f64, Error> {
        if let Some(error) = &self.first_bad_draw {
            return Err(error.clone());
        }
        require::draws(2, self.n)?;
        Ok(self.m2 / (self.n - 1) as f64)
    }

    fn estimate(&self, value: f64, squared_error: f64) -> Result<Estimate, Error> {
        if !squared_error.is_finite() {
            return Err(Error::Overflow);
        }
        Ok(Estimate::independent(
            value,
            squared_error.max(0.0).sqrt(),
            self.n,
        ))
    }
}

impl FromIterator<f64> for Moments {
    fn from_iter<I: IntoIterator<Item = f64>>(draws: I) -> Self {
        let mut moments = Self::new();
        for x in draws {
            moments.push(x);
        }
        moments
    }
}
