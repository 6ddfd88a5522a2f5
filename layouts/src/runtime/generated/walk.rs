//! How a struct shows its fields to the code that measures, encodes or reflects it.

use crate::{BitSpan, FieldInfo, Layout, Repeat, Scalar};

pub trait Walk {
    fn walk(&self, walker: &mut impl Walker);
}

/// In each method, `when` is the value of the field's condition, if it has one.
pub trait Walker {
    /// A number in the first `pieces` of the field's spans.
    fn number<T: Scalar>(
        &mut self,
        field: &FieldInfo,
        value: Option<&T>,
        when: Option<bool>,
        pieces: usize,
    );

    fn part<'a, T: Layout<'a>>(
        &mut self,
        field: &FieldInfo,
        value: Option<&T>,
        when: Option<bool>,
        extent: Extent,
    );

    #[inline(always)]
    fn repeat<'a, R: IsRepeat<'a>>(
        &mut self,
        field: &FieldInfo,
        value: Option<&R>,
        when: Option<bool>,
        (start, len): (Option<usize>, Option<usize>),
        count: Option<usize>,
        stride: Option<usize>,
    ) {
        let counts = value.map(R::item_count).zip(count);
        let spaced = value.map(|items| items.with_stride(stride));
        self.part(
            field,
            spaced.as_ref(),
            when,
            Extent::Tail { start, len, counts },
        );
    }
}

#[derive(Clone, Copy)]
pub enum Extent {
    Fixed {
        start: usize,
        len: usize,
    },
    Flattened,
    /// `counts` has the number of items there are, and the number announced.
    Tail {
        start: Option<usize>,
        len: Option<usize>,
        counts: Option<(usize, usize)>,
    },
}

impl Extent {
    #[inline(always)]
    pub const fn tail(start: Option<usize>, len: Option<usize>) -> Self {
        Self::Tail {
            start,
            len,
            counts: None,
        }
    }

    /// What a part of `byte_len` bytes has, and what was announced, in bytes and in items.
    #[inline(always)]
    pub(super) fn amounts(self, byte_len: usize) -> [(usize, usize); 2] {
        match self {
            Self::Tail { len, counts, .. } => [
                (byte_len, len.unwrap_or(byte_len)),
                counts.unwrap_or_default(),
            ],
            Self::Fixed { .. } | Self::Flattened => [(0, 0); 2],
        }
    }
}

/// The end of the parts seen so far, which is where a `next` part starts.
#[derive(Clone, Copy)]
pub(super) struct Cursor(pub(super) usize);

impl Cursor {
    /// Steps over a number, and returns the pieces in use.
    #[inline(always)]
    pub(super) fn pass_number(&mut self, field: &FieldInfo, pieces: usize) -> &'static [BitSpan] {
        let spans = field.spans.get(..pieces).unwrap_or_default();
        self.0 = spans
            .iter()
            .fold(self.0, |end, span| end.max(span.bytes().end));
        spans
    }

    /// Steps over a part of `byte_len` bytes, and returns its start and length.
    #[inline(always)]
    pub(super) fn pass_part(&mut self, extent: Extent, byte_len: usize) -> (usize, usize) {
        let (start, len) = match extent {
            Extent::Fixed { start, len } => (start, len),
            Extent::Flattened => (0, byte_len),
            Extent::Tail { start, .. } => (start.unwrap_or(self.0), byte_len),
        };
        if len > 0 {
            self.0 = self.0.max(start.saturating_add(len));
        }
        (start, len)
    }
}

#[diagnostic::on_unimplemented(
    message = "`count` and `stride` need a `Repeat`, not `{Self}`",
    note = "for bytes or text, use `len`"
)]
pub trait IsRepeat<'a>: Layout<'a> {
    fn decode_items(bytes: &'a [u8], count: Option<usize>, stride: Option<usize>) -> Self;
    fn item_count(&self) -> usize;
    fn with_stride(&self, stride: Option<usize>) -> Self;
}

impl<'a, T: Layout<'a> + Clone> IsRepeat<'a> for Repeat<'a, T> {
    #[inline]
    fn decode_items(bytes: &'a [u8], count: Option<usize>, stride: Option<usize>) -> Self {
        Self::from_wire(bytes, count, stride)
    }

    #[inline]
    fn item_count(&self) -> usize {
        self.len()
    }

    #[inline]
    fn with_stride(&self, stride: Option<usize>) -> Self {
        self.spaced(stride)
    }
}
