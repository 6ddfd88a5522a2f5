//! `displayid_block`, `cta_block`, `descriptor` and `extension`.

use piaf::{Block, BlockKey, EncodeError, Layout, layouts::encode_block};

fn written<'a>(block: &(impl Layout<'a> + Block)) -> Result<Vec<u8>, EncodeError> {
    let mut bytes = [0; 256];
    encode_block(block, &mut bytes).map(|len| bytes[..len].to_vec())
}

/// The bytes of a block whose one field holds 9.
macro_rules! block_bytes {
    ($key:meta, $byte:literal) => {{
        #[derive(Layout)]
        #[layout($key)]
        struct Sample {
            #[layout(byte = $byte)]
            value: u8,
        }
        written(&Sample { value: 9 }).unwrap()
    }};
}

#[test]
fn each_kind_is_written_with_its_header() {
    assert_eq!(block_bytes!(cta_block(tag = 4), 1), [0x81, 9]);
    assert_eq!(
        block_bytes!(cta_block(tag = 3, oui = 0x123456), 4),
        [0x64, 0x56, 0x34, 0x12, 9]
    );
    assert_eq!(
        block_bytes!(cta_block(extended_tag = 0x40), 2),
        [0xE2, 0x40, 9]
    );
    assert_eq!(
        block_bytes!(cta_block(extended_tag = 1, oui = 0x123456), 5),
        [0xE5, 1, 0x56, 0x34, 0x12, 9]
    );
    assert_eq!(block_bytes!(displayid_block(tag = 0x50), 1), [0x50, 9, 0]);
    assert_eq!(
        block_bytes!(displayid_block(tag = 0x7E | 0x7F, oui = 0x123456), 6),
        [0x7E, 0, 4, 0x12, 0x34, 0x56, 9]
    );
    assert_eq!(block_bytes!(extension(tag = 0x60), 1), [0x60, 9]);
    let descriptor = block_bytes!(descriptor(tag = 0x0A), 5);
    assert_eq!(
        (&descriptor[..6], descriptor.len()),
        (&[0, 0, 0, 0x0A, 0, 9][..], 18)
    );
}

#[test]
fn each_tag_goes_with_each_oui_and_no_oui_covers_all() {
    #[derive(Layout)]
    #[layout(displayid_block(tag = 0x7E | 0x7F, oui = 1 | 2))]
    struct Two {}
    #[derive(Layout)]
    #[layout(displayid_block(tag = 0x7E))]
    struct Any {}

    let keys = [
        (0x7E, Some(1)),
        (0x7F, Some(2)),
        (0x7E, Some(3)),
        (0x7E, None),
    ]
    .map(|(tag, oui)| BlockKey::DisplayId { tag, oui });
    assert_eq!(keys.map(Two::matches), [true, true, false, false]);
    assert_eq!(keys.map(Any::matches), [true, false, true, true]);
}

#[test]
fn a_block_must_be_whole_and_fit_its_kind() {
    #[derive(Layout)]
    #[layout(cta_block(tag = 4))]
    struct Data<'a> {
        #[layout(byte = 1)]
        len: u8,
        #[layout(next, len = len)]
        data: &'a [u8],
    }
    let write = |len, actual| {
        written(&Data {
            len,
            data: &[0; 40][..actual],
        })
    };
    assert_eq!(write(30, 30).unwrap()[0], 0x9F);
    assert_eq!(
        write(31, 31),
        Err(EncodeError::NoRoom {
            structure: "Data",
            needed: 33,
            room: 32
        })
    );
    assert_eq!(
        write(2, 1),
        Err(EncodeError::Incomplete { structure: "Data" })
    );
}

#[test]
fn an_extension_does_not_take_its_checksum_for_data() {
    #[derive(Layout)]
    #[layout(extension(tag = 0x60))]
    struct Data<'a> {
        #[layout(next)]
        data: &'a [u8],
    }
    assert_eq!(Data::decode(&[0x60; 128]).unwrap().data.len(), 126);
}
