//! The standard timings that stand for a DMT mode and not for a formula.

use super::dmt::DMT;
use super::row::copy_of;
use crate::{ModeSources, VideoMode};

/// The DMT mode that has these two bytes as its standard timing.
#[inline]
pub(crate) fn dmt_for_standard_code(code: [u8; 2]) -> Option<&'static VideoMode> {
    let code = u16::from_be_bytes(code);
    let index = usize::from(*INDEX.slots.get(slot(code))?);
    let &(listed, _) = CODES.get(index)?;
    INDEX.modes.get(index).filter(|_| listed == code)
}

/// Each code, first byte on top, and its DMT ID.
#[rustfmt::skip]
static CODES: [(u16, u8); COUNT] = [
    (0x3119, 0x02), (0x3140, 0x04), (0x314C, 0x05), (0x314F, 0x06), (0x3159, 0x07), (0x4540, 0x09),
    (0x454C, 0x0A), (0x454F, 0x0B), (0x4559, 0x0C), (0x6140, 0x10), (0x614A, 0x11), (0x614F, 0x12),
    (0x6159, 0x13), (0x714F, 0x15), (0x8100, 0x1C), (0x810F, 0x1D), (0x8119, 0x1E), (0x8140, 0x20),
    (0x8159, 0x21), (0x8180, 0x23), (0x818F, 0x24), (0x8199, 0x25), (0x9040, 0x2A), (0x904F, 0x2B),
    (0x9059, 0x2C), (0x9500, 0x2F), (0x950F, 0x30), (0x9519, 0x31), (0xA940, 0x33), (0xA945, 0x34),
    (0xA94A, 0x35), (0xA94F, 0x36), (0xA959, 0x37), (0xB300, 0x3A), (0xB30F, 0x3B), (0xB319, 0x3C),
    (0xC140, 0x3E), (0xC14F, 0x3F), (0xC940, 0x41), (0xC94F, 0x42), (0xD100, 0x45), (0xD10F, 0x46),
    (0xD119, 0x47), (0xD140, 0x49), (0xD14F, 0x4A), (0xD1C0, 0x52), (0xA9C0, 0x53), (0xE1C0, 0x54),
    (0x81C0, 0x55),
];
const COUNT: usize = 49;

/// A hash whose multiplier gives each of the codes a slot of its own.
const fn slot(code: u16) -> usize {
    let [top, _] = code.wrapping_mul(39).to_be_bytes();
    top as usize
}

struct Index {
    /// For each slot, a place in `CODES` and `modes`.
    slots: [u8; 256],
    modes: [VideoMode; COUNT],
}

#[expect(clippy::indexing_slicing, reason = "evaluated by the compiler")]
static INDEX: Index = {
    const FREE: u8 = u8::MAX;
    let mut slots = [FREE; 256];
    let mut modes = [VideoMode::new(0, 0, 0, false); COUNT];
    let mut index: u8 = 0;
    while (index as usize) < COUNT {
        let (code, id) = CODES[index as usize];
        assert!(slots[slot(code)] == FREE, "two codes share a slot");
        slots[slot(code)] = index;
        modes[index as usize] = copy_of(&DMT, id, ModeSources::STANDARD);
        index += 1;
    }
    Index { slots, modes }
};
