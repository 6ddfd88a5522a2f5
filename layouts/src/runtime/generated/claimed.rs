//! The bits that fields take, for overlap checks at compile time.

#![expect(clippy::indexing_slicing, reason = "evaluated at compile time only")]

use crate::BitSpan;

/// No block is longer. Bytes beyond are not compared.
pub(super) const COMPARED_BYTES: usize = 256;

pub struct Claimed([u8; COMPARED_BYTES]);

impl Claimed {
    pub const NOTHING: Self = Self([0; COMPARED_BYTES]);

    pub const fn by(mut spans: &[BitSpan]) -> Self {
        let mut claimed = Self::NOTHING;
        while let [span, rest @ ..] = spans {
            let mut byte = span.byte;
            while byte < span.bytes().end && byte < COMPARED_BYTES {
                claimed.0[byte] |= span.mask_at(byte);
                byte += 1;
            }
            spans = rest;
        }
        claimed
    }

    pub const fn from_byte(start: usize) -> Self {
        Self::by(&[super::bit_span(start, COMPARED_BYTES, 0, u32::MAX, false)])
    }

    pub const fn and(mut self, other: &Self) -> Self {
        let mut byte = 0;
        while byte < COMPARED_BYTES {
            self.0[byte] |= other.0[byte];
            byte += 1;
        }
        self
    }

    pub const fn avoids(&self, other: &Self) -> bool {
        let mut byte = 0;
        while byte < COMPARED_BYTES && self.0[byte] & other.0[byte] == 0 {
            byte += 1;
        }
        byte == COMPARED_BYTES
    }
}
