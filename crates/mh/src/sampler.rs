use std::fmt::Debug;

use chain_theory::{Error, Generator, Kernel, Notes};

use crate::Proposal;
use crate::acceptance::{at_proposal, at_state, log_alpha, of_move};

/// The Metropolis–Hastings kernel: from x, propose y from q(x, ·), and move there with probability
///
/// α(x, y) = min(1, f(y) q(y, x) / (f(x) q(x, y))).
///
/// Otherwise stay at x, which counts as a draw like any other. With a symmetric proposal q cancels,
/// and this is Metropolis's algorithm. The chain is reversible with respect to f. It converges to
/// f only if the proposal lets it reach the whole support.
///
/// A chain evaluates f once for each step. The [crate's front page](crate) has an example.
#[derive(Debug, Clone)]
pub struct MetropolisHastings<F, Q> {
    log_f: F,
    proposal: Q,
}

/// Everything about one step, from [`MetropolisHastings::decide`].
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Decision<S> {
    /// The proposed state y.
    pub proposal: S,
    /// ln f(y).
    pub log_density: f64,
    /// The logarithm of f(y) q(y, x) / (f(x) q(x, y)).
    pub log_ratio: f64,
    /// The uniform draw that α is compared with.
    pub u: f64,
    /// Whether u < α, so that the chain moves to y.
    pub accepted: bool,
}

impl<F, Q> MetropolisHastings<F, Q> {
    /// From the target's log density, which is −∞ outside its support, and a proposal.
    /// A constant added to `log_f` changes nothing.
    pub fn new<S>(log_f: F, proposal: Q) -> Self
    where
        F: Fn(&S) -> f64,
        Q: Proposal<S>,
    {
        Self { log_f, proposal }
    }

    /// Makes one proposal from `x`, and shows how it is judged.
    pub fn decide<S: Clone + Debug>(&self, x: &S, rng: &mut Generator) -> Result<Decision<S>, Error>
    where
        F: Fn(&S) -> f64,
        Q: Proposal<S>,
    {
        self.propose_and_judge(x, self.log_density_at(x)?, rng)
    }

    /// The algorithm itself. It works in logs, since f underflows far from its mode.
    #[inline]
    fn propose_and_judge<S: Clone + Debug>(
        &self,
        x: &S,
        log_f_x: f64,
        rng: &mut Generator,
    ) -> Result<Decision<S>, Error>
    where
        F: Fn(&S) -> f64,
        Q: Proposal<S>,
    {
        let y = self.proposal.draw(x, rng);
        let log_f_y = at_proposal(&y, (self.log_f)(&y))?;
        let mut log_ratio = log_f_y - log_f_x;
        // Outside the support the move is rejected anyway, and q need not be defined there.
        if log_f_y > f64::NEG_INFINITY {
            log_ratio += of_move(x, &y, self.proposal.log_hastings_ratio(x, &y))?;
        }
        let log_u = rng.log_uniform();
        let accepted = log_u < log_alpha(log_ratio);
        Ok(Decision {
            proposal: y,
            log_density: log_f_y,
            log_ratio,
            u: log_u.exp(),
            accepted,
        })
    }

    /// ln f(x), having checked that a step can be taken from x.
    fn log_density_at<S: Clone + Debug>(&self, x: &S) -> Result<f64, Error>
    where
        F: Fn(&S) -> f64,
        Q: Proposal<S>,
    {
        self.proposal.check_state(x)?;
        at_state(x, (self.log_f)(x))
    }
}

impl<S: Clone + Debug, F: Fn(&S) -> f64, Q: Proposal<S>> Kernel<S> for MetropolisHastings<F, Q> {
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        self.step_with_notes(x, &mut Notes::default(), rng)
    }

    fn check_start(&self, x: &S) -> Result<(), Error> {
        self.log_density_at(x).map(|_| ())
    }

    #[inline]
    fn step_with_notes(
        &self,
        x: &mut S,
        notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        let mut log_f_x = match notes.log_density {
            Some(known) => known,
            None => self.log_density_at(x)?,
        };
        let decision = self.propose_and_judge(x, log_f_x, rng)?;
        if decision.accepted {
            // This hint keeps the branch a branch, so the next step can start before the verdict.
            std::hint::cold_path();
            (*x, log_f_x) = (decision.proposal, decision.log_density);
            notes.accepted += 1;
        }
        notes.proposed += 1;
        notes.log_density = Some(log_f_x);
        Ok(())
    }
}
