//! Finds a timing in the list of modes without a scan.

use core::hash::{Hash, Hasher};

use crate::VideoMode;

/// A small hash table of the places of the first modes. Real displays list fewer than it holds.
pub(crate) struct ModeIndex {
    /// A place in the list plus 1, or 0 for a free slot. Collisions take the next free slot.
    slots: [u8; 256],
    len: u8,
}

/// The outcome of a search.
pub(super) enum Probe {
    Found(usize),
    /// The timing is new, and this slot is free for it.
    Free(u8),
    /// The timing is not among those that the table holds, and the table is full.
    Unknown,
}

impl ModeIndex {
    /// Half of the slots, which keeps the runs short.
    const CAPACITY: u8 = 128;

    #[inline]
    pub(crate) const fn new() -> Self {
        Self {
            slots: [0; 256],
            len: 0,
        }
    }

    /// `is_match` tells whether the mode at a place has the timing.
    #[inline]
    pub(super) fn probe(&self, timing: &VideoMode, is_match: impl Fn(usize) -> bool) -> Probe {
        let mut slot = home_slot(timing);
        // This ends, since half of the slots stay free.
        while let Some(place) = self
            .slots
            .get(usize::from(slot))
            .and_then(|entry| entry.checked_sub(1))
        {
            if is_match(place.into()) {
                return Probe::Found(place.into());
            }
            slot = slot.wrapping_add(1);
        }
        if self.len < Self::CAPACITY {
            Probe::Free(slot)
        } else {
            Probe::Unknown
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, slot: u8, place: usize) {
        match (
            u8::try_from(place + 1),
            self.slots.get_mut(usize::from(slot)),
        ) {
            (Ok(entry), Some(slot)) => {
                *slot = entry;
                self.len += 1;
            }
            _ => self.len = Self::CAPACITY,
        }
    }
}

/// A quick hash of the two numbers that nearly always tell timings apart.
#[inline]
fn home_slot(timing: &VideoMode) -> u8 {
    let key = timing.refresh_millihertz ^ timing.pixel_clock_khz.unwrap_or(0).rotate_left(11);
    let [best_mixed, ..] = key.wrapping_mul(0x9E37_79B1).to_be_bytes();
    best_mixed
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
