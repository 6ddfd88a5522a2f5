//! Checksums, and the bytes that each covers.

use core::ops::Range;

use super::{BlockKey, RawBlock};
use crate::{
    FieldInfo, Layout,
    displayid::{DisplayIdExtension, StandaloneSection},
    edid::BLOCK_LEN,
};

/// The byte that, put after `bytes`, makes them sum to 0. So it is 0 for a block or section that
/// ends in a right checksum.
#[inline]
pub fn checksum(bytes: &[u8]) -> u8 {
    bytes
        .iter()
        .fold(0_u8, |sum, byte| sum.wrapping_add(*byte))
        .wrapping_neg()
}

impl RawBlock<'_> {
    /// The runs of the block's bytes that end in a checksum and should sum to 0. A DisplayID
    /// section comes before the extension that holds it, which is the order to repair them in.
    pub fn checksummed_ranges(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        const SECTION_START: usize = FieldInfo::span_of(DisplayIdExtension::FIELDS, "header").byte;

        let in_extension = self
            .decode::<DisplayIdExtension>()
            .and_then(Result::ok)
            .map(|extension| SECTION_START..extension.byte_len());
        let standalone = self
            .decode::<StandaloneSection>()
            .and_then(Result::ok)
            .filter(|section| section.section_checksum.is_some())
            .map(|section| 0..section.byte_len());
        let is_edid_block = matches!(self.key, BlockKey::Base | BlockKey::Extension { .. });
        let whole = (is_edid_block && self.bytes.len() == BLOCK_LEN).then_some(0..BLOCK_LEN);
        [in_extension, standalone, whole].into_iter().flatten()
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    fn ranges(key: BlockKey, bytes: &[u8]) -> Vec<(usize, usize)> {
        RawBlock::new(key, bytes)
            .checksummed_ranges()
            .map(|range| (range.start, range.end))
            .collect()
    }

    #[test]
    fn a_section_comes_before_its_extension() {
        let mut bytes = [0; BLOCK_LEN];
        bytes[..3].copy_from_slice(&[0x70, 0x13, 10]);
        let key = BlockKey::Extension { tag: 0x70 };
        assert_eq!(ranges(key, &bytes), [(1, 16), (0, 128)]);
        assert_eq!(ranges(BlockKey::Base, &bytes), [(0, 128)]);
    }

    #[test]
    fn what_is_cut_short_has_no_checksum() {
        let bytes = [0x20, 1, 7, 0, 0, 0xD8, 0xEE];
        assert_eq!(ranges(BlockKey::DisplayIdSection, &bytes), [(0, 6)]);
        assert_eq!(ranges(BlockKey::DisplayIdSection, &bytes[..5]), []);
        assert_eq!(ranges(BlockKey::Base, &bytes), []);
    }
}
