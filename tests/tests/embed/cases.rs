//! The cases that both features run, through the `read` and `write` of the module above.

use piaf::{
    Block, EdidError, Layout, STANDARD_HANDLERS,
    embed::{EmbeddedBlock, EmbeddedEdid, EmbeddedLayout},
    layouts::{
        Repeat,
        cta::{CtaExtension, HdmiBlock, ShortVideoDescriptor, VideoBlock},
        displayid::{
            DisplayIdExtension, StandaloneSection, Type1TimingBlock, Type6Timing, Type10Timing,
        },
        edid::{BaseBlock, DetailedTiming, ProductName},
    },
    parse_edid,
    write::repair_checksums,
};
use piaf_tests::samples;

use super::{Record, read, write};
use crate::{Failure, TYPE_10, assert_refused};

fn sample(name: &str) -> Vec<u8> {
    let mut samples = samples().into_iter();
    samples.find(|sample| sample.0 == name).unwrap().1
}

/// The bytes of the first `T` in a sample.
fn block_in<T: Block>(name: &str) -> Vec<u8> {
    let edid = sample(name);
    let parsed = parse_edid(&edid, STANDARD_HANDLERS).unwrap();
    let block = parsed.raw_blocks().find(|block| T::matches(block.key));
    block.unwrap().bytes.to_vec()
}

#[test]
fn an_edid_takes_the_blocks_that_it_declares() {
    for name in ["analog-monitor", "television", "gaming-monitor"] {
        assert_eq!(
            read_exactly!(EmbeddedEdid, sample(name)).bytes,
            sample(name)
        );
    }
}

#[test]
fn the_first_extension_may_override_the_count() {
    let mut edid = sample("gaming-monitor");
    edid[126] = 1;
    edid[128..135].copy_from_slice(&[0x02, 3, 7, 0, 0xE2, 0x78, 2]);
    assert_eq!(read_exactly!(EmbeddedEdid, edid).bytes.len(), 384);
}

#[test]
fn erased_memory_is_no_edid() {
    let cause = EdidError::InvalidHeader.to_string();
    assert_refused(read::<EmbeddedEdid>(&[0xFF; 256]), &cause);
    assert_refused(write(&EmbeddedEdid::from(vec![0xFF; 128])), &cause);
}

#[test]
fn an_edid_of_the_wrong_length_is_not_written() {
    let resized = |len| {
        let mut edid = sample("gaming-monitor");
        edid.resize(len, 0);
        write(&EmbeddedEdid::from(edid))
    };
    assert_refused(resized(256), "has 256 bytes, but a reader would take 384");
    assert_refused(resized(385), "has 385 bytes, but a reader would take 384");
    assert_refused(resized(0), "shorter than it declares");
}

#[test]
fn a_block_of_each_kind_takes_what_its_header_says() {
    macro_rules! check {
        ($($type:ty),*) => {$(
            let bytes = block_in::<$type>("gaming-monitor");
            let block = read_exactly!(EmbeddedBlock<$type>, bytes);
            assert_eq!(block.decode(), Ok(Layout::decode(&bytes).unwrap()));
        )*};
    }
    check!(
        BaseBlock,
        DetailedTiming,
        ProductName,
        CtaExtension<'static>
    );
    check!(
        VideoBlock<'static>,
        HdmiBlock<'static>,
        Type1TimingBlock<'static>
    );

    let section = [0x20, 3, 7, 0, 0x0B, 0, 0, 0xCB];
    let block = read_exactly!(EmbeddedBlock<StandaloneSection<'static>>, section);
    assert_eq!(block.decode().unwrap().header.product_type, 7);
}

#[test]
fn another_block_is_refused() {
    let other_vendor = [0x63, 0x56, 0x34, 0x12];
    assert_refused(
        read::<EmbeddedBlock<HdmiBlock>>(&other_vendor),
        "is no HdmiBlock",
    );
    assert_refused(
        read::<EmbeddedBlock<Type1TimingBlock>>(&[0; 3]),
        "is no Type1",
    );
    assert_refused(
        read::<EmbeddedBlock<ProductName>>(&[1; 18]),
        "is no ProductName",
    );
}

#[test]
fn a_new_block_gets_its_header() {
    let mut video = VideoBlock::default();
    video.formats = Repeat::from(&[ShortVideoDescriptor::NativeVic(16)]);
    let block = EmbeddedBlock::<VideoBlock>::new(&video).unwrap();
    assert_eq!(write(&block).unwrap(), [0x41, 0x90]);
}

#[test]
fn a_layout_takes_the_parts_that_it_announces() {
    let short = read_exactly!(EmbeddedLayout<Type6Timing>, [0x3F; 14]);
    let mut long = read_exactly!(EmbeddedLayout<Type6Timing>, [0x7F; 17]);
    assert!(short.image_size.is_none() && long.image_size.is_some());

    long.image_size = None;
    assert_refused(write(&long), "lacks a part that it announces");
    long.has_image_size = false;
    assert_eq!(write(&long).unwrap().len(), 14);
}

#[test]
fn an_edit_keeps_reserved_bits_and_must_fit() {
    let mut timing = read_exactly!(EmbeddedLayout<Type6Timing>, [0x3F; 14]);
    timing.v_sync_width = 1;
    assert_eq!(write(&timing).unwrap()[13], 0x30);
    timing.v_sync_width = 17;
    assert_refused(write(&timing), "Type6Timing.v_sync_width does not fit");
}

#[test]
fn optional_fields_need_a_stated_length() {
    assert_eq!(
        read_exactly!(EmbeddedLayout<Type10Timing>, TYPE_10[..6]).refresh_hz,
        104
    );
    let long = EmbeddedLayout::from(Type10Timing::decode(&TYPE_10).unwrap());
    assert_refused(write(&long), "has 8 bytes, but a reader would take 6");
}

#[test]
fn a_claimed_length_is_not_allocated_before_it_is_there() {
    #[derive(Layout)]
    struct Padded {
        #[layout(bytes = 0..=7)]
        len: u64,
        #[layout(next, len = len)]
        value: u8,
    }
    let result = read::<EmbeddedLayout<Padded>>(&[0x7F; 500]);
    assert_eq!(result.err(), Some(Failure::EndOfInput));
}

#[test]
fn a_struct_may_state_the_length_and_its_byte_order_has_no_effect() {
    let edid = sample("television");
    let image = [&[0, 7][..], &TYPE_10, &[0xD1, 0xC0, 0x41, 0x90], &edid].concat();
    let mut record = read_exactly!(Record, image);
    assert_eq!((record.id, record.formula.refresh_hz), (7, 360));
    assert_eq!((record.standard.width, &record.edid.bytes), (1920, &edid));
    assert_eq!(record.video.decode().unwrap().formats.len(), 1);

    *record.formula = Type10Timing::decode(&TYPE_10[..6]).unwrap();
    assert_refused(write(&record), "has 6 bytes, but a reader would take 8");
}

#[test]
fn a_new_extension_gets_both_checksums() {
    let mut edid = sample("gaming-monitor");
    let mut extension = DisplayIdExtension::decode(&edid[256..]).unwrap();
    extension.header.product_type ^= 1;
    let block = EmbeddedBlock::<DisplayIdExtension>::new(&extension).unwrap();
    assert_ne!(block.bytes(), &edid[256..]);
    edid[256..].copy_from_slice(&write(&block).unwrap());
    assert_eq!(repair_checksums(&mut edid), Ok(0));
}
