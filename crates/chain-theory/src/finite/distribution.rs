//! Distributions over the states: where the chain is after t steps, and how far apart two laws are.

use super::numerics::Powers;
use super::{Error, TransitionMatrix};

/// How far from 1 the sum of a distribution may be.
pub(super) const SUM_TOLERANCE: f64 = 1e-9;

impl TransitionMatrix {
    /// The law of the state after `t` steps, π(t) = π(0) Pᵗ. A long time costs about log₂ t matrix
    /// products, since Pᵗ is found by squaring.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// let p = TransitionMatrix::from_rows(&[[0.5, 0.5], [0.0, 1.0]])?;
    /// assert_eq!(p.distribution_after(&[1.0, 0.0], 3)?, [0.125, 0.875]);
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `initial` is not a distribution over the states.
    pub fn distribution_after(&self, initial: &[f64], t: u64) -> Result<Vec<f64>, Error> {
        self.check_distribution("the initial law", initial)?;
        Ok(Powers::new(&self.entries, 0.0).law_after(initial, t))
    }

    /// The laws π(0), π(`stride`), π(2 `stride`), …, `count` of them in all. The powers of P are
    /// shared, and a stride that is a power of 2 is the quickest.
    ///
    /// # Errors
    /// If `initial` is not a distribution over the states.
    pub fn distributions_every(
        &self,
        initial: &[f64],
        stride: u64,
        count: usize,
    ) -> Result<Vec<Vec<f64>>, Error> {
        self.check_distribution("the initial law", initial)?;
        let mut powers = Powers::new(&self.entries, 0.0);
        let mut laws: Vec<Vec<f64>> = Vec::new();
        for _ in 0..count {
            laws.push(match laws.last() {
                Some(law) => powers.law_after(law, stride),
                None => initial.to_vec(),
            });
        }
        Ok(laws)
    }

    /// The probability that the chain begins with the states x₀, x₁, …, xₜ:
    /// π₀(x₀) P(x₀, x₁) ⋯ P(xₜ₋₁, xₜ).
    ///
    /// # Errors
    /// If `initial` is not a distribution over the states, or the path is empty or leaves them.
    pub fn path_probability(&self, initial: &[f64], path: &[usize]) -> Result<f64, Error> {
        self.check_distribution("the initial law", initial)?;
        path.iter().try_for_each(|&x| self.check_state(x))?;
        let &start = path.first().ok_or(Error::Empty { what: "a path" })?;
        let steps = path.windows(2).map(|step| self[(step[0], step[1])]);
        Ok(initial[start] * steps.product::<f64>())
    }

    pub(super) fn check_distribution(&self, what: &'static str, law: &[f64]) -> Result<(), Error> {
        check_size(what, self.states(), law.len())?;
        check_law(what, law)
    }
}

/// The total variation distance ½ Σᵢ |p(i) − q(i)|: the most that two laws disagree on any event.
///
/// ```
/// use chain_theory::finite::total_variation;
///
/// assert_eq!(total_variation(&[1.0, 0.0], &[0.75, 0.25])?, 0.25);
/// # Ok::<(), chain_theory::finite::Error>(())
/// ```
///
/// # Errors
/// If either is not a distribution, or their lengths differ.
pub fn total_variation(p: &[f64], q: &[f64]) -> Result<f64, Error> {
    check_size("the second law", p.len(), q.len())?;
    check_law("the first law", p)?;
    check_law("the second law", q)?;
    Ok(distance(p, q))
}

/// The total variation distance between two laws that need no checking.
pub(super) fn distance(p: &[f64], q: &[f64]) -> f64 {
    let sum: f64 = p.iter().zip(q).map(|(p, q)| (p - q).abs()).sum();
    (sum / 2.0).min(1.0)
}

/// Scales weights to sum to 1.
pub(super) fn normalise(weights: &mut [f64]) {
    let sum: f64 = weights.iter().sum();
    // Memory that only ever holds zeros costs nothing until it is written to.
    for weight in weights.iter_mut().filter(|weight| **weight != 0.0) {
        *weight /= sum;
    }
}

fn check_law(what: &'static str, law: &[f64]) -> Result<(), Error> {
    check_entries(what, law, |p| p >= 0.0)?;
    let sum: f64 = law.iter().sum();
    if (sum - 1.0).abs() > SUM_TOLERANCE {
        return Err(Error::NotADistribution { what, sum });
    }
    Ok(())
}

pub(super) fn check_size(what: &'static str, expected: usize, found: usize) -> Result<(), Error> {
    if found != expected {
        return Err(Error::WrongSize {
            what,
            expected,
            found,
        });
    }
    Ok(())
}

/// Checks that every value is finite and `allowed`.
pub(super) fn check_entries(
    what: &'static str,
    values: &[f64],
    allowed: fn(f64) -> bool,
) -> Result<(), Error> {
    match values.iter().position(|&x| !x.is_finite() || !allowed(x)) {
        Some(index) => Err(Error::BadEntry {
            what,
            index,
            value: values[index],
        }),
        None => Ok(()),
    }
}
