//! The statistical tests: do sorted, independent draws follow a law?

use stat_assert::FalseAlarm;

use super::law::{Law, Shape, quantile, share_up_to};
use super::text::{number, percent};

/// The distribution function is evaluated at every 16th draw. That can only shrink the
/// distance, by at most 16/n, so the false-alarm rate stands.
const STRIDE: usize = 16;

/// Where draws depart from a law by more than chance allows.
pub(super) struct Misfit {
    /// Completes "the draw …", as in "is at most 1.5".
    pub event: String,
    pub observed: f64,
    pub expected: f64,
    /// The largest gap between the two that chance allows, where the test has one.
    pub allowed: Option<f64>,
}

/// Tests the draws against the law. Right draws get a misfit with probability at most `alarm`.
pub(super) fn misfit(sorted: &[f64], law: &Law, alarm: FalseAlarm) -> Option<Misfit> {
    let n = sorted.len();
    let ((distance, x), allowed) = match &law.shape {
        Shape::Masses(masses) => return misfit_of_masses(sorted, masses, alarm),
        Shape::Continuous(_) => (distance_to_cdf(sorted, law), alarm.cdf_tolerance(n)),
        Shape::Simulated(other) => (
            distance_between(sorted, other),
            two_sample_tolerance(n, alarm),
        ),
    };
    (distance > allowed).then(|| Misfit {
        event: format!(
            "is {} {}",
            if x.1 { "at most" } else { "below" },
            number(x.0)
        ),
        observed: share_up_to(sorted, if x.1 { x.0 } else { x.0.next_down() }),
        expected: law.cdf(x.0),
        allowed: Some(allowed),
    })
}

/// A gap between two distribution functions, and its place: a point, and whether it is included.
type Gap = (f64, (f64, bool));

fn distance_to_cdf(sorted: &[f64], law: &Law) -> Gap {
    let n = sorted.len() as f64;
    let mut largest = (0.0, (sorted[0], true));
    for (i, &x) in sorted.iter().enumerate().step_by(STRIDE) {
        let expected = law.cdf(x);
        assert!(
            !expected.is_nan(),
            "the distribution function of {} is NaN at {x}",
            law.name
        );
        for (gap, included) in [
            ((i + 1) as f64 / n - expected, true),
            (expected - i as f64 / n, false),
        ] {
            if gap > largest.0 {
                largest = (gap, (x, included));
            }
        }
    }
    largest
}

/// The Kolmogorov distance between two sorted samples of one size.
pub(super) fn distance_between(a: &[f64], b: &[f64]) -> Gap {
    let n = a.len();
    let (mut i, mut j) = (0, 0);
    let (mut largest, mut place) = (0, a[0]);
    while i < n && j < n {
        let x = a[i].min(b[j]);
        while i < n && a[i] <= x {
            i += 1;
        }
        while j < n && b[j] <= x {
            j += 1;
        }
        if i.abs_diff(j) > largest {
            (largest, place) = (i.abs_diff(j), x);
        }
    }
    (largest as f64 / n as f64, (place, true))
}

/// The distance that two samples of n from one law exceed with probability at most α.
///
/// By Gnedenko and Korolyuk, P(D ≥ k/n) ≤ 2 C(2n, n − k)/C(2n, n) ≤ 2 exp(−k²/(n + k)).
pub(super) fn two_sample_tolerance(n: usize, alarm: FalseAlarm) -> f64 {
    let (n, log) = (n as f64, (2.0 / alarm.rate()).ln());
    (log + (log * log + 4.0 * n * log).sqrt()) / (2.0 * n)
}

/// Each count is binomial, and gets an equal part of the alarm. The widest misfit is reported.
fn misfit_of_masses(sorted: &[f64], masses: &[f64], alarm: FalseAlarm) -> Option<Misfit> {
    let n = sorted.len();
    let count = |k: f64| sorted.partition_point(|&x| x <= k) - sorted.partition_point(|&x| x < k);
    let mut cells: Vec<_> = masses
        .iter()
        .enumerate()
        .map(|(k, &p)| (Some(k), count(k as f64), p))
        .collect();
    let elsewhere = n - cells.iter().map(|cell| cell.1).sum::<usize>();
    // The small extra covers a tail that is lost in the rounding of the sum.
    cells.push((
        None,
        elsewhere,
        (1.0 - masses.iter().sum::<f64>()).max(0.0) + 1e-14,
    ));

    let alarm = alarm.split(cells.len());
    cells.retain(|&(_, hits, p)| !alarm.proportion(hits as u64, n as u64, p.min(1.0)).passed());
    let misfits = cells.into_iter().map(|(value, hits, p)| Misfit {
        event: match value {
            Some(k) => format!("is {k}"),
            None => format!("is not one of 0, …, {}", masses.len() - 1),
        },
        observed: hits as f64 / n as f64,
        expected: if p < 1e-12 { 0.0 } else { p },
        allowed: None,
    });
    misfits.max_by(|a, b| a.gap().total_cmp(&b.gap()))
}

impl Misfit {
    fn gap(&self) -> f64 {
        (self.observed - self.expected).abs()
    }

    /// Completes a sentence such as "The draw is at most 1.5".
    pub(super) fn shares(&self) -> String {
        let chance = match self.allowed {
            Some(allowed) => format!("Chance allows a gap of {:.2} points.", 100.0 * allowed),
            None => "That is more than chance allows.".to_owned(),
        };
        format!(
            "in {} of your results, against an expected {}. {chance}",
            percent(self.observed),
            percent(self.expected)
        )
    }
}

/// Quantiles of the draws above those of the law.
pub(super) fn quantile_table(sorted: &[f64], law: &Law) -> String {
    let row = |label: &str, cell: &dyn Fn(f64) -> String| {
        let cells = [0.05, 0.25, 0.5, 0.75, 0.95].map(|p| format!("{:>11}", cell(p)));
        format!("  {label:<8}{}", cells.concat())
    };
    [
        row("quantile", &|p| format!("{:.0}%", 100.0 * p)),
        row("yours", &|p| number(quantile(sorted, p))),
        row("expected", &|p| number(law.quantile(p))),
    ]
    .join("\n")
}
