//! The exact laws that a student's draws are held to.

use std::rc::Rc;

use statrs::distribution::{Beta, ContinuousCDF, Gamma, Normal};

use super::number;

/// The law of one number.
#[derive(Clone)]
pub(crate) struct Law {
    /// Completes "… does not follow".
    pub(super) name: String,
    pub(super) shape: Shape,
}

#[derive(Clone)]
pub(super) enum Shape {
    /// A distribution function without jumps.
    Continuous(Rc<dyn Fn(f64) -> f64>),
    /// The probabilities of 0, 1, 2, …
    Masses(Rc<[f64]>),
    /// Sorted draws of a right sampler, as many as the student's.
    Simulated(Rc<[f64]>),
}

impl Law {
    /// A law without atoms, from its distribution function on the whole line.
    pub(crate) fn continuous(name: impl Into<String>, cdf: impl Fn(f64) -> f64 + 'static) -> Self {
        Self {
            name: name.into(),
            shape: Shape::Continuous(Rc::new(cdf)),
        }
    }

    /// The law with these probabilities for 0, 1, 2, … What they leave of 1 lies on other values.
    pub(crate) fn masses(name: impl Into<String>, masses: &[f64]) -> Self {
        assert!(
            masses.iter().sum::<f64>() < 1.0 + 1e-9,
            "the masses sum to more than 1"
        );
        Self {
            name: name.into(),
            shape: Shape::Masses(masses.into()),
        }
    }

    pub(crate) fn uniform(a: f64, b: f64) -> Self {
        let name = format!("Uniform({}, {})", number(a), number(b));
        Self::continuous(name, move |x| ((x - a) / (b - a)).clamp(0.0, 1.0))
    }

    pub(crate) fn normal_with_variance(mean: f64, variance: f64) -> Self {
        let law = Normal::new(mean, variance.sqrt()).expect("a positive variance");
        Self::continuous(
            format!("N({}, variance {})", number(mean), number(variance)),
            move |x| law.cdf(x),
        )
    }

    pub(crate) fn exponential_with_rate(rate: f64) -> Self {
        let name = format!("Exponential(rate {})", number(rate));
        Self::continuous(name, move |x| -(-rate * x.max(0.0)).exp_m1())
    }

    pub(crate) fn gamma_with_rate(shape: f64, rate: f64) -> Self {
        let law = Gamma::new(shape, rate).expect("a positive shape and rate");
        Self::continuous(
            format!("Gamma({}, rate {})", number(shape), number(rate)),
            move |x| law.cdf(x),
        )
    }

    pub(crate) fn beta(a: f64, b: f64) -> Self {
        let law = Beta::new(a, b).expect("positive shapes");
        Self::continuous(format!("Beta({}, {})", number(a), number(b)), move |x| {
            law.cdf(x)
        })
    }

    pub(super) fn simulated(sorted: Rc<[f64]>) -> Self {
        Self {
            name: "the law of a right answer".to_owned(),
            shape: Shape::Simulated(sorted),
        }
    }

    /// P(X ≤ x).
    pub(super) fn cdf(&self, x: f64) -> f64 {
        match &self.shape {
            Shape::Continuous(_) if x.is_infinite() => f64::from(x > 0.0),
            Shape::Continuous(cdf) => cdf(x),
            Shape::Masses(_) if x < 0.0 => 0.0,
            Shape::Masses(masses) => masses.iter().take((x + 1.0) as usize).sum(),
            Shape::Simulated(sorted) => share_up_to(sorted, x),
        }
    }

    /// The least x with P(X ≤ x) ≥ p, to the accuracy that a message needs.
    pub(super) fn quantile(&self, p: f64) -> f64 {
        match &self.shape {
            Shape::Simulated(sorted) => quantile(sorted, p),
            Shape::Masses(masses) => (0..masses.len())
                .take_while(|&k| self.cdf(k as f64) < p)
                .count() as f64,
            Shape::Continuous(cdf) => {
                let (mut low, mut high) = (-1e12, 1e12);
                for _ in 0..80 {
                    let middle = (low + high) / 2.0;
                    if cdf(middle) < p {
                        low = middle
                    } else {
                        high = middle
                    }
                }
                (high * 1e9).round() / 1e9
            }
        }
    }
}

/// The share of sorted draws that are at most x.
pub(super) fn share_up_to(sorted: &[f64], x: f64) -> f64 {
    sorted.partition_point(|&draw| draw <= x) as f64 / sorted.len() as f64
}

pub(super) fn quantile(sorted: &[f64], p: f64) -> f64 {
    sorted[((sorted.len() as f64 * p) as usize).min(sorted.len() - 1)]
}
