//! Fixed-point numbers.

use crate::{Scalar, reflect::Value};

/// A number that is stored in steps of `1 / ONE`: `Fraction<u16, 1024>(512)` is a half.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fraction<T, const ONE: u32>(
    /// The number of steps.
    pub T,
);

impl<T: Scalar, const ONE: u32> Fraction<T, ONE> {
    /// The value.
    #[expect(
        clippy::cast_precision_loss,
        reason = "the nearest float is what is asked for"
    )]
    pub fn to_f32(self) -> f32 {
        let steps = self.0.to_stored();
        (if T::IS_SIGNED {
            steps.cast_signed() as f32
        } else {
            steps as f32
        }) / ONE as f32
    }
}

impl<T: Scalar, const ONE: u32> Scalar for Fraction<T, ONE> {
    const TYPE_NAME: &'static str = "Fraction";
    const BITS: u32 = T::BITS;
    const IS_SIGNED: bool = T::IS_SIGNED;

    #[inline]
    fn from_stored(stored: u64) -> Self {
        Self(T::from_stored(stored))
    }

    #[inline]
    fn to_stored(self) -> u64 {
        self.0.to_stored()
    }

    fn value(self) -> Value<'static> {
        Value::Real(self.to_f32())
    }
}

#[cfg(feature = "serde")]
impl<T: Scalar, const ONE: u32> serde::Serialize for Fraction<T, ONE> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_f32().serialize(serializer)
    }
}
