use std::fmt::Debug;

use chain_theory::Error;

/// A state made of numbered coordinates: an array or a `Vec`.
pub trait Coordinates: Clone + Debug {
    /// The type of one coordinate.
    type Value;

    /// The coordinates.
    fn values(&self) -> &[Self::Value];

    /// The coordinates, to change.
    fn values_mut(&mut self) -> &mut [Self::Value];
}

impl<T: Clone + Debug, const N: usize> Coordinates for [T; N] {
    type Value = T;

    #[inline]
    fn values(&self) -> &[T] {
        self
    }

    #[inline]
    fn values_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T: Clone + Debug> Coordinates for Vec<T> {
    type Value = T;

    fn values(&self) -> &[T] {
        self
    }

    fn values_mut(&mut self) -> &mut [T] {
        self
    }
}

/// Checks that the state `x` has a coordinate number `i`.
#[inline]
pub(crate) fn check_coordinate(x: &impl Coordinates, i: usize) -> Result<(), Error> {
    let dimension = x.values().len();
    if i < dimension {
        return Ok(());
    }
    Err(Error::bad_step(
        &x.clone(),
        crate::Error::NoSuchCoordinate {
            coordinate: i,
            dimension,
        },
    ))
}
