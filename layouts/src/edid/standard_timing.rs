//! Modes given in two bytes or in one bit.

use bitvec::{array::BitArray, order::Msb0};

use crate::{Layout, PaddedText};

/// A mode by its width, shape and rate (E-EDID 1.4). Its `Default` is an unused entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Layout)]
#[layout(unused_if = is_unused)]
#[non_exhaustive]
pub struct StandardTiming {
    /// The width in pixels; 256 or less if the entry is unused.
    #[layout(byte = 0, plus = 31, times = 8)]
    pub width: u16,
    /// The shape, from which the height follows.
    #[layout(byte = 1, bits = 6..=7)]
    pub aspect: StandardAspect,
    /// The refresh rate in Hz.
    #[layout(byte = 1, bits = 0..=5, plus = 60)]
    pub refresh_hz: u8,
}

impl StandardTiming {
    /// The proper way to leave an entry unused: `01 01`.
    pub const UNUSED: Self = Self::new(256, StandardAspect::Ratio16x10, 61);
    /// Two spaces, left over from text.
    const SPACES: Self = Self::new(504, StandardAspect::Ratio16x10, 92);

    /// The entry for a mode. It encodes if the width is a multiple of 8 up to 2288, and the rate
    /// is 60 to 123 Hz.
    pub const fn new(width: u16, aspect: StandardAspect, refresh_hz: u8) -> Self {
        Self {
            width,
            aspect,
            refresh_hz,
        }
    }

    /// Whether it names no mode: it starts with `00` or `01`, or is two spaces.
    #[inline]
    pub fn is_unused(self) -> bool {
        self.width <= Self::UNUSED.width || self == Self::SPACES
    }
}

impl Default for StandardTiming {
    fn default() -> Self {
        Self::UNUSED
    }
}

/// The shape of a standard timing.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
pub enum StandardAspect {
    /// 16:10; before EDID 1.3, 1:1.
    #[default]
    Ratio16x10,
    /// 4:3.
    Ratio4x3,
    /// 5:4.
    Ratio5x4,
    /// 16:9.
    Ratio16x9,
}

/// A descriptor of further standard timings (E-EDID 1.4).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0xFA))]
#[non_exhaustive]
pub struct StandardTimingDescriptor {
    /// The modes.
    #[layout(bytes = 5..=16)]
    pub timings: [StandardTiming; 6],
    /// A line feed.
    #[layout(byte = 17)]
    pub padding: PaddedText<1>,
}

/// The established timings III descriptor (E-EDID 1.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0xF7))]
#[non_exhaustive]
pub struct EstablishedTimings3 {
    /// The version of the descriptor; always 10.
    #[layout(byte = 5)]
    pub version: u8,
    /// A bit for each of 44 DMT modes, from 640x350 at 85 Hz on.
    #[layout(bytes = 6..=11)]
    pub timings: BitArray<[u8; 6], Msb0>,
}

impl Default for EstablishedTimings3 {
    fn default() -> Self {
        Self {
            version: 10,
            timings: BitArray::ZERO,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{SetBits, testing::round_trip};

    #[test]
    fn unused_entries_come_in_several_forms() {
        let bytes = [
            0, 0, 0, 0xFA, 0, 0x81, 0x8F, 1, 1, 0, 0, 1, 0xC0, 0x20, 0x20, 2, 0, 0x0A,
        ];
        let timings = round_trip::<StandardTimingDescriptor>(&bytes).timings;
        assert_eq!(
            timings[0],
            StandardTiming::new(1280, StandardAspect::Ratio5x4, 75)
        );
        assert_eq!(timings[1], StandardTiming::default());
        assert_eq!(
            timings.map(StandardTiming::is_unused),
            [false, true, true, true, true, false]
        );
    }

    #[test]
    fn established_bits_count_from_the_top() {
        let bytes = [
            0, 0, 0, 0xF7, 0, 10, 0x80, 1, 0, 0, 0, 0x10, 0, 0, 0, 0, 0, 0,
        ];
        assert!(
            round_trip::<EstablishedTimings3>(&bytes)
                .timings
                .set_bits()
                .eq([0, 15, 43])
        );
    }
}
