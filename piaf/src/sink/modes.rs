//! The list of modes while it is built, with each timing once.

#[cfg(feature = "alloc")]
use alloc::{collections::BTreeSet, vec::Vec};

#[cfg(feature = "alloc")]
use super::mode_index::digest;
use super::{
    fixed_modes::FixedModes,
    mode_index::{ModeIndex, Probe},
};
use crate::VideoMode;

pub(crate) struct ModeList<'s> {
    store: ModeStore<'s>,
    index: &'s mut ModeIndex,
}

pub(crate) enum ModeStore<'s> {
    Fixed(FixedModes<'s>),
    #[cfg(feature = "alloc")]
    Growable {
        modes: &'s mut Vec<VideoMode>,
        /// The digest and place of each mode that the index has no room for.
        overflow: BTreeSet<(u64, usize)>,
    },
}

impl<'s> ModeList<'s> {
    #[inline]
    pub(crate) fn new(store: ModeStore<'s>, index: &'s mut ModeIndex) -> Self {
        Self { store, index }
    }

    /// Lists a mode that the 128-byte `block` declares, or merges it into its twin.
    #[inline]
    pub(super) fn add(&mut self, mode: &VideoMode, block: u8) {
        match self.probe(mode) {
            Probe::Found(place) => {
                if let Some(listed) = self.store.get_mut(place) {
                    listed.merge(mode);
                }
            }
            Probe::Free(slot) => {
                if let Some(place) = self.store.push(mode, block) {
                    self.index.insert(slot, place);
                }
            }
            Probe::Unknown => self.store.push_unindexed(mode, block),
        }
    }

    pub(super) fn find(&mut self, timing: &VideoMode) -> Option<&mut VideoMode> {
        match self.probe(timing) {
            Probe::Found(place) => self.store.get_mut(place),
            Probe::Free(_) | Probe::Unknown => None,
        }
    }

    #[inline]
    fn probe(&self, timing: &VideoMode) -> Probe {
        match self
            .index
            .probe(timing, |place| self.store.has_at(place, timing))
        {
            Probe::Unknown => self
                .store
                .find_unindexed(timing)
                .map_or(Probe::Unknown, Probe::Found),
            probe => probe,
        }
    }
}

impl ModeStore<'_> {
    #[inline]
    fn has_at(&self, place: usize, timing: &VideoMode) -> bool {
        let listed = match self {
            Self::Fixed(fixed) => fixed.listed().get(place).and_then(Option::as_ref),
            #[cfg(feature = "alloc")]
            Self::Growable { modes, .. } => modes.get(place),
        };
        listed.is_some_and(|listed| listed.same_timing(timing))
    }

    #[inline]
    fn get_mut(&mut self, place: usize) -> Option<&mut VideoMode> {
        match self {
            Self::Fixed(fixed) => fixed.slots.get_mut(place)?.as_mut(),
            #[cfg(feature = "alloc")]
            Self::Growable { modes, .. } => modes.get_mut(place),
        }
    }

    /// Returns the place that the mode got, if any.
    #[inline]
    fn push(&mut self, mode: &VideoMode, block: u8) -> Option<usize> {
        match self {
            Self::Fixed(fixed) => fixed.push(mode, block),
            #[cfg(feature = "alloc")]
            Self::Growable { modes, .. } => {
                let place = modes.len();
                modes.push(*mode);
                modes.last_mut()?.block = block;
                Some(place)
            }
        }
    }

    #[cold]
    fn push_unindexed(&mut self, mode: &VideoMode, block: u8) {
        #[cfg(feature = "alloc")]
        if let Self::Growable { modes, overflow } = self {
            overflow.insert((digest(mode), modes.len()));
        }
        self.push(mode, block);
    }

    #[cold]
    fn find_unindexed(&self, timing: &VideoMode) -> Option<usize> {
        let is_twin = |place: &usize| self.has_at(*place, timing);
        match self {
            Self::Fixed(fixed) => (0..fixed.listed().len()).find(is_twin),
            #[cfg(feature = "alloc")]
            Self::Growable { overflow, .. } => {
                let digest = digest(timing);
                overflow
                    .range((digest, 0)..=(digest, usize::MAX))
                    .map(|(_, place)| *place)
                    .find(is_twin)
            }
        }
    }
}
