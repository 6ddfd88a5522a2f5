//! IEEE vendor identifiers.

use core::fmt;

use crate::{Scalar, reflect::Value};

/// An IEEE OUI or company ID. `Oui(0x000C03)` shows as `00-0C-03`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Oui(
    /// The 24 bits, first byte on top.
    pub u32,
);

impl fmt::Display for Oui {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [_, first, second, third] = self.0.to_be_bytes();
        write!(f, "{first:02X}-{second:02X}-{third:02X}")
    }
}

impl Scalar for Oui {
    const TYPE_NAME: &'static str = "Oui";
    const BITS: u32 = 24;

    #[inline]
    fn from_stored(stored: u64) -> Self {
        Self(u32::from_stored(stored))
    }

    #[inline]
    fn to_stored(self) -> u64 {
        self.0.into()
    }

    fn value(self) -> Value<'static> {
        Value::Oui(self)
    }
}

crate::__serialize_scalar!(Oui);
