//! What a kind of block allows. The derive checks each declaration against it at compile time.

use super::BlockKey;
use crate::{
    __private::Claimed,
    BitSpan, FieldInfo, Layout,
    cta::CtaBlockHeader,
    displayid::DisplayIdBlockHeader,
    edid::{BLOCK_LEN, DESCRIPTOR_LEN, DescriptorHeader, ExtensionHeader},
};

const fn cta(field: &str) -> BitSpan {
    FieldInfo::span_of(CtaBlockHeader::FIELDS, field)
}

const fn displayid(field: &str) -> BitSpan {
    FieldInfo::span_of(DisplayIdBlockHeader::FIELDS, field)
}

/// The last field of the header of a data block.
const fn last_header_field(key: BlockKey) -> Option<BitSpan> {
    Some(match key {
        BlockKey::Cta { oui: None, .. } => cta("payload_len"),
        BlockKey::Cta { .. } => cta("oui"),
        BlockKey::CtaExtended { oui: None, .. } => cta("extended_tag"),
        BlockKey::CtaExtended { .. } => cta("extended_oui"),
        BlockKey::DisplayId { oui: None, .. } => displayid("payload_len"),
        BlockKey::DisplayId { .. } => displayid("oui"),
        _ => return None,
    })
}

/// The bits that name a block and give its length.
pub const fn header_bits(key: BlockKey) -> Claimed {
    let Some(last) = last_header_field(key) else {
        return if matches!(key, BlockKey::Descriptor { .. }) {
            DescriptorHeader::CLAIMED
        } else {
            ExtensionHeader::CLAIMED
        };
    };
    match key {
        BlockKey::Cta { .. } => Claimed::by(&[cta("tag"), cta("payload_len"), last]),
        BlockKey::CtaExtended { .. } => {
            Claimed::by(&[cta("tag"), cta("payload_len"), cta("extended_tag"), last])
        }
        _ => Claimed::by(&[displayid("tag"), displayid("payload_len"), last]),
    }
}

/// The length of the header, or of the whole block if all of its kind have the same.
pub const fn least_len(key: BlockKey) -> usize {
    match (key, last_header_field(key)) {
        (_, Some(last)) => last.bytes().end,
        (BlockKey::Descriptor { .. }, _) => DESCRIPTOR_LEN,
        _ => ExtensionHeader::SIZE,
    }
}

/// An extension's length is without its checksum.
pub const fn greatest_len(key: BlockKey) -> usize {
    match key {
        BlockKey::Base => BLOCK_LEN,
        BlockKey::Extension { .. } => BLOCK_LEN - 1,
        BlockKey::DetailedTiming | BlockKey::Descriptor { .. } => DESCRIPTOR_LEN,
        BlockKey::Cta { .. } | BlockKey::CtaExtended { .. } => 32,
        BlockKey::DisplayIdSection => 256,
        BlockKey::DisplayId { .. } => 251,
    }
}

/// Whether some header gives each of these keys.
pub const fn can_occur(keys: &[BlockKey]) -> bool {
    let [key, rest @ ..] = keys else { return true };
    can_occur(rest)
        && match *key {
            BlockKey::Cta { tag, oui: None } => tag < CtaBlockHeader::EXTENDED,
            BlockKey::Cta { tag, .. } => tag == CtaBlockHeader::VENDOR,
            BlockKey::CtaExtended { tag, oui: Some(_) } => CtaBlockHeader::is_extended_vendor(tag),
            BlockKey::DisplayId { tag, oui: Some(_) } => DisplayIdBlockHeader::is_vendor(tag),
            _ => true,
        }
}
