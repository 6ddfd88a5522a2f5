//! HDR metadata, static and dynamic.

use super::REQUIRED;
use crate::{Layout, Repeat};

/// HDR static metadata data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x06))]
#[non_exhaustive]
pub struct HdrStaticBlock {
    /// The supported transfer functions.
    #[layout(byte = 2)]
    pub eotfs: Eotfs,
    /// The supported kinds of static metadata.
    #[layout(byte = 3, when = REQUIRED)]
    pub metadata_types: Option<StaticMetadataTypes>,
    /// The best peak for content: 50 × 2^(code / 32) cd/m². 0 is not given.
    #[layout(byte = 4)]
    pub max_luminance_code: Option<u8>,
    /// The best frame average for content, on the same scale.
    #[layout(byte = 5)]
    pub max_frame_average_code: Option<u8>,
    /// The best black for content: the peak × (code / 255)² / 100.
    #[layout(byte = 6)]
    pub min_luminance_code: Option<u8>,
}

bitflags::bitflags! {
    /// Electro-optical transfer functions.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct Eotfs: u8 {
        /// Gamma, in the standard range.
        const SDR = 1 << 0;
        /// Gamma, in a high range.
        const HDR = 1 << 1;
        /// SMPTE ST 2084.
        const PQ = 1 << 2;
        /// Hybrid log-gamma.
        const HLG = 1 << 3;
    }

    /// Kinds of HDR static metadata.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct StaticMetadataTypes: u8 {
        /// Mastering display and content light levels.
        const TYPE1 = 1 << 0;
    }

    /// The parts of ETSI TS 103 433.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct SlHdrModes: u8 {
        /// On an SDR signal.
        const SL_HDR1 = 1 << 0;
        /// On a PQ signal.
        const SL_HDR2 = 1 << 1;
        /// On an HLG signal.
        const SL_HDR3 = 1 << 2;
    }
}

/// HDR dynamic metadata data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x07))]
#[non_exhaustive]
pub struct HdrDynamicBlock<'a> {
    /// One record for each supported kind.
    #[layout(bytes = 2..)]
    pub records: Repeat<'a, HdrDynamicRecord<'a>>,
}

/// A kind of dynamic metadata, with its length.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct HdrDynamicRecord<'a> {
    /// The number of bytes after this one.
    #[layout(byte = 0)]
    pub len: u8,
    /// What is supported.
    #[layout(bytes = 1.., len = len)]
    pub support: HdrDynamicSupport<'a>,
}

/// Support for one kind of dynamic metadata.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct HdrDynamicSupport<'a> {
    /// The kind of metadata.
    #[layout(bytes = 0..=1)]
    pub kind: DynamicMetadataType,
    /// Its highest supported version.
    #[layout(byte = 2, bits = 0..=3, when = kind.has_version())]
    pub version: Option<u8>,
    /// The supported parts of SL-HDR.
    #[layout(byte = 2, bits = 4..=6, when = kind == DynamicMetadataType::SlHdr && version >= Some(1))]
    pub sl_hdr: Option<SlHdrModes>,
    /// Further bytes, of no known meaning.
    #[layout(next)]
    pub data: &'a [u8],
}

/// A kind of HDR dynamic metadata.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum DynamicMetadataType {
    /// SMPTE ST 2094-10.
    #[default]
    #[layout(code = 1)]
    St2094App1,
    /// ETSI TS 103 433.
    SlHdr,
    /// The colour remapping information of H.265.
    ColorRemapping,
    /// SMPTE ST 2094-40, which HDR10+ uses.
    St2094App4,
    /// The graphics overlay flag.
    #[layout(code = 0x100)]
    GraphicsOverlay,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u16),
}

impl DynamicMetadataType {
    fn has_version(self) -> bool {
        !matches!(self, Self::ColorRemapping | Self::Reserved(_))
    }
}

/// HDR10+ vendor-specific video data block.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x01, oui = 0x90848B))]
#[non_exhaustive]
pub struct Hdr10PlusBlock {
    /// The version of ST 2094-40.
    #[layout(byte = 5, bits = 0..=1)]
    pub application_version: u8,
    /// The full-frame peak: 10, 20, 40 or 80 % of the peak.
    #[layout(byte = 5, bits = 2..=3)]
    pub full_frame_index: u8,
    /// The peak luminance, from 1 (200 cd/m²) to 15 (8000 cd/m²). 0 is not given.
    #[layout(byte = 5, bits = 4..=7)]
    pub peak_index: u8,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn static_metadata_may_leave_out_luminances() {
        let block = round_trip::<HdrStaticBlock>(&[0xE6, 0x06, 0x0D, 0x01, 96, 64, 40]);
        assert_eq!(block.eotfs, Eotfs::SDR | Eotfs::PQ | Eotfs::HLG);
        assert_eq!(
            (
                block.max_luminance_code,
                block.max_frame_average_code,
                block.min_luminance_code
            ),
            (Some(96), Some(64), Some(40))
        );
        let block = round_trip::<HdrStaticBlock>(&[0xE3, 0x06, 0x05, 0x01]);
        assert!(block.is_complete() && block.max_luminance_code.is_none());
    }

    #[test]
    fn dynamic_records_have_their_own_lengths() {
        let block = round_trip::<HdrDynamicBlock>(&[
            0xED, 0x07, 3, 2, 0, 0x51, 2, 3, 0, 4, 0, 1, 0x02, 0xAA,
        ]);
        let found = block
            .records
            .iter()
            .map(|record| record.support)
            .map(|support| (support.kind, support.version, support.sl_hdr, support.data));
        assert!(found.eq([
            (
                DynamicMetadataType::SlHdr,
                Some(1),
                Some(SlHdrModes::SL_HDR1 | SlHdrModes::SL_HDR3),
                &[][..]
            ),
            (DynamicMetadataType::ColorRemapping, None, None, &[]),
            (DynamicMetadataType::GraphicsOverlay, Some(2), None, &[0xAA]),
        ]));
        assert!(block.is_complete());
    }

    #[test]
    fn a_record_too_short_for_its_kind_ends_the_list() {
        let block = round_trip::<HdrDynamicBlock>(&[0xE7, 0x07, 1, 4, 3, 4, 0, 1]);
        assert!(block.records.is_empty() && !block.is_complete());
    }

    #[test]
    fn hdr10_plus() {
        let block = round_trip::<Hdr10PlusBlock>(&[0xE5, 0x01, 0x8B, 0x84, 0x90, 0x79]);
        assert_eq!(
            (
                block.application_version,
                block.full_frame_index,
                block.peak_index
            ),
            (1, 2, 7)
        );
    }
}
