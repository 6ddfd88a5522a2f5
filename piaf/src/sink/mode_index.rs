//! Finds a timing in the list of modes without a scan.

use core::hash::{Hash, Hasher};

use crate::VideoMode;

/// A small hash table of the places of the first modes. Real displays list fewer than it holds.
pub(super) struct ModeIndex {
    /// A place in the list plus 1, or 0 for a free slot. Collisions take the next free slot.
    slots: [u8; 256],
}

impl ModeIndex {
    /// Half of the slots stay free, so that searches are short and end.
    pub(super) const CAPACITY: usize = 128;

    pub(super) const EMPTY: Self = Self { slots: [0; 256] };

    /// The slot at which the search for a timing starts: a hash of the numbers that nearly always
    /// tell timings apart. The multiplier keeps the common modes of the tables from colliding.
    #[inline(always)]
    pub(super) fn home_slot(timing: &VideoMode) -> u8 {
        let key = timing
            .refresh_millihertz
            .wrapping_add(timing.h_back_porch.into())
            .wrapping_add(timing.v_back_porch.into());
        let [best_mixed, ..] = key.wrapping_mul(0x990E_9CF3).to_be_bytes();
        best_mixed
    }

    #[inline(always)]
    pub(super) fn place_in(&self, slot: u8) -> Option<usize> {
        usize::from(*self.slots.get(usize::from(slot))?).checked_sub(1)
    }

    /// `place` must be below [`Self::CAPACITY`].
    #[inline(always)]
    pub(super) fn insert(&mut self, slot: u8, place: usize) {
        if let Some(entry) = self.slots.get_mut(usize::from(slot)) {
            [*entry, ..] = (place + 1).to_le_bytes();
        }
    }
}

/// A slower hash of all that makes a timing.
pub(super) fn digest(mode: &VideoMode) -> u64 {
    /// FNV-1a.
    struct Digest(u64);

    impl Hasher for Digest {
        fn write(&mut self, bytes: &[u8]) {
            self.0 = bytes.iter().fold(self.0, |hash, byte| {
                (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01B3)
            });
        }

        fn finish(&self) -> u64 {
            self.0
        }
    }

    let mut digest = Digest(0xCBF2_9CE4_8422_2325);
    (
        mode.width,
        mode.h_front_porch,
        mode.h_sync_width,
        mode.h_back_porch,
        mode.h_border,
    )
        .hash(&mut digest);
    (
        mode.height,
        mode.v_front_porch,
        mode.v_sync_width,
        mode.v_back_porch,
        mode.v_border,
    )
        .hash(&mut digest);
    (
        mode.refresh_millihertz,
        mode.pixel_clock_khz,
        mode.interlaced,
        mode.sync,
        mode.stereo,
    )
        .hash(&mut digest);
    digest.finish()
}
