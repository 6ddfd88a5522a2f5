//! Where every lifting puts its results, so that one lifting serves both pipelines.

mod blocks;
#[cfg(feature = "alloc")]
mod details;
mod fixed_modes;
mod mode_index;
mod modes;
mod warnings;

use core::fmt;

#[cfg(feature = "alloc")]
pub(crate) use self::details::{Detail, Details, put};
use self::modes::ModeList;
pub(crate) use self::{
    fixed_modes::{DroppedModes, FixedModes},
    modes::ModeStore,
    warnings::{FixedWarnings, Span, WarningStore},
};
use crate::{
    BlockType, DisplayFields, EdidWarning, Frames, ModeSources, VideoMode,
    lift::cta::PendingReferences,
    mode::{Declaration, ModeError, Timing},
};

/// Takes the modes, warnings and values that a handler or a [`Lift`](crate::Lift) finds.
pub struct Sink<'s> {
    fields: &'s mut DisplayFields,
    pub(crate) modes: ModeList<'s>,
    pub(crate) warnings: WarningStore<'s>,
    /// `None` in the static pipeline.
    #[cfg(feature = "alloc")]
    pub(crate) details: Option<&'s mut Details>,
    pub(crate) pending: PendingReferences,
    /// The number of blocks that were too short to decode.
    pub(crate) skipped_blocks: usize,
    frames: Frames<'s>,
    block_types: &'s [BlockType],
    focus: Focus,
}

/// The bytes that modes and warnings are traced to. Their offsets are only worked out for a warning.
#[derive(Debug, Clone, Copy, Default)]
struct Focus {
    address: usize,
    len: usize,
    /// The number of the 128-byte block that they lie in.
    block: u8,
}

impl<'s> Sink<'s> {
    #[inline(always)]
    pub(crate) fn new(
        frames: Frames<'s>,
        block_types: &'s [BlockType],
        fields: &'s mut DisplayFields,
        modes: ModeStore<'s>,
        warnings: WarningStore<'s>,
    ) -> Self {
        Self {
            fields,
            modes: ModeList::new(modes),
            warnings,
            #[cfg(feature = "alloc")]
            details: None,
            pending: PendingReferences::default(),
            skipped_blocks: 0,
            frames,
            block_types,
            focus: Focus::default(),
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
        self.focus = Focus {
            address: bytes.as_ptr().addr(),
            len: bytes.len(),
            block: self.frames.block_number(bytes),
        };
    }

    /// Adds a mode. If its timing is listed already, its flags are merged into that entry.
    #[inline]
    pub fn add_mode(&mut self, mode: VideoMode) {
        self.add_declared(&mode);
    }

    /// Adds a warning about the bytes in [focus](Self::focus).
    #[cold]
    #[inline(never)]
    pub fn warn(&mut self, warning: EdidWarning) {
        self.warnings.push(warning, self.focus_span());
    }

    /// The whole input.
    #[inline]
    pub fn frames(&self) -> Frames<'s> {
        self.frames
    }

    fn focus_span(&self) -> Span {
        self.frames
            .span_at(self.focus.address, self.focus.len)
            .unwrap_or_default()
            .into()
    }

    /// Adds a mode of a table, which the display declares in `sources`. It is inlined, for loops
    /// over many.
    #[inline(always)]
    pub(crate) fn add_listed(&mut self, mode: &VideoMode, sources: ModeSources) {
        self.modes.add(mode, sources, self.focus.block);
    }

    /// As [`Self::add_mode`], without a copy.
    #[inline(never)]
    pub(crate) fn add_declared(&mut self, mode: &VideoMode) {
        self.add_listed(mode, mode.sources);
    }

    /// Adds the mode that a timing gives, or says why there is none. Returns whether there is one.
    #[inline(never)]
    pub(crate) fn add_timing(&mut self, timing: &Timing, declaration: Declaration) -> bool {
        let mode = match timing.to_mode() {
            Ok(mode) => mode,
            Err(error) => {
                self.warn(match error {
                    ModeError::RefreshOverflow => EdidWarning::DtdPixelClockOverflow,
                    ModeError::Empty | ModeError::TooLarge => EdidWarning::InvalidTiming,
                });
                return false;
            }
        };
        if timing.porches_overrun() {
            self.warn(EdidWarning::PorchesOverrunBlanking);
        }
        self.add_declared(&declaration.apply_to(mode));
        true
    }

    /// Changes the flags of the listed mode that has this timing. Returns whether there is one.
    pub(crate) fn amend_mode(
        &mut self,
        timing: &VideoMode,
        amend: impl FnOnce(&mut VideoMode),
    ) -> bool {
        self.modes.find(timing).map(amend).is_some()
    }
}

impl fmt::Debug for Sink<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sink")
            .field("fields", &self.fields)
            .field("focus", &self.focus_span())
            .finish_non_exhaustive()
    }
}
