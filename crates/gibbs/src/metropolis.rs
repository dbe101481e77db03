use chain_theory::{Error, Generator};
use mh::{MetropolisHastings, Proposal};

use crate::Coordinates;
use crate::coordinates::check_coordinate;

/// Metropolis within Gibbs: one Metropolis–Hastings step on coordinate `i`, with the rest fixed.
///
/// `log_f` is the joint log density, or just those of its terms that involve coordinate `i`.
///
/// ```
/// use gibbs::{Conditional, Generator, Kernel, metropolis_update};
/// use mc_basics::Normal;
/// use mh::RandomWalk;
///
/// // f(x, y) ∝ exp(−x⁴ − (y − x)²/2). Given x, y is normal; given y, x has no name.
/// let log_f = |&[x, y]: &[f64; 2]| -x.powi(4) - (y - x).powi(2) / 2.0;
/// let sweep = metropolis_update(0, log_f, RandomWalk::with_std_dev(1.0)?)
///     .then(Conditional::new(1, |x: &[f64; 2]| Normal::with_variance(x[0], 1.0)));
///
/// let mut rng = Generator::new(1);
/// let mut chain = sweep.chain([0.0, 0.0], &mut rng)?;
/// chain.draws(1_000)?;
/// assert!(chain.acceptance_rate() < Some(1.0)); // of the Metropolis steps
/// # Ok::<(), gibbs::Error>(())
/// ```
pub fn metropolis_update<S, F, Q>(
    i: usize,
    log_f: F,
    proposal: Q,
) -> MetropolisHastings<F, OneCoordinate<Q>>
where
    S: Coordinates,
    F: Fn(&S) -> f64,
    Q: Proposal<S::Value>,
{
    MetropolisHastings::new(log_f, OneCoordinate { i, proposal })
}

/// The proposal of a [`metropolis_update`], which changes one coordinate and copies the rest.
#[derive(Debug, Clone, Copy)]
pub struct OneCoordinate<Q> {
    i: usize,
    proposal: Q,
}

impl<S: Coordinates, Q: Proposal<S::Value>> Proposal<S> for OneCoordinate<Q> {
    fn draw(&self, x: &S, rng: &mut Generator) -> S {
        let mut y = x.clone();
        y.values_mut()[self.i] = self.proposal.draw(&x.values()[self.i], rng);
        y
    }

    fn log_hastings_ratio(&self, x: &S, y: &S) -> f64 {
        self.proposal
            .log_hastings_ratio(&x.values()[self.i], &y.values()[self.i])
    }

    fn check_state(&self, x: &S) -> Result<(), Error> {
        check_coordinate(x, self.i)?;
        self.proposal.check_state(&x.values()[self.i])
    }
}
