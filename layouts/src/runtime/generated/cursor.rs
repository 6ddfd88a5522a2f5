//! Where each field of a value lies on the wire. It mirrors what `Reader` does when decoding.

use super::walk::Extent;
use crate::{BitSpan, FieldInfo, Layout};

#[derive(Clone, Copy)]
pub(super) struct Cursor {
    /// The offset after the last byte that the fields so far take.
    pub(super) end: usize,
    /// Where a `next` part starts. `None` after a part that is cut short and has no stated length.
    next: Option<usize>,
    /// The longest input in which the fields so far read back as they are. In a longer one, an
    /// absent field appears or an open-ended part grows.
    pub(super) max_len: usize,
}

/// The place of a part that is there.
pub(super) struct Slot {
    pub(super) start: usize,
    /// The bytes that it takes, with its padding.
    pub(super) len: usize,
    /// Whether it has all that is announced.
    pub(super) is_complete: bool,
    /// Whether its size suits the place.
    pub(super) fits: bool,
}

impl Cursor {
    #[inline(always)]
    pub(super) const fn new(size: usize) -> Self {
        Self {
            end: size,
            next: Some(size),
            max_len: usize::MAX,
        }
    }

    /// Steps over a number, and returns the pieces in use.
    #[inline(always)]
    pub(super) fn pass_number(&mut self, field: &FieldInfo, pieces: usize) -> &'static [BitSpan] {
        let (spans, end) = number_place(field, pieces);
        self.end = self.end.max(end);
        self.reserve(end);
        spans
    }

    /// Steps over the place of a number that the input did not reach.
    #[inline(always)]
    pub(super) fn skip_number(&mut self, field: &FieldInfo, pieces: usize) {
        let (_, end) = number_place(field, pieces);
        self.reserve(end);
        self.limit(end.saturating_sub(1));
    }

    #[inline(always)]
    pub(super) fn pass_part<'a, T: Layout<'a>>(&mut self, extent: Extent, part: &T) -> Slot {
        let (own_len, (known_start, window)) = (part.byte_len(), self.place(extent));
        // Finding it takes a pass over a list, which is left out where nothing depends on it.
        let is_asked = self.max_len != 0 || window.is_some_and(|window| window != own_len);
        let max_len = if is_asked { part.max_len() } else { 0 };
        let start = known_start.unwrap_or(self.end);
        let len = match (extent, window) {
            (Extent::Fixed { len, .. }, _) => len,
            // A part that ends by itself is padded to its stated length.
            (_, Some(window)) if max_len == usize::MAX => window,
            _ => own_len,
        };
        let (items, announced_items) = extent.items();
        let is_complete =
            part.is_complete() && items >= announced_items && window.is_none_or(|n| len >= n);

        if len > 0 {
            self.end = self.end.max(start.saturating_add(len));
        }
        if known_start.is_some() && window.is_none_or(|window| window > max_len) {
            self.limit(start.saturating_add(max_len));
        }
        match window.or(is_complete.then_some(len)) {
            Some(len) => self.reserve(start.saturating_add(len)),
            None => self.next = None,
        }
        let room = known_start.map_or(Some(0), |_| window);
        Slot {
            start,
            len,
            is_complete,
            fits: items <= announced_items && room.is_none_or(|room| own_len <= room),
        }
    }

    /// Steps over the place of a part that the input did not hold.
    #[inline(always)]
    pub(super) fn skip_part<'a, T: Layout<'a>>(&mut self, extent: Extent) {
        let (Some(start), window) = self.place(extent) else {
            return;
        };
        let least_len = match window {
            Some(window) if window < T::SIZE => None,
            Some(window) if T::IS_FIXED_SIZE || matches!(extent, Extent::Fixed { .. }) => {
                Some(window)
            }
            _ => Some(T::SIZE),
        };
        if let Some(least_len) = least_len {
            self.limit(start.saturating_add(least_len).saturating_sub(1));
        }
        match window {
            Some(window) => self.reserve(start.saturating_add(window)),
            None => self.next = None,
        }
    }

    /// A part's start, and its length if that is stated.
    #[inline(always)]
    fn place(&self, extent: Extent) -> (Option<usize>, Option<usize>) {
        match extent {
            Extent::Fixed { start, len } => (Some(start), Some(len)),
            Extent::Flattened => (Some(0), None),
            Extent::Tail { start, len, .. } => (start.or(self.next), len),
        }
    }

    #[inline(always)]
    fn reserve(&mut self, end: usize) {
        self.next = self.next.map(|next| next.max(end));
    }

    #[inline(always)]
    fn limit(&mut self, max_len: usize) {
        self.max_len = self.max_len.min(max_len);
    }
}

/// The first `pieces` spans of a number, and the offset after them.
#[inline(always)]
fn number_place(field: &FieldInfo, pieces: usize) -> (&'static [BitSpan], usize) {
    let spans = field.spans.get(..pieces).unwrap_or_default();
    let end = spans.iter().fold(0, |end, span| span.bytes().end.max(end));
    (spans, end)
}
