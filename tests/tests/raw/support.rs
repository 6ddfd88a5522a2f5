//! Short ways to make and to read inputs.

use piaf::{
    BlockKey, EdidWarning, ParsedEdidRef, RawBlock, STANDARD_HANDLERS,
    inspect::{NodeKind, Tree},
    layouts::edid::BaseBlock,
    parse_edid,
    write::{EdidBuilder, repair_checksums},
};

pub(crate) const MONITOR: &[u8] = include_bytes!("../../../samples/gaming-monitor.bin");
pub(crate) const TELEVISION: &[u8] = include_bytes!("../../../samples/television.bin");
pub(crate) const HEADSET: &[u8] = include_bytes!("../../../samples/vr-headset.bin");

pub(crate) fn parsed(bytes: &[u8]) -> ParsedEdidRef<'_> {
    parse_edid(bytes, STANDARD_HANDLERS).unwrap()
}

pub(crate) fn tree(bytes: &[u8]) -> Tree {
    Tree::from_bytes(bytes, STANDARD_HANDLERS).unwrap()
}

pub(crate) fn builder(bytes: &[u8]) -> EdidBuilder {
    EdidBuilder::from_edid(&parsed(bytes)).unwrap()
}

pub(crate) fn warnings(bytes: &[u8]) -> Vec<EdidWarning> {
    let caps = piaf::decode(bytes).unwrap();
    caps.edid_warnings().copied().collect()
}

/// Where the node with this path starts.
#[track_caller]
pub(crate) fn offset(bytes: &[u8], path: &str) -> usize {
    tree(bytes).get(path).expect(path).bytes.start
}

/// A copy with `new` at `offset`, and right checksums.
pub(crate) fn patched(bytes: &[u8], offset: usize, new: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    bytes[offset..][..new.len()].copy_from_slice(new);
    repair_checksums(&mut bytes).unwrap();
    bytes
}

pub(crate) fn wrong_checksums(bytes: &[u8]) -> Vec<String> {
    tree(bytes)
        .leaves()
        .filter(|leaf| leaf.kind == NodeKind::Checksum && leaf.problem.is_some())
        .map(|leaf| leaf.path.clone())
        .collect()
}

pub(crate) fn changed_offsets(before: &[u8], after: &[u8]) -> Vec<usize> {
    assert_eq!(before.len(), after.len());
    (0..before.len())
        .filter(|offset| before[*offset] != after[*offset])
        .collect()
}

/// An EDID with these extensions, each filled up with zeros, and right checksums.
pub(crate) fn with_extensions(extensions: &[&[u8]]) -> Vec<u8> {
    let mut base = BaseBlock::default();
    base.extension_count = extensions.len().try_into().unwrap();
    let mut bytes = base.to_bytes().unwrap().to_vec();
    for extension in extensions {
        let end = bytes.len() + 128;
        bytes.extend(*extension);
        bytes.resize(end, 0);
    }
    repair_checksums(&mut bytes).unwrap();
    bytes
}

/// An EDID with one DisplayID 2.0 section that fills its extension and starts with `data`.
pub(crate) fn with_section(data: &[u8]) -> Vec<u8> {
    with_extensions(&[&[&[0x70, 0x20, 121, 2, 0], data].concat()])
}

/// An EDID with one CTA extension that has these data blocks.
pub(crate) fn with_cta(data: &[u8]) -> Vec<u8> {
    let end = u8::try_from(4 + data.len()).unwrap();
    with_extensions(&[&[&[0x02, 3, end, 0], data].concat()])
}

pub(crate) fn displayid_block(bytes: &[u8]) -> RawBlock<'_> {
    let (tag, oui) = (bytes[0], None);
    RawBlock::new(BlockKey::DisplayId { tag, oui }, bytes)
}
