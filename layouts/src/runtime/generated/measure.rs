//! The walker that finds a value's length, and whether it is whole.

use super::walk::{Cursor, Extent, Walk, Walker};
use crate::{FieldInfo, Layout, Scalar};

pub struct Measure {
    cursor: Cursor,
    is_complete: bool,
}

#[inline(always)]
pub fn measure<'a, T: Layout<'a> + Walk>(value: &T) -> Measure {
    let mut measure = Measure {
        cursor: Cursor(T::SIZE),
        is_complete: true,
    };
    if !T::IS_FIXED_SIZE {
        value.walk(&mut measure);
    }
    measure
}

impl Measure {
    #[inline(always)]
    pub fn byte_len(&self) -> usize {
        self.cursor.0
    }

    #[inline(always)]
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }
}

impl Walker for Measure {
    #[inline(always)]
    fn number<T: Scalar>(
        &mut self,
        field: &FieldInfo,
        value: Option<&T>,
        when: Option<bool>,
        pieces: usize,
    ) {
        match value {
            Some(_) => _ = self.cursor.pass_number(field, pieces),
            None => self.is_complete &= when != Some(true),
        }
    }

    #[inline(always)]
    fn part<'a, T: Layout<'a>>(
        &mut self,
        _: &FieldInfo,
        value: Option<&T>,
        when: Option<bool>,
        extent: Extent,
    ) {
        let Some(value) = value else {
            self.is_complete &= when != Some(true);
            return;
        };
        let byte_len = value.byte_len();
        self.cursor.pass_part(extent, byte_len);
        let [bytes, items] = extent.amounts(byte_len);
        self.is_complete &= value.is_complete() && bytes.0 >= bytes.1 && items.0 >= items.1;
    }
}
