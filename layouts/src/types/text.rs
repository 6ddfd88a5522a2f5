//! Text as displays store it: meant to be ASCII, often not.

use core::fmt;

use crate::{
    DecodeError, EncodeError, Layout,
    reflect::{Place, Value, Visitor},
};

/// Text of any length, as stored. It takes all the bytes it is given.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Text<'a>(
    /// The bytes, with terminator and padding.
    pub &'a [u8],
);

impl<'a> Text<'a> {
    /// The bytes before the first line feed, NUL or `0xFF`.
    #[inline]
    pub fn before_terminator(self) -> &'a [u8] {
        let mut parts = self.0.split(|byte| is_terminator(*byte));
        parts.next().unwrap_or_default()
    }

    /// The bytes before the terminator, without trailing spaces.
    #[inline]
    pub fn trimmed(self) -> &'a [u8] {
        let mut text = self.before_terminator();
        while let [rest @ .., b' '] = text {
            text = rest;
        }
        text
    }
}

#[inline]
const fn is_terminator(byte: u8) -> bool {
    matches!(byte, b'\n' | 0x00 | 0xFF)
}

impl<'a> From<&'a str> for Text<'a> {
    fn from(text: &'a str) -> Self {
        Self(text.as_bytes())
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Value::Text(self.0), f)
    }
}

impl<'a> Layout<'a> for Text<'a> {
    const NAME: &'static str = "Text";
    const SIZE: usize = 0;
    const IS_FIXED_SIZE: bool = false;

    #[inline]
    fn decode(bytes: &'a [u8]) -> Result<Self, DecodeError> {
        Ok(Self(bytes))
    }

    fn encode(&self, bytes: &mut [u8]) -> Result<usize, EncodeError> {
        self.0.encode(bytes)
    }

    #[inline]
    fn byte_len(&self) -> usize {
        self.0.len()
    }

    fn reflect_at(&self, place: Place<'_>, visitor: &mut dyn Visitor) {
        place.leaf(self.0.len(), Value::Text(self.0), visitor);
    }
}

/// Text in exactly `N` bytes. If it is shorter, a line feed ends it and spaces follow.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PaddedText<const N: usize>(
    /// The bytes, with terminator and padding.
    pub [u8; N],
);

impl<const N: usize> PaddedText<N> {
    /// `None` if `text` is longer than `N` bytes or is not printable ASCII.
    pub fn new(text: &str) -> Option<Self> {
        let mut bytes = text.bytes().chain([b'\n']);
        (text.len() <= N && text.bytes().all(|byte| matches!(byte, b' '..=b'~')))
            .then(|| Self(core::array::from_fn(|_| bytes.next().unwrap_or(b' '))))
    }

    /// The text and its length, if it is printable ASCII and `N` is 15 or less. The array has zeros
    /// in place of the terminator and the spaces before it.
    ///
    /// It looks at all bytes at once, which is several times quicker than [`Text::trimmed`].
    #[doc(hidden)]
    #[inline]
    pub fn printable(&self) -> Option<([u8; 16], u8)> {
        const fn each(byte: u8) -> u128 {
            u128::from_ne_bytes([byte; 16])
        }

        let mut bytes = [0; 16];
        *bytes.first_chunk_mut().filter(|_| N < 16)? = self.0;
        let word = u128::from_le_bytes(bytes);
        // A carry or borrow only reaches bytes after one that is not printable.
        let unprintable =
            (word | word.wrapping_add(each(1)) | word.wrapping_sub(each(b' '))) & each(0x80);
        let end_bit = unprintable.trailing_zeros() & !7;
        let [terminator, ..] = word.wrapping_shr(end_bit).to_le_bytes();
        let low_bits = |count: u32| 1_u128.wrapping_shl(count) - 1;
        let visible = (word ^ each(b' ')) & low_bits(end_bit);
        let len = 16 - visible.leading_zeros() / 8;
        is_terminator(terminator).then(|| {
            (
                (word & low_bits(8 * len)).to_le_bytes(),
                len.to_le_bytes()[0],
            )
        })
    }

    /// The same bytes, borrowed.
    #[inline]
    pub fn as_text(&self) -> Text<'_> {
        Text(&self.0)
    }
}

impl<const N: usize> Default for PaddedText<N> {
    fn default() -> Self {
        Self(core::array::from_fn(
            |index| if index == 0 { b'\n' } else { b' ' },
        ))
    }
}

impl<const N: usize> fmt::Debug for PaddedText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_text().fmt(f)
    }
}

impl<const N: usize> Layout<'_> for PaddedText<N> {
    const NAME: &'static str = "PaddedText";
    const SIZE: usize = N;
    const IS_FIXED_SIZE: bool = true;

    #[inline]
    fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        bytes
            .first_chunk()
            .copied()
            .map(Self)
            .ok_or(DecodeError::new(Self::NAME, N, bytes.len()))
    }

    fn encode(&self, bytes: &mut [u8]) -> Result<usize, EncodeError> {
        self.as_text().encode(bytes)
    }

    fn reflect_at(&self, place: Place<'_>, visitor: &mut dyn Visitor) {
        self.as_text().reflect_at(place, visitor);
    }
}
