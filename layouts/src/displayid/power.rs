//! The delays that a panel needs when it is switched on and off.

use crate::Layout;

/// Interface power sequencing (DisplayID 1.3, tag 0x0D).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x0D))]
#[non_exhaustive]
pub struct PowerSequencingBlock {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The delays.
    #[layout(bytes = 3..=8)]
    pub delays: PowerSequencing,
}

/// The intervals T1 to T6 of a panel's power sequence.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct PowerSequencing {
    /// The least T1 in µs.
    #[layout(byte = 0, bits = 4..=7, times = 100)]
    pub t1_min_us: u16,
    /// The greatest T1 in ms.
    #[layout(byte = 0, bits = 0..=3, times = 2)]
    pub t1_max_ms: u16,
    /// The greatest T2 in ms.
    #[layout(byte = 1, bits = 0..=5, times = 2)]
    pub t2_max_ms: u16,
    /// The greatest T3 in ms.
    #[layout(byte = 2, bits = 0..=5, times = 2)]
    pub t3_max_ms: u16,
    /// The least T4 in ms.
    #[layout(byte = 3, bits = 0..=6, times = 10)]
    pub t4_min_ms: u16,
    /// The least T5 in ms.
    #[layout(byte = 4, bits = 0..=5, times = 10)]
    pub t5_min_ms: u16,
    /// The least T6 in ms.
    #[layout(byte = 5, bits = 0..=5, times = 10)]
    pub t6_min_ms: u16,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn reserved_bits_are_no_part_of_a_delay() {
        let expected = PowerSequencing {
            t1_min_us: 500,
            t1_max_ms: 20,
            t2_max_ms: 2,
            t3_max_ms: 4,
            t4_min_ms: 1270,
            t5_min_ms: 30,
            t6_min_ms: 630,
        };
        let bytes = [0x0D, 0, 6, 0x5A, 0xC1, 0xC2, 0xFF, 0xC3, 0xFF];
        assert_eq!(round_trip::<PowerSequencingBlock>(&bytes).delays, expected);
    }
}
