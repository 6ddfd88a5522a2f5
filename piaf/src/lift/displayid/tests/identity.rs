//! Product blocks and text, and who overwrites whom.

use std::string::ToString;

use super::details;
use crate::{
    DisplayCapabilities, EdidWarning,
    testing::{Sample, block, section},
};

fn over_a_named_base(blocks: &[u8]) -> DisplayCapabilities {
    let base = Sample::new()
        .base(0x0A, &[7, 0, 9, 0, 0, 0, 3, 30])
        .descriptor(b"\0\0\0\xFC\0Base\n");
    base.displayid(0x12, blocks).caps()
}

#[test]
fn product_1_overwrites_what_it_gives() {
    let caps = over_a_named_base(&block(0x00, 0, b"ACM\x34\x12\x05\0\0\0\xFF\x18\x05Kite\n"));
    assert_eq!(
        (
            caps.manufacturer.unwrap().as_str(),
            caps.product_code,
            caps.serial_number
        ),
        ("ACM", Some(0x1234), Some(5))
    );
    assert_eq!(
        (caps.name(), &*caps.manufacture_date.unwrap().to_string()),
        (Some("Kite"), "model year 2024")
    );

    let caps = over_a_named_base(&block(0x00, 0, &[0; 12]));
    assert_eq!(
        (
            caps.manufacturer.unwrap().as_str(),
            caps.serial_number,
            caps.name()
        ),
        ("PIF", Some(9), Some("Base"))
    );
    assert_eq!(
        (caps.manufacture_date.unwrap().year, caps.warnings.len()),
        (2020, 0)
    );
    assert_eq!(caps.product_code, Some(7));
    let alone =
        crate::decode(&section(0x12, 0, &block(0x00, 0, b"a?1\0\0\0\0\0\0\0\0\0"))).unwrap();
    assert!(
        alone
            .edid_warnings()
            .eq(&[EdidWarning::InvalidManufacturerId])
    );
}

#[test]
fn product_2_only_fills_gaps() {
    let caps = over_a_named_base(&block(
        0x20,
        0,
        b"\x12\x34\x56\x34\x12\x05\0\0\0\x02\x18\x04Kite",
    ));
    assert_eq!(
        (caps.product_code, caps.serial_number, caps.name()),
        (Some(7), Some(9), Some("Base"))
    );
    let product = caps.displayid().unwrap().product.unwrap();
    assert_eq!(
        (
            &*product.vendor.to_string(),
            product.product_code,
            product.serial_number
        ),
        ("12-34-56", 0x1234, Some(5))
    );
}

#[test]
fn long_text_is_whole_in_the_details() {
    let long = "0123456789".repeat(5);
    let blocks = [
        block(0x0A, 0, long.as_bytes()),
        block(0x0B, 0, b"One"),
        block(0x0B, 0, b"Two\n"),
    ]
    .concat();
    let caps = over_a_named_base(&blocks);
    assert_eq!(caps.serial_number_string.unwrap(), long.get(..39).unwrap());
    assert_eq!(
        caps.unspecified_text.each_ref().map(Option::as_deref),
        [Some("One"), Some("Two"), None, None]
    );
    let displayid = details(&blocks);
    assert_eq!(
        (displayid.serial_number_string, displayid.texts.len()),
        (Some(long), 2)
    );
}
