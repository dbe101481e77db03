mod closures;
mod matrix;
mod walks;

use chain_theory::{Error, Generator};

pub use closures::{Asymmetric, Independence, Symmetric};
pub use matrix::MatrixProposal;
pub use walks::{LogWalk, RandomWalk};

/// A way to propose moves: a draw from q(x, ·), with its Hastings ratio.
///
/// ```
/// use mh::{Generator, Proposal};
///
/// /// Steps up twice as often as down.
/// struct Tilted;
///
/// impl Proposal<i64> for Tilted {
///     fn draw(&self, x: &i64, rng: &mut Generator) -> i64 {
///         if rng.uniform() < 2.0 / 3.0 { x + 1 } else { x - 1 }
///     }
///
///     fn log_hastings_ratio(&self, x: &i64, y: &i64) -> f64 {
///         if y > x { 0.5_f64.ln() } else { 2.0_f64.ln() }
///     }
/// }
/// ```
pub trait Proposal<S> {
    /// Draws y from q(x, ·).
    fn draw(&self, x: &S, rng: &mut Generator) -> S;

    /// ln q(y, x) − ln q(x, y): the way back over the way there. It is 0 for a symmetric proposal.
    ///
    /// There is no default, because a forgotten ratio gives plausible draws from the wrong law.
    fn log_hastings_ratio(&self, x: &S, y: &S) -> f64;

    /// Checks that a proposal can be made from `x`.
    fn check_state(&self, _x: &S) -> Result<(), Error> {
        Ok(())
    }
}
