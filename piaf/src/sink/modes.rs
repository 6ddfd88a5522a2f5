//! The list of modes while it is built, with each timing once.

#[cfg(feature = "alloc")]
use alloc::{collections::BTreeSet, vec::Vec};

#[cfg(feature = "alloc")]
use super::mode_index::digest;
use super::{fixed_modes::FixedModes, mode_index::ModeIndex};
use crate::{ModeSources, VideoMode};

pub(crate) struct ModeList<'s> {
    store: ModeStore<'s>,
    len: usize,
    /// The first modes are in the index: this many, which the store has room for too.
    indexed_room: usize,
    index: ModeIndex,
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
    pub(crate) fn new(store: ModeStore<'s>) -> Self {
        let indexed_room = match &store {
            ModeStore::Fixed(fixed) => fixed.slots.len().min(ModeIndex::CAPACITY),
            #[cfg(feature = "alloc")]
            ModeStore::Growable { .. } => ModeIndex::CAPACITY,
        };
        Self {
            store,
            len: 0,
            indexed_room,
            index: ModeIndex::EMPTY,
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// Lists a mode that the 128-byte `block` declares in `sources`, or merges it into its twin.
    #[inline(always)]
    pub(super) fn add(&mut self, mode: &VideoMode, sources: ModeSources, block: u8) {
        let slot = ModeIndex::home_slot(mode);
        // A free home slot proves that the timing is new.
        if self.index.place_in(slot).is_none() && self.len < self.indexed_room {
            self.push_indexed(slot, mode, sources, block);
        } else {
            self.add_after_search(slot, mode, sources, block);
        }
    }

    #[inline(always)]
    fn push_indexed(&mut self, slot: u8, mode: &VideoMode, sources: ModeSources, block: u8) {
        let place = self.len;
        self.len = place + 1;
        self.index.insert(slot, place);
        // Copying the mode whole and then setting two fields is quicker than building it by field.
        if let Some(listed) = self.store.put(place, mode) {
            (listed.sources, listed.block) = (sources, block);
        }
    }

    /// Nearly always, the twin is in the home slot.
    #[inline(never)]
    fn add_after_search(&mut self, slot: u8, mode: &VideoMode, sources: ModeSources, block: u8) {
        match self
            .index
            .place_in(slot)
            .and_then(|place| self.store.get_mut(place))
        {
            Some(listed) if listed.same_timing(mode) => listed.merge(mode, sources),
            _ => self.add_after_long_search(mode, sources, block),
        }
    }

    #[cold]
    #[inline(never)]
    fn add_after_long_search(&mut self, mode: &VideoMode, sources: ModeSources, block: u8) {
        match self.search(mode) {
            Ok(place) => self
                .store
                .get_mut(place)
                .into_iter()
                .for_each(|listed| listed.merge(mode, sources)),
            Err(slot) if self.len < self.indexed_room => {
                self.push_indexed(slot, mode, sources, block);
            }
            Err(_) => {
                let mut mode = *mode;
                (mode.sources, mode.block) = (sources, block);
                self.len += usize::from(self.store.push_unindexed(self.len, &mode));
            }
        }
    }

    pub(super) fn find(&mut self, timing: &VideoMode) -> Option<&mut VideoMode> {
        let place = self.search(timing).ok()?;
        self.store.get_mut(place)
    }

    /// The place of the timing, or else the slot that is free for it.
    #[inline(never)]
    fn search(&self, timing: &VideoMode) -> Result<usize, u8> {
        let mut slot = ModeIndex::home_slot(timing);
        while let Some(place) = self.index.place_in(slot) {
            if self.store.has_at(place, timing) {
                return Ok(place);
            }
            slot = slot.wrapping_add(1);
        }
        let has_unindexed = self.len >= self.indexed_room;
        has_unindexed
            .then(|| self.store.find_unindexed(self.len, timing))
            .flatten()
            .ok_or(slot)
    }
}

impl ModeStore<'_> {
    #[inline(never)]
    fn has_at(&self, place: usize, timing: &VideoMode) -> bool {
        let listed = match self {
            Self::Fixed(fixed) => fixed.slots.get(place).and_then(Option::as_ref),
            #[cfg(feature = "alloc")]
            Self::Growable { modes, .. } => modes.get(place),
        };
        listed.is_some_and(|listed| listed.same_timing(timing))
    }

    #[inline(always)]
    fn get_mut(&mut self, place: usize) -> Option<&mut VideoMode> {
        match self {
            Self::Fixed(fixed) => fixed.slots.get_mut(place)?.as_mut(),
            #[cfg(feature = "alloc")]
            Self::Growable { modes, .. } => modes.get_mut(place),
        }
    }

    /// Appends a mode at `place`, the end of the list, if there is room.
    #[inline(always)]
    fn put(&mut self, place: usize, mode: &VideoMode) -> Option<&mut VideoMode> {
        match self {
            Self::Fixed(fixed) => Some(fixed.slots.get_mut(place)?.insert(*mode)),
            #[cfg(feature = "alloc")]
            Self::Growable { modes, .. } => {
                modes.extend_from_slice(core::slice::from_ref(mode));
                modes.last_mut()
            }
        }
    }

    /// Returns whether the list has grown.
    fn push_unindexed(&mut self, place: usize, mode: &VideoMode) -> bool {
        let has_grown = self.put(place, mode).is_some();
        match self {
            Self::Fixed(_) if has_grown => {}
            Self::Fixed(fixed) => fixed.displace(mode),
            #[cfg(feature = "alloc")]
            Self::Growable { overflow, .. } => _ = overflow.insert((digest(mode), place)),
        }
        has_grown
    }

    fn find_unindexed(&self, len: usize, timing: &VideoMode) -> Option<usize> {
        let is_twin = |place: &usize| self.has_at(*place, timing);
        match self {
            Self::Fixed(_) => (0..len).find(is_twin),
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
