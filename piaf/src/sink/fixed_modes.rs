//! A list of modes with fixed room, which keeps the best ones and counts the rest.

use arrayvec::ArrayVec;

use super::mode_index::digest;
use crate::{
    Frames, ModeSources, VideoMode,
    lift::cta::{each_preference, referenced_native_mode},
};

pub(crate) struct FixedModes<'s> {
    pub(crate) slots: &'s mut [Option<VideoMode>],

    pub(crate) dropped: &'s mut DroppedModes,
    pub(crate) frames: &'s Frames<'s>,
}

/// Counts the timings that were given up, each once as far as its memory goes.
#[derive(Default)]
pub(crate) struct DroppedModes {
    digests: ArrayVec<u32, 96>,
    unremembered: usize,
    /// Looked up when the list is first full.
    references: Option<References>,
}

/// The digests of the modes that CTA blocks point at. They are flagged only in the end, and a full
/// list must not give them up in the meantime.
struct References {
    native: Option<u32>,
    preferences: ArrayVec<u32, 32>,
}

impl References {
    fn new(frames: Frames<'_>) -> Self {
        let mut preferences = ArrayVec::new();
        each_preference(frames, |mode| _ = preferences.try_push(short_digest(mode)));
        Self {
            native: referenced_native_mode(frames).as_ref().map(short_digest),
            preferences,
        }
    }

    /// The native mode, and the first preference that is among `modes`.
    fn singled_out<'m>(
        &self,
        modes: &(impl Iterator<Item = &'m VideoMode> + Clone),
    ) -> [Option<u32>; 2] {
        let is_listed = |digest: &u32| modes.clone().any(|mode| short_digest(mode) == *digest);
        [
            self.native,
            self.preferences.iter().copied().find(is_listed),
        ]
    }
}

impl DroppedModes {
    pub(crate) fn count(&self) -> usize {
        self.digests.len() + self.unremembered
    }

    fn add(&mut self, mode: &VideoMode) {
        let digest = short_digest(mode);
        if !self.digests.contains(&digest) && self.digests.try_push(digest).is_err() {
            self.unremembered += 1;
        }
    }

    fn take_back(&mut self, mode: &VideoMode) {
        if let Some(index) = self
            .digests
            .iter()
            .position(|digest| *digest == short_digest(mode))
        {
            self.digests.swap_pop(index);
        }
    }
}

#[expect(
    clippy::cast_possible_truncation,
    reason = "half of the bits are enough for so few"
)]
fn short_digest(mode: &VideoMode) -> u32 {
    digest(mode) as u32
}

/// The higher, the later it is given up.
fn worth(mode: &VideoMode, singled_out: [Option<u32>; 2]) -> u8 {
    if singled_out
        .into_iter()
        .flatten()
        .any(|digest| digest == short_digest(mode))
    {
        4
    } else if mode.preferred {
        3
    } else if mode.sources.intersects(ModeSources::DETAILED) {
        2
    } else {
        // A display spells out a formula's parameters, or a handler a whole mode, for a reason.
        (mode.native
            || mode.sources.is_empty()
            || mode.sources.contains(ModeSources::DISPLAYID_FORMULA))
        .into()
    }
}

impl FixedModes<'_> {
    /// Gives up the mode that is worth least, and of equals the slowest, which may be the new one.
    pub(super) fn displace(&mut self, mode: &VideoMode) {
        let singled_out = self
            .dropped
            .references
            .get_or_insert_with(|| References::new(*self.frames))
            .singled_out(&self.slots.iter().flatten().chain([mode]));
        let rank = |mode: &VideoMode| (worth(mode, singled_out), mode.pixel_clock_khz);
        let least = self
            .slots
            .iter_mut()
            .flatten()
            .min_by_key(|listed| rank(listed));
        let Some(listed) = least.filter(|listed| rank(listed) < rank(mode)) else {
            return self.dropped.add(mode);
        };
        self.dropped.take_back(mode);
        self.dropped.add(listed);
        *listed = *mode;
    }
}
