//! What a student's function may return, compared up to rounding.

use std::fmt::Debug;

pub(crate) trait Value: Debug {
    /// Whether every number is within `tolerance` × (its size + 0.001) of the other's.
    /// NaN agrees with NaN, so that a mistake which produces it can be recognised.
    fn agrees(&self, other: &Self, tolerance: f64) -> bool;

    fn has_nan(&self) -> bool {
        false
    }
}

impl Value for f64 {
    fn agrees(&self, other: &Self, tolerance: f64) -> bool {
        if self.is_finite() && other.is_finite() {
            (self - other).abs() <= tolerance * (other.abs() + 1e-3)
        } else {
            self == other || (self.is_nan() && other.is_nan())
        }
    }

    fn has_nan(&self) -> bool {
        self.is_nan()
    }
}

macro_rules! by_equality {
    ($($type:ty),+) => {$(
        impl Value for $type {
            fn agrees(&self, other: &Self, _: f64) -> bool {
                self == other
            }
        }
    )+};
}
by_equality!(bool, usize, u32, u64, i32, i64);

macro_rules! by_element {
    ($([$($generics:tt)*] $type:ty),+) => {$(
        impl<$($generics)*> Value for $type {
            fn agrees(&self, other: &Self, tolerance: f64) -> bool {
                self.iter().len() == other.iter().len()
                    && self.iter().zip(other).all(|(a, b)| a.agrees(b, tolerance))
            }

            fn has_nan(&self) -> bool {
                self.iter().any(Value::has_nan)
            }
        }
    )+};
}
by_element!([T: Value] Vec<T>, [T: Value] Option<T>, [T: Value, const N: usize] [T; N]);

macro_rules! by_field {
    ($($type:ident $field:tt),+) => {
        impl<$($type: Value),+> Value for ($($type,)+) {
            fn agrees(&self, other: &Self, tolerance: f64) -> bool {
                $(self.$field.agrees(&other.$field, tolerance))&&+
            }

            fn has_nan(&self) -> bool {
                $(self.$field.has_nan())||+
            }
        }
    };
}
by_field!(A 0, B 1);
by_field!(A 0, B 1, C 2);
