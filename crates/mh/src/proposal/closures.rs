//! Proposals made from closures, for any state type.

use chain_theory::Generator;

use super::Proposal;

/// A proposal that you promise is symmetric: q(x, y) = q(y, x).
///
/// ```
/// use mh::{MetropolisHastings, Symmetric};
///
/// let up_or_down = Symmetric::new(|x: &i64, rng| if rng.uniform() < 0.5 { x + 1 } else { x - 1 });
/// let walk = MetropolisHastings::new(|x: &i64| -x.abs() as f64, up_or_down);
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Symmetric<D> {
    draw: D,
}

impl<D> Symmetric<D> {
    /// From `draw(x, rng)`, which draws y.
    pub fn new<S>(draw: D) -> Self
    where
        D: Fn(&S, &mut Generator) -> S,
    {
        Self { draw }
    }
}

impl<S, D: Fn(&S, &mut Generator) -> S> Proposal<S> for Symmetric<D> {
    #[inline]
    fn draw(&self, x: &S, rng: &mut Generator) -> S {
        (self.draw)(x, rng)
    }

    #[inline]
    fn log_hastings_ratio(&self, _: &S, _: &S) -> f64 {
        0.0
    }
}

/// A proposal with any density q(x, y). The Hastings ratio is worked out for you.
///
/// ```
/// // Halfway to 0, plus noise.
/// let shrink = mh::Asymmetric::new(
///     |x: &f64, rng| x / 2.0 + rng.standard_normal(),
///     |x, y| -(y - x / 2.0).powi(2) / 2.0,
/// );
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Asymmetric<D, L> {
    draw: D,
    log_q: L,
}

impl<D, L> Asymmetric<D, L> {
    /// From `draw(x, rng)`, which draws y, and `log_q(x, y)`, the log density of proposing y from
    /// x. It may leave out a constant, but not a term that depends on x.
    pub fn new<S>(draw: D, log_q: L) -> Self
    where
        D: Fn(&S, &mut Generator) -> S,
        L: Fn(&S, &S) -> f64,
    {
        Self { draw, log_q }
    }
}

impl<S, D: Fn(&S, &mut Generator) -> S, L: Fn(&S, &S) -> f64> Proposal<S> for Asymmetric<D, L> {
    fn draw(&self, x: &S, rng: &mut Generator) -> S {
        (self.draw)(x, rng)
    }

    fn log_hastings_ratio(&self, x: &S, y: &S) -> f64 {
        (self.log_q)(y, x) - (self.log_q)(x, y)
    }
}

/// A proposal that ignores the current state: q(x, y) = g(y).
///
/// The closer g is to the target, the closer the draws are to independent. If its tails are
/// lighter than the target's, the chain sticks there for a very long time.
///
/// ```
/// let exponential = mh::Independence::new(|rng| -rng.uniform().ln(), |y: &f64| -y);
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Independence<D, L> {
    draw: D,
    log_g: L,
}

impl<D, L> Independence<D, L> {
    /// From `draw(rng)`, which draws y, and its log density `log_g(y)`, up to a constant.
    pub fn new<S>(draw: D, log_g: L) -> Self
    where
        D: Fn(&mut Generator) -> S,
        L: Fn(&S) -> f64,
    {
        Self { draw, log_g }
    }
}

impl<S, D: Fn(&mut Generator) -> S, L: Fn(&S) -> f64> Proposal<S> for Independence<D, L> {
    fn draw(&self, _: &S, rng: &mut Generator) -> S {
        (self.draw)(rng)
    }

    fn log_hastings_ratio(&self, x: &S, y: &S) -> f64 {
        (self.log_g)(x) - (self.log_g)(y)
    }
}
