//! Numbers with the digits of an `f64` and a far wider range.
//!
//! A queue of 2,000 places that empties twice as fast as it fills has stationary weights from 1
//! down to 10⁻⁶⁰². Such weights must neither overflow nor vanish before they are normalised.

use std::iter::Sum;
use std::ops::{Add, Div, Mul};

/// 2²⁵⁶.
const LARGE: f64 = f64::from_bits((1023 + 256) << 52);
/// 2⁵¹². Multiplying by a power of 2 is exact.
const BASE: f64 = LARGE * LARGE;

/// The number `value` × `BASE`^`scale`, with `value` either 0 or within a factor `LARGE` of ±1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wide {
    value: f64,
    scale: i32,
}

impl Wide {
    /// Its scale is below any other number's, so that adding it changes nothing.
    pub(crate) const ZERO: Self = Self {
        value: 0.0,
        scale: i32::MIN / 4,
    };

    #[inline]
    fn new(mut value: f64, mut scale: i32) -> Self {
        if value == 0.0 {
            return Self::ZERO;
        }
        while value.abs() > LARGE && value.is_finite() {
            (value, scale) = (value / BASE, scale + 1);
        }
        while value.abs() < 1.0 / LARGE {
            (value, scale) = (value * BASE, scale - 1);
        }
        Self { value, scale }
    }

    pub(crate) fn sqrt(self) -> Self {
        let odd = if self.scale % 2 == 0 { 1.0 } else { LARGE };
        Self::new(self.value.sqrt() * odd, self.scale.div_euclid(2))
    }

    /// The nearest `f64`, which may be 0 or infinite.
    #[inline]
    pub(crate) fn to_f64(self) -> f64 {
        let factor = if self.scale > 0 { BASE } else { 1.0 / BASE };
        (0..self.scale.abs().min(3)).fold(self.value, |value, _| value * factor)
    }
}

impl From<f64> for Wide {
    #[inline]
    fn from(value: f64) -> Self {
        Self::new(value, 0)
    }
}

impl Add for Wide {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (high, low) = if self.scale >= other.scale {
            (self, other)
        } else {
            (other, self)
        };
        match high.scale - low.scale {
            0 => Self::new(high.value + low.value, high.scale),
            1 => Self::new(high.value + low.value / BASE, high.scale),
            _ => high,
        }
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(self.value * other.value, self.scale + other.scale)
    }
}

impl Div for Wide {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        Self::new(self.value / other.value, self.scale - other.scale)
    }
}

impl Sum for Wide {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    const SIZES: [f64; 9] = [
        1e-300, 1e-200, 8e-78, 9e-78, 0.3, 1.1e77, 1.2e77, 1e200, 1e300,
    ];

    #[test]
    fn arithmetic_agrees_with_f64_where_that_has_the_range() {
        for x in SIZES {
            assert_eq!(Wide::from(x).sqrt().to_f64(), x.sqrt());
            for y in SIZES.into_iter().flat_map(|y| [y, -y]) {
                let (a, b) = (Wide::from(x), Wide::from(y));
                assert_eq!((a + b).to_f64(), x + y, "{x} + {y}");
                assert_eq!((a * b).to_f64(), x * y, "{x} × {y}");
                assert_eq!((a / b).to_f64(), x / y, "{x} / {y}");
            }
        }
    }

    #[test]
    fn a_number_far_below_the_range_of_f64_keeps_its_digits() {
        let tiny = Wide::from(1e-300);
        let back = (Wide::ZERO + tiny * tiny * tiny) / tiny / tiny;
        assert_relative_eq!(back.to_f64() / 1e-300, 1.0, max_relative = 1e-15);
    }
}
