//! The steps that every block goes through: the user's lifting, decoding, warnings, the details.

use piaf_layouts::{Block, DecodeError, Layout, RawBlock};

#[cfg(feature = "alloc")]
use super::Detail;
use super::Sink;
use crate::EdidWarning;

/// Without an allocator there are no details, and keeping a block does nothing.
#[cfg(not(feature = "alloc"))]
pub(crate) trait Detail {}

#[cfg(not(feature = "alloc"))]
impl<T> Detail for T {}

impl Sink<'_> {
    /// Focuses on a block, and gives it to the user's lifting if there is one. Returns whether it
    /// is left for the built-in lifting. Every loop over blocks starts with this.
    ///
    /// The block must lie in the same 128 bytes as the focus so far.
    #[inline]
    pub(crate) fn enter(&mut self, block: &RawBlock<'_>) -> bool {
        (self.focus.address, self.focus.len) = (block.bytes.as_ptr().addr(), block.bytes.len());
        self.block_types.is_empty() || !self.lift_by_user(*block)
    }

    #[cold]
    fn lift_by_user(&mut self, block: RawBlock<'_>) -> bool {
        let own = self.block_types.iter().find(|own| own.lifts(block.key));
        let focus = self.focus;
        let is_lifted = own.map(|own| own.lift(&block, self)).is_some();
        self.focus = focus;
        is_lifted
    }

    /// If the block is a `T`: decodes it, warns of what is missing, lifts what is there, and
    /// returns true. A chain of these with `||` is a dispatch.
    #[inline]
    pub(crate) fn lift<'a, T: Layout<'a> + Block>(
        &mut self,
        block: &RawBlock<'a>,
        lift: impl FnOnce(T, &mut Self),
    ) -> bool {
        let Some(decoded) = block.decode::<T>() else {
            return false;
        };
        match decoded {
            Ok(value) => {
                if !value.is_complete() {
                    self.warn_incomplete(block);
                }
                lift(value, self);
            }
            Err(error) => self.skip_too_short(block, error.structure, error.needed, error.found),
        }
        true
    }

    #[cold]
    #[inline(never)]
    fn warn_incomplete(&mut self, block: &RawBlock<'_>) {
        // Whoever iterates the blocks reports one that is cut.
        if !block.is_cut() {
            self.warn(EdidWarning::BlockIncomplete(block.key));
        }
    }

    /// It takes the error in parts, which keeps each of its many calls short.
    #[cold]
    #[inline(never)]
    fn skip_too_short(
        &mut self,
        block: &RawBlock<'_>,
        structure: &'static str,
        needed: usize,
        found: usize,
    ) {
        self.skipped_blocks += 1;
        self.keep(block);
        self.warn(EdidWarning::BlockTooShort(DecodeError::new(
            structure, needed, found,
        )));
    }

    /// As [`Self::lift`], and then adds the block to the details.
    #[inline]
    pub(crate) fn lift_and_keep<'a, T: Layout<'a> + Block + Detail + Copy>(
        &mut self,
        block: &RawBlock<'a>,
        lift: impl FnOnce(T, &mut Self),
    ) -> bool {
        self.lift(block, |decoded: T, sink| {
            lift(decoded, sink);
            if !sink.keep(&decoded) {
                sink.keep(block);
            }
        })
    }

    /// The same for a block that has nothing but details. Both pipelines raise its warnings.
    #[inline]
    pub(crate) fn lift_to_keep<'a, T: Layout<'a> + Block + Detail + Copy>(
        &mut self,
        block: &RawBlock<'a>,
    ) -> bool {
        self.lift_and_keep(block, |_: T, _| {})
    }

    /// Keeps the bytes of a block that has no lifting, and warns if it is too short a `Vendor` block.
    pub(crate) fn keep_other<'a, Vendor: Layout<'a> + Block>(&mut self, block: &RawBlock<'a>) {
        if !self.lift(block, |_: Vendor, sink| _ = sink.keep(block)) {
            self.keep(block);
        }
    }

    /// Adds to the details, if this is the dynamic pipeline. Returns false if it found no place.
    #[inline]
    #[cfg_attr(
        not(feature = "alloc"),
        expect(
            unused_variables,
            clippy::unused_self,
            reason = "one signature for all tiers"
        )
    )]
    pub(crate) fn keep(&mut self, detail: &impl Detail) -> bool {
        #[cfg(feature = "alloc")]
        if let Some(details) = &mut self.details {
            return detail.add_to(details);
        }
        true
    }
}
