//! How well an average along the chain estimates a mean under π.

use super::distribution::{check_entries, check_size};
use super::reduction::Reduction;
use super::{Error, TransitionMatrix};

impl TransitionMatrix {
    /// The correlations ρ(k) of h(X₀) with h(Xₖ) in the stationary chain, for k = 0, …, `max_lag`.
    /// With h centred, ρ(k) = Σᵢ π(i) h(i) (Pᵏh)(i) / Var h. `h` holds one value for each state.
    ///
    /// # Errors
    /// If there are several stationary laws, or `h` is the wrong length, not finite or constant.
    pub fn autocorrelation(&self, h: &[f64], max_lag: usize) -> Result<Vec<f64>, Error> {
        let h = Centred::new(self, h)?;
        let variance = h.positive_variance()?;
        let mut ahead = h.values.clone();
        let mut correlations = vec![1.0];
        for _ in 0..max_lag {
            ahead = self.entries.apply(&ahead);
            correlations.push(h.covariance(&ahead) / variance);
        }
        Ok(correlations)
    }

    /// The σ² of the chain's central limit theorem: the mean of h over n steps has a variance of
    /// about σ²/n, where σ² = Var h + 2 Σₖ Cov(h(X₀), h(Xₖ)).
    ///
    /// The sum is not cut short. With h centred, g = Σₖ Pᵏh solves Poisson's equation g = h + Pg,
    /// and σ² = 2 Cov(h, g) − Var h. The chain need not be reversible or aperiodic.
    ///
    /// # Errors
    /// If there are several stationary laws, or `h` is the wrong length or not finite.
    pub fn asymptotic_variance(&self, h: &[f64]) -> Result<f64, Error> {
        let h = Centred::new(self, h)?;
        Ok(self.long_run_variance(&h)? * h.unit * h.unit)
    }

    /// The integrated autocorrelation time τ = 1 + 2 Σₖ ρ(k) = σ² / Var h: the number of steps
    /// that are worth one independent draw.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// // Here ρ(k) = 0.8ᵏ, so τ = (1 + 0.8) / (1 − 0.8).
    /// let p = TransitionMatrix::from_rows(&[[0.9, 0.1], [0.1, 0.9]])?;
    /// assert!((p.autocorrelation_time(&[0.0, 1.0])? - 9.0).abs() < 1e-12);
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`autocorrelation`](Self::autocorrelation).
    pub fn autocorrelation_time(&self, h: &[f64]) -> Result<f64, Error> {
        let h = Centred::new(self, h)?;
        Ok(self.long_run_variance(&h)? / h.positive_variance()?)
    }

    fn long_run_variance(&self, h: &Centred) -> Result<f64, Error> {
        // g is fixed only up to a constant. Pinning it to 0 at the likeliest state keeps the
        // excursions short, and with them the rounding errors.
        let order = self.farthest_first(&h.class, h.mode);
        let reward: Vec<f64> = order.iter().map(|&i| h.values[i]).collect();
        let totals = Reduction::new(self.restricted_to(&order)).expected_total(&reward);
        let mut g = vec![0.0; self.states()];
        for (state, total) in order.into_iter().zip(totals) {
            g[state] = total;
        }
        let variance = 2.0 * h.covariance(&g) - h.covariance(&h.values);
        if !variance.is_finite() {
            let (what, why) = ("the asymptotic variance", "the chain mixes too slowly");
            return Err(Error::Unresolved { what, why });
        }
        Ok(variance.max(0.0))
    }
}

/// A function of the state, less its mean under π.
struct Centred {
    class: Vec<usize>,
    pi: Vec<f64>,
    /// The likeliest state.
    mode: usize,
    /// (h − E h) / `unit` on the recurrent class, and 0 elsewhere.
    values: Vec<f64>,
    /// The size of h, taken out so that its square neither overflows nor underflows.
    unit: f64,
}

impl Centred {
    fn new(p: &TransitionMatrix, h: &[f64]) -> Result<Self, Error> {
        check_size("h", p.states(), h.len())?;
        check_entries("h", h, |_| true)?;
        let class = p.recurrent_class()?.states;
        let pi = p.stationary()?;
        let mode = (0..pi.len()).fold(0, |best, i| if pi[i] > pi[best] { i } else { best });

        // Measuring from the mode first makes a constant h exactly 0, and a large offset harmless.
        let sizes = class.iter().map(|&i| (h[i] - h[mode]).abs());
        let unit = sizes.fold(f64::MIN_POSITIVE, f64::max);
        let from_mode = |i: usize| (h[i] - h[mode]) / unit;
        let mean: f64 = class.iter().map(|&i| pi[i] * from_mode(i)).sum();
        let mut values = vec![0.0; h.len()];
        for &i in &class {
            values[i] = from_mode(i) - mean;
        }
        Ok(Self {
            class,
            pi,
            mode,
            values,
            unit,
        })
    }

    fn covariance(&self, g: &[f64]) -> f64 {
        self.class
            .iter()
            .map(|&i| self.pi[i] * self.values[i] * g[i])
            .sum()
    }

    fn positive_variance(&self) -> Result<f64, Error> {
        let variance = self.covariance(&self.values);
        if variance > 0.0 {
            Ok(variance)
        } else {
            Err(Error::ConstantFunction)
        }
    }
}
