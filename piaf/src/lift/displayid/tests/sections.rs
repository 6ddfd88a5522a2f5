//! Sections, their warnings, and blocks that have no meaning to us.

use std::vec::Vec;

use piaf_layouts::displayid::MultiSst;

use super::details;
use crate::{
    BlockKey, DecodeError, EdidWarning, decode,
    lift::displayid::testing::lifted_with,
    testing::{Sample, block, section},
};

/// A block with 1920x1080 at 60 Hz.
const MODE: [u8; 4] = [0x06, 0, 1, 0x52];

fn in_edid(section: &[u8]) -> (Vec<EdidWarning>, usize) {
    let sample = Sample::new().extension(&[&[0x70], section].concat());
    (sample.warnings(), sample.caps().supported_modes.len())
}

#[test]
fn each_fault_of_a_section_has_its_warning() {
    assert_eq!(in_edid(&section(0x12, 0, &MODE)), ([].into(), 1));
    assert_eq!(
        in_edid(&section(0x30, 0, &MODE)),
        ([EdidWarning::DisplayIdVersionUnknown(0x30)].into(), 0)
    );
    let miscounted = EdidWarning::DisplayIdExtensionCountMismatch {
        declared: 2,
        found: 0,
    };
    assert_eq!(in_edid(&section(0x20, 2, &MODE)), ([miscounted].into(), 1));
    assert_eq!(
        in_edid(&[&[0x12, 4, 3, 0], &MODE[..], &[1]].concat()),
        ([EdidWarning::DisplayIdChecksumMismatch].into(), 1)
    );
    let (warnings, modes) = in_edid(&[&[0x12, 122, 3, 0], &MODE[..]].concat());
    assert_eq!(
        (warnings[0], modes),
        (EdidWarning::DisplayIdSectionBytesOutOfRange(122), 1)
    );
}

#[test]
fn the_first_section_gives_the_version() {
    let caps = Sample::new()
        .displayid(0x12, &[])
        .displayid(0x20, &MODE)
        .caps();
    let displayid = caps.displayid().unwrap();
    assert_eq!(
        (
            displayid.version,
            displayid.product_type,
            caps.supported_modes.len()
        ),
        (0x12, 3, 1)
    );
}

#[test]
fn sections_without_an_edid() {
    let product = block(0x20, 0, b"\x12\x34\x56\x02\x01\0\0\0\0\x05\x18\x04Kite");
    let caps = decode(&[section(0x20, 1, &product), section(0x20, 0, &MODE)].concat()).unwrap();
    assert_eq!(
        (caps.edid_version, caps.product_code, caps.name()),
        (None, Some(0x0102), Some("Kite"))
    );
    assert_eq!((caps.supported_modes.len(), caps.warnings.len()), (1, 0));
}

#[test]
fn a_short_block_is_named_and_the_next_is_read() {
    let short = EdidWarning::BlockTooShort(DecodeError::new("DeviceDataBlock", 16, 5));
    let caps = lifted_with(
        &[&block(0x0C, 0, &[0x15, 0x50])[..], &MODE].concat(),
        &[short],
    );
    assert_eq!(
        (caps.display_technology, caps.supported_modes.len()),
        (None, 1)
    );
    lifted_with(
        &[&MODE[..], &[0x03, 0, 20, 1]].concat(),
        &[EdidWarning::MalformedDataBlock],
    );
    lifted_with(
        &block(0x7E, 0, &[1]),
        &[EdidWarning::BlockTooShort(DecodeError::new(
            "DisplayIdVendorBlock",
            6,
            4,
        ))],
    );
}

#[test]
fn unknown_tags_other_vendors_and_repeats_are_kept() {
    let blocks = [
        block(0x55, 0, &[1]),
        block(0x7E, 0, &[1, 2, 3, 4]),
        block(0x29, 0, &[1; 16]),
        block(0x29, 0, &[2; 16]),
    ];
    let displayid = details(&blocks.concat());
    let kept: Vec<_> = displayid
        .other_blocks
        .iter()
        .map(|other| other.bytes.to_vec())
        .collect();
    assert_eq!(kept, [&blocks[0][..], &blocks[1], &blocks[3]]);
    assert_eq!(
        displayid.other_blocks[1].key,
        BlockKey::DisplayId {
            tag: 0x7E,
            oui: Some(0x010203)
        }
    );
    assert_eq!(displayid.container_id.unwrap().bytes, [1; 16]);
}

#[test]
fn vesa_and_apple() {
    let vesa = details(&block(0x7E, 0, &[0x3A, 0x02, 0x92, 0x80, 0x22, 8, 8]))
        .vesa
        .unwrap();
    assert_eq!(
        (
            vesa.multi_sst,
            vesa.overlap_pixels,
            vesa.dsc_bits_per_pixel.unwrap().0
        ),
        (MultiSst::TwoStreams, 2, 136)
    );
    let both_orders = [
        block(0x7F, 0, &[0x00, 0x10, 0xFA, 1, 2, 3]),
        block(0x7F, 0x81, &[0xFA, 0x10, 0x00, 4, 5]),
    ];
    let apple = details(&both_orders.concat()).apple;
    assert_eq!(
        (
            apple[0].kind,
            apple[0].version,
            &apple[0].data[..],
            apple[1].kind
        ),
        (1, 2, &[3][..], 4)
    );
}

#[test]
fn the_first_whole_tile_block_of_either_version_counts() {
    let tile = |tag, columns: u8| block(tag, 0, &[&[0, (columns - 1) * 16][..], &[0; 20]].concat());
    let short = EdidWarning::BlockTooShort(DecodeError::new("TiledV1Block", 25, 4));
    let caps = lifted_with(
        &[block(0x12, 0, &[0]), tile(0x12, 2), tile(0x28, 3)].concat(),
        &[short],
    );
    assert_eq!(
        (
            caps.tiled_topology.unwrap().h_tile_count,
            caps.displayid().unwrap().other_blocks.len()
        ),
        (2, 2)
    );
}
