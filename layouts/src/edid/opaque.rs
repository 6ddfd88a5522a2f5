//! The descriptors whose content the standard does not define.

use crate::Layout;

/// A descriptor that only fills a slot (E-EDID 1.4).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0x10))]
#[non_exhaustive]
pub struct DummyDescriptor {
    /// Zeros.
    #[layout(bytes = 5..=17)]
    pub filler: [u8; 13],
}

/// A descriptor that the maker defines (E-EDID 1.4).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0x0F | 0x0E | 0x0D | 0x0C | 0x0B | 0x0A | 9 | 8 | 7 | 6 | 5 | 4 | 3 | 2 | 1 | 0))]
#[non_exhaustive]
pub struct ManufacturerDescriptor {
    /// The maker's data.
    #[layout(bytes = 5..=17)]
    pub data: [u8; 13],
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Block, BlockKey, testing::round_trip};

    #[test]
    fn the_first_sixteen_tags_are_the_makers() {
        let tags =
            (0..=255).filter(|&tag| ManufacturerDescriptor::matches(BlockKey::Descriptor { tag }));
        assert!(tags.eq(0..16));
        assert_eq!(
            &round_trip::<ManufacturerDescriptor>(b"\0\0\0\x02\0thirteen long").data,
            b"thirteen long"
        );
    }
}
