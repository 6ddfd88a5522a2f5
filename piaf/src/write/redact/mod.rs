//! Removing what identifies one unit from an input that is to be shared.

mod secrets;

use alloc::vec::Vec;

use piaf_layouts::{
    cta::MicrosoftBlock,
    displayid::{
        ArVrLayer, ContainerIdBlock, ProductV1Block, ProductV2Block, SerialNumberBlock,
        TiledV1Block, TiledV2Block,
    },
    edid::{BLOCK_LEN, Descriptor, HEADER, ProductName, SerialNumberText},
};

use self::secrets::{Secrets, blank_stray_text, blank_text, is_serial_text, is_text_in_filler};
use super::{checksums::repair, recognized_frames};
use crate::{
    Block, BlockKey, EdidError, Layout, RawBlock,
    inspect::{Node, NodeKind, Tree, Value, has_struct, top_level_node},
    parse::extension_block,
};

/// A copy of an EDID or of standalone DisplayID without what identifies the unit, for sharing.
///
/// | What | Becomes |
/// |---|---|
/// | A serial number: base block, DisplayID product, tiled topology, AR/VR layer | 1, unless it is 0 |
/// | Serial text: descriptors, DisplayID | `0` for each character |
/// | A container ID: DisplayID, Microsoft's block | Zeros |
/// | A copy of any of these in other text or in vendor data | `0`s in text, else zeros |
/// | A copy of serial text of eight characters or more, anywhere | Zeros |
/// | Five or more letters and digits in a row, in bytes that are no field | Zeros |
///
/// Surplus copies of blocks are treated alike. The length stays the same, tiles of one display
/// still match each other, and each block that changes gets right checksums. The model and the week
/// of manufacture stay, as would a serial that a vendor stores in a form of its own.
///
/// ```
/// use piaf::{STANDARD_HANDLERS, layouts::edid::BaseBlock, parse_edid, write};
///
/// let shared = write::redact(include_bytes!("../../../../samples/gaming-monitor.bin"))?;
/// let base: BaseBlock = parse_edid(&shared, STANDARD_HANDLERS)?.blocks().next().unwrap()?;
/// assert_eq!(base.serial_number, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If `bytes` start with neither an EDID's base block nor a DisplayID section.
pub fn redact(bytes: &[u8]) -> Result<Vec<u8>, EdidError> {
    let frames = recognized_frames(bytes)?;
    let parsed_len = frames.parsed_len();
    if frames.base_block().is_none() {
        let (tree, mut redacted) = (Tree::of_frames(frames, &[]), bytes.to_vec());
        redact_roots(bytes, &mut redacted, parsed_len, || {
            tree.roots().iter().cloned()
        });
        return Ok(redacted);
    }
    // Surplus bytes are mostly further copies of the blocks, and the last may be cut short.
    let mut padded = bytes.to_vec();
    padded.resize(bytes.len().next_multiple_of(BLOCK_LEN), 0);
    let mut redacted = padded.clone();
    let surplus = redacted.get_mut(parsed_len..).unwrap_or_default();
    let is_copy = |block: &[u8; BLOCK_LEN]| has_struct(later_block(block).key);
    for other in surplus.as_chunks_mut().0.split_mut(is_copy) {
        blank_stray_text(other.as_flattened_mut());
    }
    redact_roots(&padded, &mut redacted, parsed_len, || {
        padded
            .as_chunks()
            .0
            .iter()
            .enumerate()
            .map(|(index, block)| {
                let block = match index {
                    0 => RawBlock::new(BlockKey::Base, block),
                    _ => later_block(block),
                };
                top_level_node(block, index * BLOCK_LEN, &[])
            })
    });
    redacted.truncate(bytes.len());
    Ok(redacted)
}

/// An extension, or a copy of the base block.
fn later_block(block: &[u8; BLOCK_LEN]) -> RawBlock<'_> {
    if block.starts_with(&HEADER) {
        RawBlock::new(BlockKey::Base, block)
    } else {
        extension_block(block)
    }
}

/// `roots` makes the top-level nodes of `original` anew for each pass, so that a long input is
/// never all nodes.
fn redact_roots<Roots: Iterator<Item = Node>>(
    original: &[u8],
    bytes: &mut [u8],
    parsed_len: usize,
    roots: impl Fn() -> Roots,
) {
    let mut secrets = Secrets::default();
    for root in roots() {
        each_leaf(&root, None, &mut |leaf, block| {
            blank_identity(leaf, block, bytes, &mut secrets);
        });
    }
    blank_displaced_descriptors(bytes, &mut secrets);
    secrets.blank_in(bytes.get_mut(parsed_len..).unwrap_or_default(), 0);
    for root in roots() {
        for node in root.nodes() {
            blank_copies(node, bytes, &secrets);
            blank_false_block(node, original, bytes);
        }
        let block = bytes.get_mut(root.bytes.clone()).unwrap_or_default();
        secrets.blank_long_text_in(block);
        if let Some(key) = root.key
            && Some(&*block) != original.get(root.bytes)
        {
            repair(key, block);
        }
    }
}

/// Calls `visit` with each leaf and the key of the innermost block that it is in.
fn each_leaf(node: &Node, block: Option<BlockKey>, visit: &mut dyn FnMut(&Node, Option<BlockKey>)) {
    if node.is_leaf() {
        visit(node, block);
    }
    for child in &node.children {
        each_leaf(child, node.key.or(block), visit);
    }
}

/// Whether a block with this key has a serial or an ID, which may be left in its stump.
fn has_identity(key: BlockKey) -> bool {
    [
        SerialNumberText::matches,
        SerialNumberBlock::matches,
        ProductV1Block::matches,
        ProductV2Block::matches,
        TiledV1Block::matches,
        TiledV2Block::matches,
        ArVrLayer::matches,
        ContainerIdBlock::matches,
        MicrosoftBlock::matches,
    ]
    .iter()
    .any(|matches| matches(key))
}

/// Blanks a leaf that is meant to identify the unit, and notes what it said.
fn blank_identity(leaf: &Node, block: Option<BlockKey>, input: &mut [u8], secrets: &mut Secrets) {
    let (Some(key), Some(bytes)) = (block, input.get_mut(leaf.bytes.clone())) else {
        return;
    };
    match leaf.value {
        Some(Value::Unsigned(serial @ 1..)) if leaf.name == "serial_number" => {
            secrets.note_number(serial, bytes);
            bytes.fill(0);
            bytes.iter_mut().take(1).for_each(|lowest| *lowest = 1);
        }
        Some(Value::Text(_))
            if SerialNumberText::matches(key) || SerialNumberBlock::matches(key) =>
        {
            secrets.note_text(bytes);
            blank_text(bytes);
        }
        Some(Value::Text(_)) if ProductName::matches(key) => secrets.note_model(bytes),
        Some(Value::Bytes(_))
            if leaf.name == "container_id"
                || ContainerIdBlock::matches(key)
                || leaf.kind == NodeKind::Malformed && has_identity(key) =>
        {
            secrets.note(bytes);
            bytes.fill(0);
        }
        _ => {}
    }
}

/// Some displays have a serial descriptor between two slots, where no parser looks for it.
fn blank_displaced_descriptors(input: &mut [u8], secrets: &mut Secrets) {
    for start in 0..input.len() {
        let bytes = input.get_mut(start..).unwrap_or_default();
        let slot = Descriptor::decode(bytes).unwrap_or_default();
        if let Some(Ok(mut serial)) = slot
            .block()
            .and_then(|block| block.decode::<SerialNumberText>())
            && is_serial_text(serial.text.as_text().trimmed())
            && Descriptor::new(&serial) == Ok(slot)
        {
            secrets.note_text(&serial.text.0);
            blank_text(&mut serial.text.0);
            // It was decoded from these very bytes, so it fits.
            _ = serial.encode(bytes);
        }
    }
}

/// Blanks copies of the secrets in a node, and text that has no business there.
fn blank_copies(node: &Node, input: &mut [u8], secrets: &Secrets) {
    let bytes = input.get_mut(node.bytes.clone()).unwrap_or_default();
    match (&node.value, node.key) {
        (Some(Value::Text(_)), _) => secrets.blank_in(bytes, b'0'),
        (Some(Value::Bytes(_)), _) => {
            if node.is_gap() {
                blank_stray_text(bytes);
            }
            secrets.blank_in(bytes, 0);
        }
        // Text where a block could start reads as one, with its first letters as the header.
        (_, Some(key)) if is_serial_text(bytes) && !has_struct(key) => blank_stray_text(bytes),
        _ => {}
    }
}

/// Filler is zeros, and 0 is the tag of a product block: with text a byte or two into the filler,
/// it reads as one. The original decides, since the false serial number is replaced by now.
fn blank_false_block(node: &Node, original: &[u8], input: &mut [u8]) {
    if node.key.is_some_and(ProductV1Block::matches)
        && original
            .get(node.bytes.clone())
            .is_some_and(is_text_in_filler)
    {
        input
            .get_mut(node.bytes.clone())
            .unwrap_or_default()
            .fill(0);
    }
}
