//! The maker of a display.

use crate::{Layout, Scalar, reflect::Value};

/// A maker's Plug and Play ID: three letters of five bits each.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Layout)]
#[non_exhaustive]
pub struct PnpId {
    /// The first letter.
    #[layout(bytes = 0..=1, big_endian, bits = 10..=14)]
    pub first: PnpLetter,
    /// The second letter.
    #[layout(bytes = 0..=1, big_endian, bits = 5..=9)]
    pub second: PnpLetter,
    /// The third letter.
    #[layout(bytes = 0..=1, big_endian, bits = 0..=4)]
    pub third: PnpLetter,
}

impl PnpId {
    /// The ID with these capital letters: `PnpId::new(*b"DEL")`.
    pub const fn new([first, second, third]: [u8; 3]) -> Self {
        Self {
            first: PnpLetter(first),
            second: PnpLetter(second),
            third: PnpLetter(third),
        }
    }

    /// The letters in ASCII. On a faulty display they may be signs such as `@`.
    #[inline]
    pub const fn letters(self) -> [u8; 3] {
        [self.first.0, self.second.0, self.third.0]
    }
}

/// `UNK`, for unknown.
impl Default for PnpId {
    fn default() -> Self {
        Self::new(*b"UNK")
    }
}

/// One letter of a [`PnpId`], stored as its place in the alphabet.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PnpLetter(
    /// The letter in ASCII.
    pub u8,
);

impl PnpLetter {
    /// What each of the 32 codes reads as.
    const ALL: &str = "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";
}

impl Scalar for PnpLetter {
    const TYPE_NAME: &'static str = "PnpLetter";
    const BITS: u32 = 5;

    #[inline]
    fn from_stored(stored: u64) -> Self {
        Self(u8::from_stored(stored).wrapping_add(b'@'))
    }

    fn to_stored(self) -> u64 {
        self.0.wrapping_sub(b'@').into()
    }

    fn value(self) -> Value<'static> {
        let code = usize::from(self.0.wrapping_sub(b'@'));
        Value::Name(Self::ALL.get(code..=code).unwrap_or_default())
    }
}
