//! The walker that writes a value, and refuses one that would read back differently.

use super::{
    claimed::COMPARED_BYTES,
    cursor::Cursor,
    walk::{Extent, Walk, Walker},
};
use crate::{
    EncodeError, FieldInfo, Layout, Scalar,
    runtime::{room_for, scalar::stored},
};

struct Encoder<'b> {
    structure: &'static str,
    /// Exactly the bytes that the value takes.
    bytes: &'b mut [u8],
    cursor: Cursor,
    /// Whether every field is written already, so that writing it again must change nothing.
    is_checking: bool,
    first_error: Option<EncodeError>,
}

pub fn encode<'a, T: Layout<'a> + Walk>(value: &T, bytes: &mut [u8]) -> Result<usize, EncodeError> {
    let mut encoder = Encoder {
        structure: T::NAME,
        bytes: room_for(T::NAME, value.byte_len(), bytes)?,
        cursor: Cursor::new(T::SIZE),
        is_checking: false,
        first_error: None,
    };
    value.walk(&mut encoder);
    // The derive cannot tell whether two conditions exclude each other. If both hold, one field may
    // have overwritten the other.
    if T::HAS_VARIANTS {
        (encoder.cursor, encoder.is_checking) = (Cursor::new(T::SIZE), true);
        value.walk(&mut encoder);
    }
    encoder.first_error.map_or(Ok(encoder.bytes.len()), Err)
}

impl Encoder<'_> {
    fn write(
        &mut self,
        field: &FieldInfo,
        write: impl FnOnce(&mut [u8]) -> Result<(), EncodeError>,
    ) {
        let before = self.is_checking.then(|| self.snapshot());
        if let Err(error) = write(self.bytes) {
            self.first_error
                .get_or_insert(error.within(self.structure, field.name));
        }
        self.require(field, before.is_none_or(|bytes| bytes == self.snapshot()));
    }

    fn snapshot(&self) -> [u8; COMPARED_BYTES] {
        core::array::from_fn(|index| self.bytes.get(index).copied().unwrap_or(0))
    }

    /// Fails as well if the value goes on further than the fields so far allow.
    fn require(&mut self, field: &FieldInfo, is_consistent: bool) {
        if !is_consistent || self.bytes.len() > self.cursor.max_len {
            self.first_error.get_or_insert(EncodeError::Inconsistent {
                structure: self.structure,
                field: field.name,
            });
        }
    }
}

impl Walker for Encoder<'_> {
    fn number<T: Scalar>(
        &mut self,
        field: &FieldInfo,
        value: Option<&T>,
        when: Option<bool>,
        pieces: usize,
    ) {
        if when == Some(false) {
            return self.require(field, value.is_none());
        }
        let Some(value) = value else {
            self.cursor.skip_number(field, pieces);
            return self.require(field, true);
        };
        let spans = self.cursor.pass_number(field, pieces);
        self.write(field, |bytes| {
            let bits = field.spans.iter().map(|span| span.bit_count).sum();
            let mut rest = stored(*value, bits, field.plus, field.times)
                .ok_or(EncodeError::misfit(T::TYPE_NAME))?;
            for span in spans {
                span.write(bytes, rest);
                rest = rest.checked_shr(span.bit_count).unwrap_or(0);
            }
            // A piece that is switched off reads as zeros.
            (rest == 0)
                .then_some(())
                .ok_or(EncodeError::misfit(T::TYPE_NAME))
        });
    }

    fn part<'a, T: Layout<'a>>(
        &mut self,
        field: &FieldInfo,
        value: Option<&T>,
        when: Option<bool>,
        extent: Extent,
    ) {
        if when == Some(false) {
            return self.require(field, value.is_none());
        }
        let is_fixed = matches!(extent, Extent::Fixed { .. });
        let Some(value) = value else {
            self.cursor.skip_part::<T>(extent);
            // A type that decodes from no bytes would read back as empty, not as absent.
            return self.require(field, is_fixed || T::SIZE > 0);
        };
        let slot = self.cursor.pass_part(extent, value);
        if !is_fixed {
            self.require(field, slot.fits);
        }
        self.write(field, |bytes| {
            if is_fixed && !(slot.fits && slot.len <= value.max_len()) {
                return Err(EncodeError::misfit(T::NAME));
            }
            let bytes = bytes.get_mut(slot.start..).unwrap_or_default();
            value.encode(bytes).map(drop)
        });
    }
}
