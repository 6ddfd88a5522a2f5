//! Who made the display.

use crate::{Layout, Oui, Text};

/// Product information data block (CTA-861.7).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x21))]
#[non_exhaustive]
pub struct ProductInformationBlock<'a> {
    /// The maker's IEEE company ID or OUI. No real display has confirmed the byte order.
    #[layout(bytes = 2..=4, big_endian)]
    pub vendor: Oui,
    /// The version of the block, 0.
    #[layout(byte = 5)]
    pub version: Option<u8>,
    /// The name of the model; it may be empty.
    #[layout(next)]
    pub model_name: Text<'a>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn the_name_runs_to_the_last_byte() {
        let block = round_trip::<ProductInformationBlock>(b"\xE8\x21\x12\x34\x56\x00TV1");
        assert_eq!(
            (block.vendor, block.version, block.model_name),
            (Oui(0x123456), Some(0), "TV1".into())
        );
        assert!(round_trip::<ProductInformationBlock>(b"\xE4\x21\x12\x34\x56").is_complete());
    }
}
