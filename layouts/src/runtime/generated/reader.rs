//! The input of a generated decoder, and how far it has got.

use super::walk::IsRepeat;
use crate::{BitSpan, DecodeError, Layout};

pub struct Reader<'a> {
    structure: &'static str,
    bytes: &'a [u8],
    /// Where a `next` part starts. After a part that was cut short it is the end of the input, so
    /// that the stump is not taken for the next part.
    end: usize,
}

/// At most the first `len` bytes.
#[inline(always)]
pub fn clip(bytes: &[u8], len: usize) -> &[u8] {
    bytes.get(..len).unwrap_or(bytes)
}

impl<'a> Reader<'a> {
    /// The one length check for all fixed fields.
    #[inline(always)]
    pub fn new(structure: &'static str, bytes: &'a [u8], size: usize) -> Result<Self, DecodeError> {
        if bytes.len() < size {
            return Err(DecodeError::new(structure, size, bytes.len()));
        }
        Ok(Self {
            structure,
            bytes,
            end: size,
        })
    }

    #[inline(always)]
    pub fn bits(&self, span: BitSpan) -> u64 {
        span.read(self.bytes)
    }

    /// Whether an optional field that ends at `end` is there.
    #[inline(always)]
    pub fn reaches(&mut self, end: usize) -> bool {
        self.end = self.end.max(end.min(self.bytes.len()));
        end <= self.bytes.len()
    }

    #[inline(always)]
    pub fn fixed<T: Layout<'a>>(&self, start: usize, end: usize) -> Result<T, DecodeError> {
        T::decode(self.bytes.get(start..end).unwrap_or_default())
    }

    #[inline(always)]
    pub fn flattened<T: Layout<'a>>(&mut self) -> Result<T, DecodeError> {
        self.tail(Some(0), None)
    }

    #[inline(always)]
    pub fn tail<T: Layout<'a>>(
        &mut self,
        start: Option<usize>,
        len: Option<usize>,
    ) -> Result<T, DecodeError> {
        self.part(start, len, |bytes| {
            let part = T::decode(bytes)?;
            let taken = part.is_complete().then(|| part.byte_len());
            Ok((part, taken))
        })
    }

    #[inline(always)]
    pub fn repeat<R: IsRepeat<'a>>(
        &mut self,
        start: Option<usize>,
        len: Option<usize>,
        count: Option<usize>,
        stride: Option<usize>,
    ) -> Result<R, DecodeError> {
        self.part(start, len, |bytes| {
            let items = R::decode_items(bytes, count, stride);
            let is_whole =
                items.is_complete() && count.is_none_or(|count| count == items.item_count());
            let taken = is_whole.then(|| items.byte_len());
            Ok((items, taken))
        })
    }

    /// `decode` returns the part and, if it is whole, the number of bytes it takes.
    #[inline(always)]
    fn part<T>(
        &mut self,
        start: Option<usize>,
        len: Option<usize>,
        decode: impl FnOnce(&'a [u8]) -> Result<(T, Option<usize>), DecodeError>,
    ) -> Result<T, DecodeError> {
        let start = start.unwrap_or(self.end);
        let window = clip(
            self.bytes.get(start..).unwrap_or_default(),
            len.unwrap_or(usize::MAX),
        );
        let decoded = decode(window);
        // A part that does not fill its stated length is not whole either.
        let taken = decoded
            .as_ref()
            .ok()
            .and_then(|(_, taken)| *taken)
            .filter(|taken| len.is_none_or(|len| len == *taken));
        let end = taken.map_or(usize::MAX, |taken| start.saturating_add(taken));
        self.end = self.end.max(end.min(self.bytes.len()));
        decoded.map(|(part, _)| part).map_err(|error| {
            DecodeError::new(
                self.structure,
                start.saturating_add(error.needed),
                start.saturating_add(window.len()).min(self.bytes.len()),
            )
        })
    }
}
