use std::fmt::{Debug, Display};

use chain_theory::{Error, Generator, Kernel, Notes};

use crate::Proposal;
use crate::acceptance::{at_proposal, at_state, log_alpha, of_move};

/// The exchange algorithm of Murray, Ghahramani and MacKay (2006), for a likelihood
/// P(y | x) = h(x, y)/Z(x) whose constant Z(x) cannot be computed.
///
/// Metropolis–Hastings would need Z(x)/Z(x′). Instead, draw made-up data w exactly from
/// P(· | x′), and put h(x, w)/h(x′, w) in its place. The chain still keeps the posterior exactly;
/// the price is a lower acceptance rate.
///
/// ```
/// use mh::{Exchange, Generator, Kernel, LogWalk};
///
/// // Y ~ Exponential(rate x), as if we did not know that Z(x) = 1/x. With the prior exp(−x) and
/// // y = 3, the posterior is Gamma(shape 2, rate 4).
/// let exchange = Exchange::new(
///     |x: &f64| -x,
///     |x, y| -x * y,
///     |x, rng| mc_basics::Exponential::with_rate(*x).map(|law| rng.draw(&law)),
///     3.0,
///     LogWalk::with_std_dev(1.0)?,
/// );
/// let draws = exchange.chain(1.0, &mut Generator::new(1))?.draws(20_000)?;
/// assert!(mcmc_diagnostics::mean(&draws)?.against(0.5).agrees());
/// # Ok::<(), mh::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Exchange<P, H, D, Y, Q> {
    log_prior: P,
    log_h: H,
    draw_data: D,
    observed: Y,
    proposal: Q,
}

impl<P, H, D, Y, Q> Exchange<P, H, D, Y, Q> {
    /// From `log_prior(x)`, `log_h(x, y)`, an exact sampler `draw_data(x, rng)` of P(· | x), the
    /// `observed` data, and a proposal for x.
    pub fn new<S, E>(log_prior: P, log_h: H, draw_data: D, observed: Y, proposal: Q) -> Self
    where
        P: Fn(&S) -> f64,
        H: Fn(&S, &Y) -> f64,
        D: Fn(&S, &mut Generator) -> Result<Y, E>,
        Q: Proposal<S>,
    {
        Self {
            log_prior,
            log_h,
            draw_data,
            observed,
            proposal,
        }
    }

    /// ln(prior × h) at the observed data. Outside the prior's support, h need not be defined.
    fn log_f<S>(&self, x: &S) -> f64
    where
        P: Fn(&S) -> f64,
        H: Fn(&S, &Y) -> f64,
    {
        let log_prior = (self.log_prior)(x);
        if log_prior == f64::NEG_INFINITY {
            log_prior
        } else {
            log_prior + (self.log_h)(x, &self.observed)
        }
    }
}

impl<S: Clone + Debug, E: Display, P, H, D, Y, Q> Kernel<S> for Exchange<P, H, D, Y, Q>
where
    P: Fn(&S) -> f64,
    H: Fn(&S, &Y) -> f64,
    D: Fn(&S, &mut Generator) -> Result<Y, E>,
    Q: Proposal<S>,
{
    fn step(&self, x: &mut S, rng: &mut Generator) -> Result<(), Error> {
        self.step_with_notes(x, &mut Notes::default(), rng)
    }

    fn check_start(&self, x: &S) -> Result<(), Error> {
        self.proposal.check_state(x)?;
        at_state(x, self.log_f(x)).map(|_| ())
    }

    fn step_with_notes(
        &self,
        x: &mut S,
        notes: &mut Notes,
        rng: &mut Generator,
    ) -> Result<(), Error> {
        self.proposal.check_state(x)?;
        let log_f_x = at_state(x, self.log_f(x))?;
        let new = self.proposal.draw(x, rng);
        let log_f_new = at_proposal(&new, self.log_f(&new))?;
        notes.proposed += 1;
        if log_f_new == f64::NEG_INFINITY {
            return Ok(());
        }

        let w = (self.draw_data)(&new, rng).map_err(|cause| {
            Error::bad_step(x, format!("drawing data at {new:?} failed: {cause}"))
        })?;
        let in_place_of_z =
            at_proposal(x, (self.log_h)(x, &w))? - at_state(&new, (self.log_h)(&new, &w))?;
        let log_hastings = of_move(x, &new, self.proposal.log_hastings_ratio(x, &new))?;
        let log_ratio = log_f_new - log_f_x + log_hastings + in_place_of_z;
        if rng.log_uniform() < log_alpha(log_ratio) {
            *x = new;
            notes.accepted += 1;
        }
        Ok(())
    }
}
