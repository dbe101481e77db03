//! Many independent calls of a sampler, reduced to the numbers that a check looks at.

use std::rc::Rc;

use super::guard::guarded;
use super::{Law, Value, show};
use crate::Generator;

pub(super) type Sampler<'a, I, T> = Box<dyn Fn(&I, &mut Generator) -> T + 'a>;
type Reading<'a, I, T, R> = Box<dyn Fn(&I, &T) -> R + 'a>;
type LawOfCase<'a, I> = Box<dyn Fn(&I) -> Option<Law> + 'a>;

/// One number that is computed from each result.
pub(super) struct View<'a, I, T> {
    /// A noun, such as "the draw", or for an event a clause, such as "the chain stays put".
    pub name: &'a str,
    pub is_event: bool,
    pub statistic: Reading<'a, I, T, f64>,
    /// Its exact law in each case. Where there is none, a right sampler stands in.
    pub law: LawOfCase<'a, I>,
}

/// Something that holds for every result of a right answer.
pub(super) struct Rule<'a, I, T> {
    /// Completes "The result must …".
    pub demand: &'a str,
    pub holds: Reading<'a, I, T, bool>,
}

/// Results that hold NaN, or that break one rule.
pub(super) struct Breach {
    /// `None` for NaN.
    pub rule: Option<usize>,
    pub count: usize,
    pub example: String,
}

pub(super) struct Sample {
    /// The sorted values of each view, with ∞ for a value that is undefined.
    pub columns: Vec<Rc<[f64]>>,
    /// The kind of breach that came first.
    pub breach: Option<Breach>,
}

impl Sample {
    pub(super) fn draw<I, T: Value>(
        sampler: &Sampler<I, T>,
        case: &I,
        views: &[View<I, T>],
        rules: &[Rule<I, T>],
        replicates: usize,
        rng: &mut Generator,
    ) -> Self {
        let mut columns: Vec<Vec<f64>> = views
            .iter()
            .map(|_| Vec::with_capacity(replicates))
            .collect();
        let mut breach: Option<Breach> = None;
        // A view may rely on the rules, as by indexing. Unwinding is slow, so it is tried once.
        let mut needs_rules = vec![false; views.len()];
        for _ in 0..replicates {
            rng.begin_call();
            let result = sampler(case, rng);
            let broken = if result.has_nan() {
                Some(None)
            } else {
                rules
                    .iter()
                    .position(|rule| !(rule.holds)(case, &result))
                    .map(Some)
            };
            if let Some(rule) = broken {
                let first = breach.get_or_insert_with(|| Breach {
                    rule,
                    count: 0,
                    example: show(&result),
                });
                first.count += usize::from(first.rule == rule);
            }
            for ((view, column), needs_rules) in
                views.iter().zip(&mut columns).zip(&mut needs_rules)
            {
                let value = match broken {
                    None => (view.statistic)(case, &result),
                    Some(_) if *needs_rules => f64::NAN,
                    Some(_) => guarded(|| (view.statistic)(case, &result)).unwrap_or_else(|_| {
                        *needs_rules = true;
                        f64::NAN
                    }),
                };
                column.push(snapped(value));
            }
        }
        Self {
            columns: columns.into_iter().map(sorted).collect(),
            breach,
        }
    }
}

/// Rounds to a multiple of 2⁻³⁰, so that an atom is one value however it was computed:
/// a chain that stays at x may well return exp(ln x).
fn snapped(x: f64) -> f64 {
    const GRID: f64 = (1 << 30) as f64;
    if x.is_nan() {
        f64::INFINITY
    } else {
        (x * GRID).round_ties_even() / GRID + 0.0
    }
}

fn sorted(mut column: Vec<f64>) -> Rc<[f64]> {
    column.sort_unstable_by(f64::total_cmp);
    column.into()
}
