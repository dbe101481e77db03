//! The two scans as exact matrices, on four points (Warsaw).
//!
//! One update and the random scan are reversible. The systematic scan keeps π without being so.
//! The lecture leaves open which scan is better; asymptotic variances at equal work answer it here.

use chain_theory::finite::{TransitionMatrix, total_variation};

use crate::{Error, FiniteJoint};

/// Our choice of π, on (0, 0), (0, 1), (1, 0) and (1, 1).
pub const PI: [f64; 4] = [0.4, 0.1, 0.2, 0.3];

/// One kernel, and how it treats π.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Analysis {
    /// Its matrix P.
    pub matrix: TransitionMatrix,
    /// The total variation distance between πP and π.
    pub drift: f64,
    /// The largest |π(x)P(x, y) − π(y)P(y, x)|.
    pub imbalance: f64,
    /// Whether that is 0, to rounding.
    pub reversible: bool,
}

/// The limit of n × the variance of an average, where n counts single updates.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct AsymptoticVariance {
    /// What is averaged.
    pub function: &'static str,
    /// Under the systematic scan.
    pub systematic: f64,
    /// Under the random scan.
    pub random: f64,
}

/// What the matrices say. Nothing is simulated.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The update of x₁.
    pub first_update: Analysis,
    /// The update of x₂.
    pub second_update: Analysis,
    /// Either update, with probability ½.
    pub random_scan: Analysis,
    /// The update of x₁, and then of x₂.
    pub systematic_scan: Analysis,
    /// The two scans at equal numbers of updates. Smaller is better.
    pub variances: Vec<AsymptoticVariance>,
}

/// Builds the four matrices, and compares the scans.
pub fn exact() -> Result<Outcome, Error> {
    let joint = FiniteJoint::new(&[2, 2], &PI)?;
    let random = joint.random_scan_matrix(&[[0], [1]], &[0.5, 0.5])?;
    let systematic = joint.systematic_scan_matrix(&[[0], [1]])?;

    let mut variances = Vec::new();
    for (function, a, b) in [
        ("x₁", 1.0, 0.0),
        ("x₂", 0.0, 1.0),
        ("x₁ + x₂", 1.0, 1.0),
        ("x₁ − x₂", 1.0, -1.0),
    ] {
        let h: Vec<f64> = joint
            .points()
            .iter()
            .map(|x| a * x[0] as f64 + b * x[1] as f64)
            .collect();
        variances.push(AsymptoticVariance {
            function,
            // A sweep costs two updates.
            systematic: 2.0 * systematic.asymptotic_variance(&h)?,
            random: random.asymptotic_variance(&h)?,
        });
    }
    Ok(Outcome {
        first_update: analyse(joint.update(&[0])?.matrix()?)?,
        second_update: analyse(joint.update(&[1])?.matrix()?)?,
        random_scan: analyse(random)?,
        systematic_scan: analyse(systematic)?,
        variances,
    })
}

fn analyse(matrix: TransitionMatrix) -> Result<Analysis, Error> {
    let balance = matrix.detailed_balance(&PI)?;
    let drift = total_variation(&matrix.distribution_after(&PI, 1)?, &PI)?;
    Ok(Analysis {
        drift,
        imbalance: balance.imbalance,
        reversible: balance.holds(),
        matrix,
    })
}
