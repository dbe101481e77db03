use chain_theory::Generator;
use chain_theory::finite::TransitionMatrix;
use mc_basics::Discrete;

use super::Proposal;
use crate::Error;

/// A proposal on the states 0, 1, …, n − 1, from the rows of a matrix Q.
///
/// A sampler that uses it has [`transition_matrix`](crate::transition_matrix) as its exact twin.
#[derive(Debug, Clone, PartialEq)]
pub struct MatrixProposal {
    rows: Vec<Discrete>,
}

impl MatrixProposal {
    /// From Q, whose entry (i, j) is the probability of proposing j from i.
    pub fn new(q: &TransitionMatrix) -> Result<Self, Error> {
        let rows = (0..q.states()).map(|i| Discrete::new(q.row(i)));
        Ok(Self {
            rows: rows.collect::<Result<_, _>>()?,
        })
    }
}

impl Proposal<usize> for MatrixProposal {
    fn draw(&self, &i: &usize, rng: &mut Generator) -> usize {
        rng.draw(&self.rows[i])
    }

    fn log_hastings_ratio(&self, &i: &usize, &j: &usize) -> f64 {
        self.rows[j].probabilities()[i].ln() - self.rows[i].probabilities()[j].ln()
    }

    fn check_state(&self, i: &usize) -> Result<(), chain_theory::Error> {
        let n = self.rows.len();
        if *i < n {
            return Ok(());
        }
        Err(chain_theory::Error::bad_step(
            i,
            format!("the proposal has only {n} states, numbered from 0"),
        ))
    }
}
