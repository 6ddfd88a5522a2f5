//! Where every lifting puts its results, so that one lifting serves both pipelines.

#[cfg(feature = "alloc")]
mod details;
mod fixed_modes;
mod mode_index;
mod modes;
mod warnings;

use core::{fmt, ops::Range};

use piaf_layouts::{Block, Layout, RawBlock, edid::BLOCK_LEN};

#[cfg(feature = "alloc")]
pub(crate) use self::details::{Detail, Details, put};
pub(crate) use self::{
    fixed_modes::{DroppedModes, FixedModes},
    mode_index::ModeIndex,
    modes::{ModeList, ModeStore},
    warnings::{FixedWarnings, Span, WarningStore},
};
use crate::{
    BlockType, DisplayFields, EdidWarning, Frames, ModeSources, VideoMode,
    lift::cta::PendingReferences,
    mode::{ModeError, Timing},
};

/// Without an allocator there are no details, and keeping a block does nothing.
#[cfg(not(feature = "alloc"))]
pub(crate) trait Detail {}

#[cfg(not(feature = "alloc"))]
impl<T> Detail for T {}

/// Takes the modes, warnings and values that a handler or a [`Lift`](crate::Lift) finds.
pub struct Sink<'s> {
    fields: &'s mut DisplayFields,
    modes: ModeList<'s>,
    pub(crate) warnings: WarningStore<'s>,
    /// `None` in the static pipeline.
    #[cfg(feature = "alloc")]
    pub(crate) details: Option<&'s mut Details>,
    pub(crate) pending: PendingReferences,
    frames: Frames<'s>,
    block_types: &'s [BlockType],
    focus: Span,
}

impl<'s> Sink<'s> {
    #[inline]
    pub(crate) fn new(
        frames: Frames<'s>,
        block_types: &'s [BlockType],
        fields: &'s mut DisplayFields,
        modes: ModeList<'s>,
        warnings: WarningStore<'s>,
    ) -> Self {
        Self {
            fields,
            modes,
            warnings,
            #[cfg(feature = "alloc")]
            details: None,
            pending: PendingReferences::default(),
            frames,
            block_types,
            focus: Span::default(),
        }
    }

    /// The fields that both kinds of capabilities have, as lifted so far.
    #[inline]
    pub fn fields(&mut self) -> &mut DisplayFields {
        self.fields
    }

    /// Traces the modes and warnings that follow to these bytes, which are borrowed from the input.
    #[inline]
    pub fn focus(&mut self, bytes: &[u8]) {
        if let Some(span) = self.frames.span_of(bytes) {
            self.focus_on(span);
        }
    }

    /// Adds a mode. If its timing is listed already, its flags are merged into that entry.
    #[inline]
    pub fn add_mode(&mut self, mode: VideoMode) {
        self.add_listed(&mode);
    }

    /// Adds a warning about the bytes in [focus](Self::focus).
    #[cold]
    pub fn warn(&mut self, warning: EdidWarning) {
        self.warnings.push(warning, self.focus);
    }

    /// The whole input.
    #[inline]
    pub fn frames(&self) -> Frames<'s> {
        self.frames
    }

    #[inline]
    pub(crate) fn focus_on(&mut self, span: Range<usize>) {
        self.focus = span.into();
    }

    /// As [`Self::add_mode`], without a copy of a mode that stands in a table.
    pub(crate) fn add_listed(&mut self, mode: &VideoMode) {
        let block = if self.frames.base_block.is_some() {
            self.focus.start() / BLOCK_LEN
        } else {
            0
        };
        self.modes.add(mode, u8::try_from(block).unwrap_or(u8::MAX));
    }

    /// Adds the mode that a timing gives, after `set_flags`, or says why there is none.
    #[inline]
    pub(crate) fn add_timing(
        &mut self,
        timing: &Timing,
        sources: ModeSources,
        set_flags: impl FnOnce(&mut VideoMode),
    ) {
        if let Some(mut mode) = self.checked_mode(timing) {
            mode.sources = sources;
            set_flags(&mut mode);
            self.add_listed(&mode);
        }
    }

    fn checked_mode(&mut self, timing: &Timing) -> Option<VideoMode> {
        let mode = timing.to_mode();
        match mode {
            Ok(_) if timing.porches_overrun() => self.warn(EdidWarning::PorchesOverrunBlanking),
            Ok(_) => {}
            Err(ModeError::RefreshOverflow) => self.warn(EdidWarning::DtdPixelClockOverflow),
            Err(ModeError::Empty | ModeError::TooLarge) => self.warn(EdidWarning::InvalidTiming),
        }
        mode.ok()
    }

    /// Changes the flags of the listed mode that has this timing. Returns whether there is one.
    #[inline]
    pub(crate) fn amend_mode(
        &mut self,
        timing: &VideoMode,
        amend: impl FnOnce(&mut VideoMode),
    ) -> bool {
        self.modes.find(timing).map(amend).is_some()
    }

    /// Focuses on a block, and gives it to the user's lifting if there is one. Returns whether it
    /// is left for the built-in lifting. Every loop over blocks starts with this.
    #[inline]
    pub(crate) fn enter(&mut self, block: &RawBlock<'_>) -> bool {
        self.focus(block.bytes);
        self.block_types.is_empty() || !self.lift_by_user(block)
    }

    #[cold]
    fn lift_by_user(&mut self, block: &RawBlock<'_>) -> bool {
        let own = self.block_types.iter().find(|own| own.lifts(block.key));
        own.map(|own| own.lift(block, self)).is_some()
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
                // Whoever iterates the blocks reports one that is cut.
                if !value.is_complete() && !block.is_cut() {
                    self.warn(EdidWarning::BlockIncomplete(block.key));
                }
                lift(value, self);
            }
            Err(error) => self.warn(EdidWarning::BlockTooShort(error)),
        }
        true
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

impl fmt::Debug for Sink<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sink")
            .field("fields", &self.fields)
            .field("focus", &self.focus)
            .finish_non_exhaustive()
    }
}
