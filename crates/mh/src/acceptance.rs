//! The acceptance rule, and the checks on what goes into it.

use std::fmt::Debug;

use chain_theory::Error;

/// α = min(1, r), from ln r, where r = f(y) q(y, x) / (f(x) q(x, y)).
///
/// ```
/// assert_eq!(mh::acceptance_probability(3.0), 1.0);
/// assert_eq!(mh::acceptance_probability(0.25_f64.ln()), 0.25);
/// ```
#[inline]
pub fn acceptance_probability(log_ratio: f64) -> f64 {
    log_alpha(log_ratio).exp()
}

/// ln α: the one rule behind the samplers and the exact matrix.
#[inline]
pub(crate) fn log_alpha(log_ratio: f64) -> f64 {
    if log_ratio > 0.0 { 0.0 } else { log_ratio }
}

/// The log density at a proposed state, where −∞ is an ordinary rejection.
#[inline]
pub(crate) fn at_proposal(y: &(impl Clone + Debug), log_f: f64) -> Result<f64, Error> {
    // NaN fails this comparison too.
    if log_f < f64::INFINITY {
        return Ok(log_f);
    }
    Err(Error::BadLogDensity {
        state: name(y),
        value: log_f,
    })
}

/// The log density at the chain's own state, which must be inside the support.
#[inline]
pub(crate) fn at_state(x: &(impl Clone + Debug), log_f: f64) -> Result<f64, Error> {
    if log_f == f64::NEG_INFINITY {
        return Err(Error::OutsideSupport { state: name(x) });
    }
    at_proposal(x, log_f)
}

/// The log Hastings ratio of a move. It is −∞ where the move cannot be undone, which is a
/// rejection. It cannot be +∞, since that says that y could not have been proposed.
#[inline]
pub(crate) fn of_move<S: Clone + Debug>(x: &S, y: &S, log_hastings: f64) -> Result<f64, Error> {
    if log_hastings < f64::INFINITY {
        return Ok(log_hastings);
    }
    let y = name(y);
    let cause = format!(
        "the log Hastings ratio of the move to {y} is {log_hastings}; the proposal's density must match its draws"
    );
    Err(Error::bad_step(&x.clone(), cause))
}

/// The state, for a message. Printing a copy lets the chain's own state stay in registers.
#[inline]
fn name(x: &(impl Clone + Debug)) -> String {
    format!("{:?}", x.clone())
}
