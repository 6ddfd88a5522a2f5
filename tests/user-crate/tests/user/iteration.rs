//! An annotated struct is all that it takes to find its blocks.

use piaf::{
    Block, Layout, STANDARD_HANDLERS, layouts::displayid::DisplayIdVendorBlock, parse_displayid,
    parse_edid, write::repair_checksums,
};
use piaf_user_crate::*;

use crate::acme_edid;

/// Nothing is registered here.
#[track_caller]
fn only<'a, T: Layout<'a> + Block>(bytes: &'a [u8]) -> T {
    let mut blocks = parse_edid(bytes, STANDARD_HANDLERS).unwrap().blocks::<T>();
    let first = blocks.next().unwrap().unwrap();
    assert!(blocks.next().is_none());
    first
}

#[test]
fn each_kind_of_block_is_found() {
    let bytes = &acme_edid();
    let backlight = Backlight {
        zones: 1152,
        dimming: Dimming::FullArray,
        peak_luminance: Some(1400),
    };
    assert_eq!(only::<Backlight>(bytes), backlight);
    let mode = ExtraMode {
        width: 3440,
        height: 1440,
        refresh_hz: 100,
    };
    assert!(only::<ExtraModes<'_>>(bytes).modes.iter().eq([mode]));
    assert_eq!(only::<Gaming>(bytes).vic, 63);
    assert_eq!(only::<Lighting>(bytes).effects, Effects::AMBIENT);
    assert_eq!(
        only::<Label>(bytes).model.as_text().trimmed(),
        b"Roadrunner"
    );
    assert_eq!(only::<Calibration>(bytes).dmt_id, 0x10);
}

#[test]
fn a_built_in_struct_finds_the_same_block() {
    assert_eq!(
        only::<DisplayIdVendorBlock<'_>>(&acme_edid()).data,
        [0x80, 0x14, 140]
    );
}

#[test]
fn blocks_are_found_in_standalone_displayid_and_a_short_one_costs_no_other() {
    #[rustfmt::skip]
    let mut bytes = [
        0x20, 31, 7, 0,
        0x7E, 0, 4, 0x12, 0x34, 0x56, 1,
        0x7E, 0, 5, 0x65, 0x43, 0x21, 2, 0,
        0x7E, 0, 5, 0x12, 0x34, 0x56, 3, 0x30,
        0x81, 0, 5, 0x64, 0x56, 0x34, 0x12, 97,
        0,
    ];
    repair_checksums(&mut bytes).unwrap();
    let parsed = parse_displayid(&bytes).unwrap();

    let found: Vec<_> = parsed.blocks::<Backlight>().collect();
    let [Err(too_short), Ok(early)] = found[..] else {
        panic!("{found:?}")
    };
    assert_eq!(too_short.to_string(), "Backlight needs 8 bytes, found 7");
    assert_eq!(
        early,
        Backlight {
            zones: 3,
            dimming: Dimming::Reserved(3),
            peak_luminance: None
        }
    );
    assert!(parsed.blocks().eq([Ok(Gaming { vic: 97 })]));
}
