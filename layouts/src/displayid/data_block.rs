//! The framing of DisplayID data blocks.

use crate::{BlockKey, Layout, Oui, RawBlock, cta::CtaBlocks, framing::block_container};

/// The start of a DisplayID data block.
///
/// Byte 1 holds the revision and flags, which each block declares for itself.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct DisplayIdBlockHeader {
    /// The kind of block.
    #[layout(byte = 0)]
    pub tag: u8,
    /// The number of bytes after this one.
    #[layout(byte = 2)]
    pub payload_len: u8,
    /// The vendor that defines the block.
    #[layout(bytes = 3..=5, big_endian, when = Self::is_vendor(tag) && payload_len >= 3)]
    pub oui: Option<Oui>,
}

impl DisplayIdBlockHeader {
    #[inline]
    pub(crate) const fn is_vendor(tag: u8) -> bool {
        matches!(tag, 0x7E | 0x7F)
    }

    pub(crate) fn new(tag: u8, oui: Option<u32>, block_len: usize) -> Self {
        let payload_len = u8::try_from(block_len.saturating_sub(Self::SIZE)).unwrap_or(u8::MAX);
        Self {
            tag,
            payload_len,
            oui: oui.map(Oui),
        }
    }
}

/// DisplayID data blocks end to end, then filler.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct DisplayIdBlocks<'a>(
    /// The bytes of the blocks and the filler.
    pub &'a [u8],
);

impl<'a> DisplayIdBlocks<'a> {
    /// The blocks before the filler. The last one may be [cut](RawBlock::is_cut).
    #[inline]
    pub fn blocks(self) -> impl Iterator<Item = RawBlock<'a>> + Clone {
        let mut rest = self.0;
        core::iter::from_fn(move || {
            let header = DisplayIdBlockHeader::decode(rest).ok()?;
            let key = BlockKey::DisplayId {
                tag: header.tag,
                oui: header.oui.map(|oui| oui.0),
            };
            let len = DisplayIdBlockHeader::SIZE + usize::from(header.payload_len);
            let is_filler = header.tag == 0 && header.payload_len == 0;
            (!is_filler).then(|| RawBlock::take(key, len, &mut rest))
        })
    }
}

block_container!(DisplayIdBlocks);

/// CTA-861 data blocks inside DisplayID (DisplayID 2.0, tag 0x81).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x81))]
#[non_exhaustive]
pub struct NestedCta<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The blocks, which mean what they mean in a CTA extension.
    #[layout(bytes = 3..)]
    pub data_blocks: CtaBlocks<'a>,
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn blocks_end_at_the_filler() {
        let bytes = [
            0x7F, 0, 3, 0x3A, 0x02, 0x92, 0x0B, 0, 0, 0, 0, 0, 0x0B, 0, 0,
        ];
        let keys: Vec<_> = DisplayIdBlocks(&bytes)
            .blocks()
            .map(|block| block.key)
            .collect();
        assert_eq!(
            keys,
            [
                BlockKey::DisplayId {
                    tag: 0x7F,
                    oui: Some(0x3A0292)
                },
                BlockKey::DisplayId {
                    tag: 0x0B,
                    oui: None
                }
            ]
        );
    }

    #[test]
    fn nested_cta() {
        let block = round_trip::<NestedCta>(&[0x81, 3, 2, 0x41, 16]);
        assert_eq!(
            (block.revision, block.data_blocks),
            (3, CtaBlocks(&[0x41, 16]))
        );
    }
}
