//! The walker that finds a value's length, and whether it is whole.

use super::{
    cursor::Cursor,
    walk::{Extent, Walk, Walker},
};
use crate::{FieldInfo, Layout, Scalar};

pub struct Measure {
    cursor: Cursor,
    is_complete: bool,
}

#[inline(always)]
pub fn measure<'a, T: Layout<'a> + Walk>(value: &T, needs_max_len: bool) -> Measure {
    let mut measure = Measure {
        cursor: Cursor::new(T::SIZE),
        is_complete: true,
    };
    if !needs_max_len {
        measure.cursor.max_len = 0;
    }
    if !T::IS_RIGID {
        value.walk(&mut measure);
    }
    measure
}

impl Measure {
    #[inline(always)]
    pub fn byte_len(&self) -> usize {
        self.cursor.end
    }

    #[inline(always)]
    pub fn max_len(&self) -> usize {
        self.cursor.max_len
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
        if value.is_some() {
            self.cursor.pass_number(field, pieces);
        } else if when != Some(false) {
            self.cursor.skip_number(field, pieces);
            self.is_complete &= when.is_none();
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
        if let Some(value) = value {
            self.is_complete &= self.cursor.pass_part(extent, value).is_complete;
        } else if when != Some(false) {
            self.cursor.skip_part::<T>(extent);
            self.is_complete &=
                when.is_none() && !matches!(extent, Extent::Tail { len: Some(1..), .. });
        }
    }
}
