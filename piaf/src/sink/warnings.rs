//! Keeps warnings, and the place of each.

#[cfg(feature = "alloc")]
use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;

#[cfg(feature = "alloc")]
use crate::InlineList;
use crate::{
    EdidWarning, ParseWarning,
    warning::{MAX_WARNINGS, as_ours},
};

/// A range of offsets that is small and `Copy`. Offsets past 4 GiB saturate.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    #[inline]
    pub(crate) fn start(self) -> usize {
        self.start as usize
    }

    pub(crate) fn to_range(self) -> Range<usize> {
        self.start()..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    #[inline]
    fn from(range: Range<usize>) -> Self {
        let narrow = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Self {
            start: narrow(range.start),
            end: narrow(range.end),
        }
    }
}

pub(crate) struct FixedWarnings<'s> {
    pub(crate) warnings: &'s mut [Option<EdidWarning>; MAX_WARNINGS],
    pub(crate) spans: &'s mut [Span; MAX_WARNINGS],
    /// The number raised, kept or not.
    pub(crate) raised: &'s mut usize,
}

pub(crate) enum WarningStore<'s> {
    Fixed(FixedWarnings<'s>),
    #[cfg(feature = "alloc")]
    Growable {
        warnings: &'s mut Vec<ParseWarning>,
        spans: &'s mut InlineList<Span, 4>,
    },
}

impl WarningStore<'_> {
    pub(crate) fn push(&mut self, warning: EdidWarning, span: Span) {
        match self {
            Self::Fixed(fixed) => {
                if let (Some(slot), Some(span_slot)) = (
                    fixed.warnings.get_mut(*fixed.raised),
                    fixed.spans.get_mut(*fixed.raised),
                ) {
                    (*slot, *span_slot) = (Some(warning), span);
                }
                *fixed.raised += 1;
            }
            #[cfg(feature = "alloc")]
            Self::Growable { .. } => self.push_shared(&(Arc::new(warning) as ParseWarning), span),
        }
    }

    /// Passes on a warning that the parser holds too.
    pub(crate) fn push_shared(&mut self, warning: &ParseWarning, span: Span) {
        match self {
            Self::Fixed(_) => self.push(
                as_ours(warning)
                    .copied()
                    .unwrap_or(EdidWarning::Custom("a warning of another type")),
                span,
            ),
            #[cfg(feature = "alloc")]
            Self::Growable { warnings, spans } => {
                warnings.push(Arc::clone(warning));
                spans.push(span);
            }
        }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn push_custom<E: core::error::Error + Send + Sync + 'static>(
        &mut self,
        error: E,
        span: Span,
    ) {
        match self {
            Self::Fixed(_) => self.push(EdidWarning::Custom(core::any::type_name::<E>()), span),
            Self::Growable { .. } => self.push_shared(&(Arc::new(error) as ParseWarning), span),
        }
    }
}
