//! A list of modes with fixed room, which keeps the best ones and counts the rest.

use arrayvec::ArrayVec;

use super::mode_index::digest;
use crate::{ModeSources, VideoMode};

pub(crate) struct FixedModes<'s> {
    pub(crate) slots: &'s mut [Option<VideoMode>],

    pub(crate) dropped: &'s mut DroppedModes,
}

/// Counts the timings that were given up, each once as far as its memory goes.
#[derive(Default)]
pub(crate) struct DroppedModes {
    digests: ArrayVec<u32, 96>,
    unremembered: usize,
}

impl DroppedModes {
    pub(crate) fn count(&self) -> usize {
        self.digests.len() + self.unremembered
    }

    pub(super) fn remembers(&self, mode: &VideoMode) -> bool {
        self.digests.contains(&short_digest(mode))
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
fn worth(mode: &VideoMode) -> u8 {
    let singled_out = ModeSources::FORMAT_PREFERENCE | ModeSources::NATIVE_RESOLUTION;
    if mode.preferred || mode.sources.intersects(singled_out) {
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
        let rank = |mode: &VideoMode| (worth(mode), mode.pixel_clock_khz);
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
