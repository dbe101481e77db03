//! Whether the chain reaches a set of states, and how long it takes.

use super::reduction::Reduction;
use super::{Error, TransitionMatrix};

/// The chance of reaching a target, and the mean time taken, from each state.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hitting {
    /// The probability of ever being in the target. It is 1 in the target itself.
    pub probability: Vec<f64>,
    /// The mean number of steps until then: 0 in the target, and `None` where arrival is not
    /// certain. A mean too large for an `f64` is `Some(f64::INFINITY)`.
    pub mean_time: Vec<Option<f64>>,
}

impl TransitionMatrix {
    /// Hitting probabilities h and mean hitting times m for the states in `target`. Outside it,
    /// h(i) = Σⱼ P(i, j) h(j) and m(i) = 1 + Σⱼ P(i, j) m(j). Every entry has a small relative error.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// let p = TransitionMatrix::from_rows(&[[0.75, 0.25], [0.0, 1.0]])?;
    /// assert_eq!(p.hitting(&[1])?.mean_time, [Some(4.0), Some(0.0)]);
    /// assert_eq!(p.hitting(&[0])?.mean_time, [Some(0.0), None]);
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the target is empty or holds a state that does not exist.
    pub fn hitting(&self, target: &[usize]) -> Result<Hitting, Error> {
        if target.is_empty() {
            return Err(Error::Empty { what: "the target" });
        }
        target.iter().try_for_each(|&x| self.check_state(x))?;
        let others = self.complement(target);
        let target = self.complement(&others); // Each state once.

        // Which arrivals are impossible and which are certain is read from the graph, since
        // rounding cannot tell a probability of 1 from one of 1 − 10⁻¹⁷.
        let mut hopeless = others;
        let mut hopeful = self.take_leading_to(&target, &mut hopeless);
        let mut certain = hopeful.clone();
        self.take_leading_to(&hopeless, &mut certain);

        hopeful.reverse();
        let reduction = Reduction::new(self.stopped_outside(&hopeful));
        let arrives: Vec<f64> = hopeful
            .iter()
            .map(|&i| self.step_into(i, &target))
            .collect();
        let chances = reduction.expected_total(&arrives);
        let times = reduction.expected_total(&vec![1.0; hopeful.len()]);

        let mut probability = vec![0.0; self.states()];
        let mut mean_time = vec![None; self.states()];
        for state in target {
            (probability[state], mean_time[state]) = (1.0, Some(0.0));
        }
        for (k, state) in hopeful.into_iter().enumerate() {
            (probability[state], mean_time[state]) = if certain.contains(&state) {
                (1.0, Some(times[k]))
            } else {
                (chances[k].min(1.0), None)
            };
        }
        Ok(Hitting {
            probability,
            mean_time,
        })
    }
}
