//! Which states lead to which: communicating classes, recurrence and periods.
//! All of it depends only on which entries of P are positive.

use super::{Error, TransitionMatrix};

/// A communicating class: a largest set of states that can all reach one another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// Its states, in increasing order.
    pub states: Vec<usize>,
    /// Whether the chain can never leave it. Otherwise the class is transient.
    pub recurrent: bool,
    /// The greatest common divisor of the times at which a return to a state is possible.
    /// `None` for a state to which the chain cannot return.
    pub period: Option<usize>,
}

impl TransitionMatrix {
    /// The communicating classes, in the order of their first states.
    ///
    /// ```
    /// use chain_theory::finite::TransitionMatrix;
    ///
    /// // State 0 falls into the cycle 1 → 2 → 1.
    /// let p = TransitionMatrix::from_rows(&[[0., 1., 0.], [0., 0., 1.], [0., 1., 0.]])?;
    /// let classes = p.classes();
    /// assert_eq!((classes[0].recurrent, classes[0].period), (false, None));
    /// assert_eq!((classes[1].recurrent, classes[1].period), (true, Some(2)));
    /// # Ok::<(), chain_theory::finite::Error>(())
    /// ```
    pub fn classes(&self) -> Vec<Class> {
        // Kosaraju's algorithm. No other class leads to the state that a depth-first search
        // finishes last, so the states that lead to it are its class. Remove them and repeat.
        let mut unplaced = self.finishing_order();
        let mut classes = Vec::new();
        while let Some(last) = unplaced.pop() {
            let mut states = vec![last];
            states.extend(self.take_leading_to(&[last], &mut unplaced));
            states.sort_unstable();
            classes.push(Class {
                recurrent: self.is_closed(&states),
                period: self.period(&states),
                states,
            });
        }
        classes.sort_by_key(|class| class.states[0]);
        classes
    }

    /// Whether every state can reach every other, so that there is only one class.
    pub fn is_irreducible(&self) -> bool {
        self.classes().len() == 1
    }

    /// The recurrent class, if there is only one.
    pub(super) fn recurrent_class(&self) -> Result<Class, Error> {
        let mut recurrent = self.classes();
        recurrent.retain(|class| class.recurrent);
        match recurrent.len() {
            1 => Ok(recurrent.remove(0)),
            classes => Err(Error::SeveralRecurrentClasses { classes }),
        }
    }

    /// Checks that π(t) tends to one law from every start.
    pub(super) fn check_convergence(&self) -> Result<(), Error> {
        match self.recurrent_class()?.period {
            Some(period) if period > 1 => Err(Error::Periodic { period }),
            _ => Ok(()),
        }
    }

    /// Takes out of `candidates` those that can reach `goals` through candidates alone, and
    /// returns them, nearest first.
    pub(super) fn take_leading_to(
        &self,
        goals: &[usize],
        candidates: &mut Vec<usize>,
    ) -> Vec<usize> {
        let mut found = goals.to_vec();
        let mut next = 0;
        while let Some(&to) = found.get(next) {
            found.extend(candidates.extract_if(.., |from| self[(*from, to)] > 0.0));
            next += 1;
        }
        found.split_off(goals.len())
    }

    /// The states that are not among `states`.
    pub(super) fn complement(&self, states: &[usize]) -> Vec<usize> {
        let mut outside = vec![true; self.states()];
        for &state in states {
            outside[state] = false;
        }
        (0..self.states()).filter(|&i| outside[i]).collect()
    }

    /// The probability of stepping from `from` to any of `states`.
    pub(super) fn step_into(&self, from: usize, states: &[usize]) -> f64 {
        states.iter().fold(0.0, |sum, &to| sum + self[(from, to)])
    }

    /// The states in the order in which a depth-first search finishes with them.
    fn finishing_order(&self) -> Vec<usize> {
        let n = self.states();
        let mut seen = vec![false; n];
        let mut finished = Vec::with_capacity(n);
        for root in 0..n {
            if std::mem::replace(&mut seen[root], true) {
                continue;
            }
            // Each state on the path, with the successors that it has yet to try.
            let mut path = vec![(root, 0..n)];
            while let Some((i, untried)) = path.last_mut() {
                if let Some(j) = untried.find(|&j| !seen[j] && self[(*i, j)] > 0.0) {
                    seen[j] = true;
                    path.push((j, 0..n));
                } else {
                    finished.push(*i);
                    path.pop();
                }
            }
        }
        finished
    }

    fn is_closed(&self, class: &[usize]) -> bool {
        let outside = self.complement(class);
        class.iter().all(|&i| self.step_into(i, &outside) == 0.0)
    }

    /// Let d(i) be the fewest steps from the class's first state to i. A step i → j gives a second
    /// route to j, longer by d(i) + 1 − d(j), and the period is the gcd of all these differences.
    fn period(&self, class: &[usize]) -> Option<usize> {
        let mut depth = vec![None; self.states()];
        depth[class[0]] = Some(0);
        let mut queue = std::collections::VecDeque::from([(class[0], 0)]);
        let mut period = 0;
        while let Some((i, steps)) = queue.pop_front()
            && period != 1
        {
            for &j in class.iter().filter(|&&j| self[(i, j)] > 0.0) {
                if let Some(fewest) = depth[j] {
                    period = gcd(period, steps + 1 - fewest);
                } else {
                    depth[j] = Some(steps + 1);
                    queue.push_back((j, steps + 1));
                }
            }
        }
        (period > 0).then_some(period)
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
