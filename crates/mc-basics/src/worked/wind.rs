//! The power in the wind, which goes as the cube of its speed V (KTH, example 12.1).
//!
//! The posterior of V is Student's t. We want E(V³), P(V³ > 100) and a 95 % interval for V³.
//! V³ has infinite variance, as a t with 6 degrees of freedom has no sixth moment. The divergence
//! is slow, though, and the run's own standard error still gives honest intervals.

use std::iter::{repeat_with, successors};

use rand_distr::StudentT;
use statrs::distribution::{Continuous, ContinuousCDF, StudentsT};

use super::Run;
use crate::{Comparison, Error, mean, probability, quantile_interval};

/// The lecture's longest run.
pub const DRAWS: usize = 1_000_000;

const DEGREES_OF_FREEDOM: f64 = 6.0;
const CENTRE: f64 = 4.68;
/// The lecture's third parameter is the square of the scale.
const SQUARED_SCALE: f64 = 0.31;
const THRESHOLD: f64 = 100.0;

/// One row of the lecture's three tables.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// How many draws it uses.
    pub k: usize,
    /// E(V³).
    pub mean_v3: Comparison,
    /// P(V³ > 100).
    pub p_v3_above_100: Comparison,
    /// The lower end of the 95 % interval.
    pub v3_q025: Comparison,
    /// The upper end of the 95 % interval.
    pub v3_q975: Comparison,
}

/// What a run gives.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The estimates from all the draws.
    pub all: Row,
    /// The estimates from the first 10³, 10⁴, … draws, and last from all of them.
    pub rows: Vec<Row>,
    /// What E(V³) would be if 0.31 were read as the scale.
    pub mean_v3_if_misread: f64,
    /// The draws of V³.
    pub v3: Vec<f64>,
}

/// Draws V³, and fills in the three tables.
pub fn run(run: &Run) -> Result<Outcome, Error> {
    let t = StudentT::new(DEGREES_OF_FREEDOM).expect("the degrees of freedom are positive");
    let mut rng = run.stream(0);
    let speeds = repeat_with(|| CENTRE + SQUARED_SCALE.sqrt() * rng.draw(&t));
    let v3 = run.record((1, 1), speeds.map(|v| Ok::<_, Error>(v.powi(3))))?;

    let sizes = successors(Some(1000), |k| Some(k * 10)).take_while(|&k| k < v3.len());
    let mut rows = sizes
        .map(|k| row(&v3[..k]))
        .collect::<Result<Vec<_>, _>>()?;
    let all = row(&v3)?;
    rows.push(all.clone());
    Ok(Outcome {
        all,
        rows,
        mean_v3_if_misread: exact_mean_v3(SQUARED_SCALE.powi(2)),
        v3,
    })
}

/// The exact density of V³ at w, by the change of variable v = ∛w.
pub fn density_of_v3(w: f64) -> f64 {
    let v = w.cbrt();
    posterior().pdf(v) / (3.0 * v * v)
}

fn row(v3: &[f64]) -> Result<Row, Error> {
    let v = posterior();
    let (low, high) = quantile_interval(v3, 0.95)?;
    // Cubing keeps the order, so V's probabilities and quantiles carry over to V³.
    Ok(Row {
        k: v3.len(),
        mean_v3: mean(v3)?.against(exact_mean_v3(SQUARED_SCALE)),
        p_v3_above_100: probability(v3.iter().map(|&w| w > THRESHOLD))?
            .against(v.sf(THRESHOLD.cbrt())),
        v3_q025: low.against(v.inverse_cdf(0.025).powi(3)),
        v3_q975: high.against(v.inverse_cdf(0.975).powi(3)),
    })
}

fn posterior() -> StudentsT {
    StudentsT::new(CENTRE, SQUARED_SCALE.sqrt(), DEGREES_OF_FREEDOM)
        .expect("the parameters are valid")
}

/// For a law that is symmetric about μ, E(V³) = μ³ + 3μ Var(V).
fn exact_mean_v3(squared_scale: f64) -> f64 {
    let variance = squared_scale * DEGREES_OF_FREEDOM / (DEGREES_OF_FREEDOM - 2.0);
    CENTRE.powi(3) + 3.0 * CENTRE * variance
}
