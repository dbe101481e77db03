//! The mixing time: how long until π(t) is close to π.
//!
//! The distance to π never grows with t. So square P until it is close enough, and then bisect,
//! using the same powers in reverse. A time of 10¹² takes 80 matrix products.

use super::distribution::distance;
use super::numerics::{Dense, Powers};
use super::{Error, TransitionMatrix};

/// Two distances closer than this may differ by rounding alone.
const ROUNDING: f64 = 64.0 * f64::EPSILON;
/// An entry of Pᵗ below this moves no distance, even over 2⁶⁴ steps.
const NEGLIGIBLE: f64 = 1e-50;

/// A mixing time, and the start that needs it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mixing {
    /// The least t at which π(t) is within ε of π from every start.
    pub time: u64,
    /// A start from which it takes that long.
    pub slowest_start: usize,
    /// By how many steps rounding may have moved the time. It is 0 unless one step changes the
    /// distance by less than about 10⁻¹⁴, and it is never more than a millionth of the time.
    pub uncertainty: u64,
}

impl TransitionMatrix {
    /// The least t with maxᵢ ‖Pᵗ(i, ·) − π‖ ≤ ε, in total variation. The usual ε is ¼.
    ///
    /// ```
    /// use chain_theory::finite::{Error, TransitionMatrix};
    ///
    /// let leak = TransitionMatrix::from_rows(&[[1.0 - 1e-9, 1e-9], [0.0, 1.0]])?;
    /// assert_eq!(leak.mixing_time(0.25)?, 1_386_294_361); // ln 4 × 10⁹
    ///
    /// let flip = TransitionMatrix::from_rows(&[[0.0, 1.0], [1.0, 0.0]])?;
    /// assert_eq!(flip.mixing_time(0.25), Err(Error::Periodic { period: 2 }));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Periodic`] or [`Error::SeveralRecurrentClasses`] if the chain never mixes;
    /// [`Error::Unresolved`] if the time is past 2⁶³, or rounding leaves fewer than six of its
    /// digits; [`Error::BadEpsilon`] unless 0 < ε < 1.
    pub fn mixing_time(&self, epsilon: f64) -> Result<u64, Error> {
        Ok(self.mixing(epsilon)?.time)
    }

    /// The least t with ‖Pᵗ(start, ·) − π‖ ≤ ε.
    ///
    /// # Errors
    /// As for [`mixing_time`](Self::mixing_time), or if there is no such state.
    pub fn mixing_time_from(&self, start: usize, epsilon: f64) -> Result<u64, Error> {
        self.check_state(start)?;
        Ok(self.mixing_from(vec![start], epsilon)?.time)
    }

    /// The [`mixing_time`](Self::mixing_time), with the slowest start and the effect of rounding.
    ///
    /// # Errors
    /// As for [`mixing_time`](Self::mixing_time).
    pub fn mixing(&self, epsilon: f64) -> Result<Mixing, Error> {
        self.mixing_from((0..self.states()).collect(), epsilon)
    }

    fn mixing_from(&self, starts: Vec<usize>, epsilon: f64) -> Result<Mixing, Error> {
        if !(epsilon > 0.0 && epsilon < 1.0) {
            return Err(Error::BadEpsilon { epsilon });
        }
        self.check_convergence()?;
        if epsilon < ROUNDING {
            return Err(unresolved(
                "ε is smaller than the rounding error in a distance",
            ));
        }
        let goal = Goal {
            pi: self.stationary()?,
            epsilon,
        };
        let n = self.states();
        let point_masses = Dense::from_fn(starts.len(), n, |k, j| f64::from(starts[k] == j));
        let Progress::Far(mut far) = goal.progress(0, &starts, point_masses.rows()) else {
            return Ok(Mixing {
                time: 0,
                slowest_start: starts[0],
                uncertainty: 0,
            });
        };
        drop(point_masses);

        // Double t until every start is close…
        let mut powers = Powers::new(&self.entries, NEGLIGIBLE);
        let mut level = 0;
        let mut close_distance = loop {
            let power = powers.get(level);
            let laws = far.starts.iter().map(|&start| &power[start]);
            match goal.progress(1 << level, &far.starts, laws) {
                Progress::Close(distance) => break distance,
                Progress::Far(still) => far = still,
            }
            level += 1;
            if level == u64::BITS {
                return Err(unresolved("it is more than 9 × 10¹⁸ steps"));
            }
        };

        // …and then halve the interval between a time that is too short and one that is enough.
        let mut width = (1 << level) - far.time;
        let mut uncertainty = 0;
        loop {
            if far.distance - close_distance < ROUNDING {
                uncertainty = uncertainty.max(width);
            }
            if width == 1 {
                break;
            }
            width /= 2;
            let laws = powers.advance(&far.laws, width.ilog2());
            match goal.progress(far.time + width, &far.starts, laws.rows()) {
                Progress::Close(distance) => close_distance = distance,
                Progress::Far(still) => far = still,
            }
        }
        let time = far.time + 1;
        if uncertainty > time / 1_000_000 {
            return Err(unresolved(
                "the distance to π stays within rounding error of ε",
            ));
        }
        Ok(Mixing {
            time,
            slowest_start: far.slowest_start,
            uncertainty,
        })
    }
}

fn unresolved(why: &'static str) -> Error {
    Error::Unresolved {
        what: "the mixing time",
        why,
    }
}

/// To be within ε of π.
struct Goal {
    pi: Vec<f64>,
    epsilon: f64,
}

enum Progress {
    /// Every start is within ε. This is the largest distance.
    Close(f64),
    Far(Far),
}

/// The starts that are still further than ε from π. The others stay close, and are forgotten.
struct Far {
    time: u64,
    starts: Vec<usize>,
    /// π(time) from each of those starts.
    laws: Dense,
    slowest_start: usize,
    /// The distance from the slowest start.
    distance: f64,
}

impl Goal {
    fn progress<'a>(
        &self,
        time: u64,
        starts: &[usize],
        laws: impl Iterator<Item = &'a [f64]>,
    ) -> Progress {
        // In homework the distance often equals ε exactly, and rounding must not break the tie.
        // Over long times ties do not arise, and the same allowance would be worth whole steps.
        let tie = if time < 1000 { 4.0 * f64::EPSILON } else { 0.0 };
        let (mut far_starts, mut far_laws) = (Vec::new(), Vec::new());
        let (mut slowest_start, mut largest) = (starts[0], 0.0);
        for (&start, law) in starts.iter().zip(laws) {
            let distance = distance(law, &self.pi);
            if distance > largest {
                (slowest_start, largest) = (start, distance);
            }
            if distance > self.epsilon + tie {
                far_starts.push(start);
                far_laws.push(law);
            }
        }
        if far_starts.is_empty() {
            return Progress::Close(largest);
        }
        Progress::Far(Far {
            time,
            starts: far_starts,
            laws: Dense::from_rows(&far_laws),
            slowest_start,
            distance: largest,
        })
    }
}
