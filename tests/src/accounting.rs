//! What holds for the inspection tree of any input.

use std::collections::HashSet;

use piaf::{
    inspect::{Node, Tree, Value},
    layouts::BitSpan,
};

/// Checks that each bit of `bytes` is in exactly one leaf, that each leaf shows the bits it points
/// at, that each node lies inside its parent, and that no two have one path.
///
/// # Panics
///
/// If one of these does not hold.
#[track_caller]
pub fn assert_accounted_for(tree: &Tree, bytes: &[u8]) {
    let (mut held, mut paths) = (vec![0_u8; bytes.len()], HashSet::new());
    for node in tree.nodes() {
        let path = &node.path;
        assert!(paths.insert(path), "two nodes are {path}");
        assert!(node.bytes.end <= bytes.len(), "{path} is past the input");
        for child in &node.children {
            let is_inside =
                node.bytes.start <= child.bytes.start && child.bytes.end <= node.bytes.end;
            assert!(is_inside, "{} is outside its parent", child.path);
        }
        if node.is_leaf() {
            assert_shows_its_bits(node, bytes);
        } else {
            assert_eq!(node.spans, [], "{path} is no leaf, but holds bits");
        }
        for span in &node.spans {
            for byte in span.bytes() {
                let mask = span.mask_at(byte);
                assert_eq!(held[byte] & mask, 0, "{path} shares bits of byte {byte}");
                held[byte] |= mask;
            }
        }
    }
    let missed = held.iter().position(|mask| *mask != u8::MAX);
    assert_eq!(missed, None, "a byte has bits that are in no leaf");
}

#[track_caller]
fn assert_shows_its_bits(leaf: &Node, bytes: &[u8]) {
    let path = &leaf.path;
    assert_eq!(leaf.children, [], "{path} is a leaf");
    assert_ne!(leaf.spans, [], "{path} holds no bits");
    if let Some(Value::Bytes(shown) | Value::Text(shown)) = &leaf.value {
        assert_eq!(shown, &bytes[leaf.bytes.clone()], "{path}");
    }
    if let Some(stored) = leaf.stored {
        let pieces = leaf.spans.iter().rev();
        let found = pieces.fold(0, |high, span| high << span.bit_count | bits(*span, bytes));
        assert_eq!(u128::from(stored), found, "{path}");
    }
}

fn bits(span: BitSpan, bytes: &[u8]) -> u128 {
    let mut own = bytes[span.bytes()].to_vec();
    if !span.big_endian {
        own.reverse();
    }
    let number = own
        .iter()
        .fold(0, |high, byte| high << 8 | u128::from(*byte));
    (number >> span.low_bit) % (1 << span.bit_count)
}
