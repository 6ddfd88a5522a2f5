//! The walker that writes a value, and refuses one that would read back differently.

use super::walk::{Cursor, Extent, Walk, Walker};
use crate::{
    EncodeError, FieldInfo, Layout, Scalar,
    runtime::{room_for, scalar::stored},
};

struct Encoder<'b> {
    structure: &'static str,
    /// Exactly the bytes that the value takes.
    bytes: &'b mut [u8],
    cursor: Cursor,
    first_error: Option<EncodeError>,
}

pub fn encode<'a, T: Layout<'a> + Walk>(value: &T, bytes: &mut [u8]) -> Result<usize, EncodeError> {
    let bytes = room_for(T::NAME, value.byte_len(), bytes)?;
    let mut encoder = Encoder {
        structure: T::NAME,
        bytes,
        cursor: Cursor(T::SIZE),
        first_error: None,
    };
    value.walk(&mut encoder);
    encoder.first_error.map_or(Ok(encoder.bytes.len()), Err)
}

impl Encoder<'_> {
    fn fail(&mut self, field: &FieldInfo, error: EncodeError) {
        self.first_error
            .get_or_insert(error.within(self.structure, field.name));
    }

    fn require(&mut self, field: &FieldInfo, is_consistent: bool) {
        if !is_consistent {
            self.fail(
                field,
                EncodeError::Inconsistent {
                    structure: self.structure,
                    field: field.name,
                },
            );
        }
    }

    /// A field may be left out if its condition is false, or if the value ends before `end`.
    fn leave_out(&mut self, field: &FieldInfo, when: Option<bool>, end: Cursor) {
        self.require(field, when == Some(false) || self.bytes.len() < end.0);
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
        let Some(value) = value else {
            let mut end = Cursor(0);
            end.pass_number(field, pieces);
            return self.leave_out(field, when, end);
        };
        self.require(field, when != Some(false));
        let spans = self.cursor.pass_number(field, pieces);
        let bits = spans.iter().map(|span| span.bit_count).sum();
        let Some(mut stored) = stored(*value, bits, field.plus, field.times) else {
            return self.fail(field, EncodeError::UNNAMED_MISFIT);
        };
        for span in spans {
            span.write(self.bytes, stored);
            stored = stored.checked_shr(span.bit_count).unwrap_or(0);
        }
    }

    fn part<'a, T: Layout<'a>>(
        &mut self,
        field: &FieldInfo,
        value: Option<&T>,
        when: Option<bool>,
        extent: Extent,
    ) {
        let Some(value) = value else {
            let (start, len) = { self.cursor }.pass_part(extent, T::SIZE.max(1));
            return self.leave_out(field, when, Cursor(start.saturating_add(len)));
        };
        let byte_len = value.byte_len();
        let (start, len) = self.cursor.pass_part(extent, byte_len);
        // A part may fall short of what was announced only if the value ends with it.
        let is_last = self.bytes.len() <= start.saturating_add(len);
        let agrees =
            |(has, announced): (usize, usize)| has == announced || has < announced && is_last;
        self.require(
            field,
            when != Some(false) && extent.amounts(byte_len).into_iter().all(agrees),
        );
        if byte_len != len {
            return self.fail(field, EncodeError::UNNAMED_MISFIT);
        }
        if let Err(error) = value.encode(self.bytes.get_mut(start..).unwrap_or_default()) {
            self.fail(field, error);
        }
    }
}
