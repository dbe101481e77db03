//! Stationary laws: the solutions of πP = π.

use super::numerics::Wide;
use super::reduction::Reduction;
use super::{Error, TransitionMatrix};

impl TransitionMatrix {
    /// The law π with πP = π, where there is only one. Transient states have probability 0.
    ///
    /// It is found by the subtraction-free elimination of Grassmann, Taksar and Heyman, so even
    /// the smallest entry has a small relative error.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// // The diagonal rounds to 1, and the answer is right all the same.
    /// let p = TransitionMatrix::from_rows(&[[1.0 - 1e-17, 1e-17], [3e-17, 1.0 - 3e-17]])?;
    /// assert!((p.stationary()?[0] - 0.75).abs() < 1e-15);
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are several recurrent classes. See [`stationary_laws`](Self::stationary_laws).
    pub fn stationary(&self) -> Result<Vec<f64>, Error> {
        Ok(self.stationary_on(&self.recurrent_class()?.states))
    }

    /// One stationary law for each recurrent class, in the order of [`classes`](Self::classes).
    /// Each is a distribution over all the states, and every stationary law is a mixture of them.
    pub fn stationary_laws(&self) -> Vec<Vec<f64>> {
        let recurrent = self.classes().into_iter().filter(|class| class.recurrent);
        recurrent
            .map(|class| self.stationary_on(&class.states))
            .collect()
    }

    fn stationary_on(&self, class: &[usize]) -> Vec<f64> {
        self.wide_stationary_on(class)
            .into_iter()
            .map(Wide::to_f64)
            .collect()
    }

    /// The stationary law of the chain that refuses every step out of `class`.
    pub(super) fn wide_stationary_on(&self, class: &[usize]) -> Vec<Wide> {
        let order = self.farthest_first(class, class[0]);
        let weights = Reduction::new(self.restricted_to(&order)).stationary_weights();
        let total: Wide = weights.iter().copied().sum();
        let mut pi = vec![Wide::ZERO; self.states()];
        for (state, weight) in order.into_iter().zip(weights) {
            pi[state] = weight / total;
        }
        pi
    }
}
