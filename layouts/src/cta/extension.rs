//! The CTA-861 extension block.

use super::CtaBlocks;
use crate::{Layout, edid::Descriptors};

/// The CTA extension of an EDID (CTA-861, revisions 1 to 3).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(extension(tag = 0x02))]
#[non_exhaustive]
pub struct CtaExtension<'a> {
    /// 1 has only timings, 2 adds the flags, 3 adds data blocks.
    #[layout(byte = 1)]
    pub revision: u8,
    /// Where the descriptors start. 0 means that there are none, and no data blocks.
    #[layout(byte = 2)]
    pub descriptor_offset: u8,
    /// What the display supports, from revision 2 on.
    #[layout(byte = 3, bits = 4..=7)]
    pub features: CtaFeatures,
    /// How many of the EDID's first detailed timings are native, from revision 2 on.
    #[layout(byte = 3, bits = 0..=3)]
    pub native_dtd_count: u8,
    /// The data blocks.
    #[layout(bytes = 4.., len = descriptor_offset - 4, when = Self::has_content(descriptor_offset) && revision >= 3)]
    pub data_blocks: Option<CtaBlocks<'a>>,
    /// The bytes that later revisions use for data blocks.
    #[layout(bytes = 4.., len = descriptor_offset - 4, when = Self::has_content(descriptor_offset) && revision < 3)]
    pub reserved: Option<&'a [u8]>,
    /// Detailed timings and, on some displays, display descriptors.
    #[layout(next, when = Self::has_content(descriptor_offset))]
    pub descriptors: Option<Descriptors<'a>>,
}

impl CtaExtension<'_> {
    #[inline]
    fn has_content(descriptor_offset: u8) -> bool {
        (4..=127).contains(&descriptor_offset)
    }
}

bitflags::bitflags! {
    /// The flags in the header of a CTA extension.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct CtaFeatures: u8 {
        /// YCbCr 4:2:2 is supported.
        const YCBCR422 = 1 << 0;
        /// YCbCr 4:4:4 is supported.
        const YCBCR444 = 1 << 1;
        /// Two-channel LPCM is supported.
        const BASIC_AUDIO = 1 << 2;
        /// IT formats are underscanned by default.
        const UNDERSCAN = 1 << 3;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    fn extension(start: &[u8]) -> [u8; 128] {
        core::array::from_fn(|index| start.get(index).copied().unwrap_or(0))
    }

    #[test]
    fn the_offset_divides_blocks_from_descriptors() {
        let bytes = extension(&[0x02, 3, 6, 0x51, 0x41, 16]);
        let cta = round_trip::<CtaExtension>(&bytes);
        assert_eq!(
            (cta.features, cta.native_dtd_count),
            (CtaFeatures::BASIC_AUDIO | CtaFeatures::YCBCR422, 1)
        );
        assert_eq!(cta.data_blocks, Some(CtaBlocks(&[0x41, 16])));
        assert_eq!(
            cta.descriptors.unwrap().0.len(),
            121,
            "the checksum is no descriptor byte"
        );
    }

    #[test]
    fn old_revisions_and_bad_offsets_have_no_data_blocks() {
        for start in [[0x02, 2, 6], [0x02, 3, 0], [0x02, 3, 2], [0x02, 3, 128]] {
            assert_eq!(
                round_trip::<CtaExtension>(&extension(&start)).data_blocks,
                None
            );
        }
    }
}
