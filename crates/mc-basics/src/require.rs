//! Checks of parameters. Constructors make them once, so that sampling needs none.
//!
//! ```
//! let error = mc_basics::require::positive("the variance", -1.0).unwrap_err();
//! assert_eq!(error.to_string(), "the variance must be positive and finite, but it is -1");
//! ```

use crate::Error;

/// `value`, provided that the `requirement` on it `holds`.
#[inline]
pub fn that(
    holds: bool,
    name: &'static str,
    requirement: &'static str,
    value: f64,
) -> Result<f64, Error> {
    if holds {
        Ok(value)
    } else {
        Err(Error::Parameter {
            name,
            requirement,
            value,
        })
    }
}

/// `value`, provided that it is neither NaN nor infinite.
#[inline]
pub fn finite(name: &'static str, value: f64) -> Result<f64, Error> {
    that(value.is_finite(), name, "finite", value)
}

/// `value`, provided that 0 < `value` < ∞.
#[inline]
pub fn positive(name: &'static str, value: f64) -> Result<f64, Error> {
    that(
        value > 0.0 && value < f64::INFINITY,
        name,
        "positive and finite",
        value,
    )
}

pub(crate) fn between_0_and_1(name: &'static str, value: f64) -> Result<f64, Error> {
    that(
        value > 0.0 && value < 1.0,
        name,
        "strictly between 0 and 1",
        value,
    )
}

pub(crate) fn draws(needed: usize, given: usize) -> Result<(), Error> {
    if given >= needed {
        Ok(())
    } else {
        Err(Error::TooFewDraws { needed, given })
    }
}

pub(crate) fn finite_draw(index: usize, value: f64) -> Result<(), Error> {
    if value.is_finite() {
        Ok(())
    } else {
        Err(Error::NotFinite { index, value })
    }
}
