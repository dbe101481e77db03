//! The powers P, P², P⁴, … of a transition matrix, in bounded memory.

use super::Dense;
use crate::finite::distribution::normalise;

/// The powers that are kept may fill this many bytes. Others are worked out again when needed.
const MEMORY: usize = 800 << 20;
/// A product with fewer rows than this takes about as long, since it waits on memory.
const FEW_ROWS: usize = 32;

/// P², with entries below `negligible` set to 0, since arithmetic near underflow is very slow.
pub(crate) fn square_chain(p: &Dense, negligible: f64) -> Dense {
    step(p, p, negligible)
}

/// Moves each of the `laws` one step by `p`. Scaling them to sum to 1 again matters: an error in a
/// row's sum would otherwise double at every squaring.
fn step(laws: &Dense, p: &Dense, negligible: f64) -> Dense {
    let negligible = negligible.max(f64::MIN_POSITIVE);
    let mut next = laws.times(p);
    for law in next.rows_mut() {
        law.iter_mut()
            .filter(|p| **p > 0.0 && **p < negligible)
            .for_each(|p| *p = 0.0);
        normalise(law);
    }
    next
}

/// Whether every entry agrees to rounding. A slow leak shows as a tiny entry that has doubled.
fn is_same(a: &Dense, b: &Dense) -> bool {
    let mut pairs = a.rows().flatten().zip(b.rows().flatten());
    pairs.all(|(a, b)| (a - b).abs() <= 32.0 * f64::EPSILON * a)
}

/// P raised to 2^level, for any level.
pub(crate) struct Powers<'a> {
    p: &'a Dense,
    negligible: f64,
    /// Some powers above P, with their levels, in increasing order.
    kept: Vec<(u32, Dense)>,
    capacity: usize,
    /// A level past which squaring changes nothing.
    settled: u32,
}

impl<'a> Powers<'a> {
    pub(crate) fn new(p: &'a Dense, negligible: f64) -> Self {
        let capacity = (MEMORY / size_of::<f64>() / p.height().pow(2)).max(3);
        Self {
            p,
            negligible,
            kept: Vec::new(),
            capacity,
            settled: u32::MAX,
        }
    }

    /// P^(2^level). Higher powers are forgotten.
    pub(crate) fn get(&mut self, level: u32) -> &Dense {
        self.kept.retain(|(kept, _)| *kept <= level);
        while self.highest().0 < level.min(self.settled) {
            let next = self.highest().0 + 1;
            if self.kept.len() == self.capacity {
                self.forget_one(next);
            }
            let square = square_chain(self.highest().1, self.negligible);
            if is_same(&square, self.highest().1) {
                self.settled = next;
            }
            self.kept.push((next, square));
        }
        self.highest().1
    }

    /// Each of the `laws`, 2^level steps later. Higher powers are forgotten.
    pub(crate) fn advance(&mut self, laws: &Dense, level: u32) -> Dense {
        self.kept.retain(|(kept, _)| *kept <= level);
        // For a few laws, many steps by a lower power cost less than squaring it.
        let steps_per_squaring = (self.p.height() / laws.height().max(FEW_ROWS)).max(1);
        let lower = level
            .saturating_sub(steps_per_squaring.ilog2())
            .max(self.highest().0);
        let negligible = self.negligible;
        let power = self.get(lower);
        let first = step(laws, power, negligible);
        (1..1u64 << (level - lower)).fold(first, |laws, _| step(&laws, power, negligible))
    }

    /// One law, `t` steps later: an advance for each binary digit of t.
    pub(crate) fn law_after(&mut self, law: &[f64], t: u64) -> Vec<f64> {
        let levels = (0..u64::BITS).filter(|level| (t >> level) & 1 == 1);
        let law = levels.fold(Dense::from_rows(&[law]), |law, level| {
            self.advance(&law, level)
        });
        law[0].to_vec()
    }

    fn highest(&self) -> (u32, &Dense) {
        self.kept
            .last()
            .map_or((0, self.p), |(level, power)| (*level, power))
    }

    /// Makes room for level `next`. Powers are wanted again from the top down, so this leaves them
    /// close together near the top and further apart below.
    fn forget_one(&mut self, next: u32) {
        let hole = |k: usize| {
            let below = if k == 0 { 0 } else { self.kept[k - 1].0 };
            let above = self.kept[k + 1].0;
            f64::from(above - below) / f64::from(next - above).sqrt()
        };
        let least = (0..self.kept.len() - 1).min_by(|&a, &b| hole(a).total_cmp(&hole(b)));
        self.kept.remove(least.unwrap_or(0));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn squaring_stops_once_it_changes_nothing() {
        // The second eigenvalue is 0.4, and 0.4⁶⁴ is far below rounding.
        let p = Dense::from_rows(&[&[0.9, 0.1], &[0.5, 0.5]]);
        let mut powers = Powers::new(&p, 0.0);
        approx::assert_relative_eq!(powers.get(60)[1][0], 5.0 / 6.0, max_relative = 1e-14);
        assert_eq!(powers.highest().0, 7);
    }

    #[test]
    fn powers_are_the_same_when_few_can_be_kept() {
        let p = Dense::from_rows(&[&[1.0 - 1e-6, 1e-6], &[3e-6, 1.0 - 3e-6]]);
        let mut roomy = Powers::new(&p, 0.0);
        let mut cramped = Powers {
            capacity: 3,
            ..Powers::new(&p, 0.0)
        };
        for level in (0..20).chain((0..20).rev()) {
            assert_eq!(cramped.get(level), roomy.get(level));
            assert!(cramped.kept.len() <= 3);
        }
    }
}
