//! Writing a changed struct back, without an allocator.

use piaf::{
    EncodeError, capabilities_from_edid_static,
    write::{WriteError, locate_items, replace_block, replace_item},
};
use piaf_user_crate::*;

use crate::{ZONES, acme_edid, parsed, sizes};

#[test]
fn a_field_is_written_back_with_right_checksums() {
    let mut bytes = acme_edid();
    let mut backlight = parsed(&bytes)
        .located_blocks::<Backlight>()
        .next()
        .unwrap()
        .unwrap();
    backlight.value.zones = 4095;
    replace_block(&mut bytes, &backlight).unwrap();

    assert_eq!(bytes[ZONES..][..2], [0xFF, 0x1F]);
    assert_eq!(
        capabilities_from_edid_static::<8>(&parsed(&bytes), &LIBRARY).num_warnings,
        0
    );
}

#[test]
fn a_misfit_is_an_error_and_changes_nothing() {
    let mut bytes = acme_edid();
    let mut backlight = parsed(&bytes)
        .located_blocks::<Backlight>()
        .next()
        .unwrap()
        .unwrap();
    backlight.value.zones = 4096;
    let misfit = EncodeError::DoesNotFit {
        structure: "Backlight",
        field: "zones",
    };
    assert_eq!(
        replace_block(&mut bytes, &backlight),
        Err(WriteError::Encode(misfit))
    );
    assert_eq!(bytes, acme_edid());
}

#[test]
fn one_item_of_a_list_is_written_back() {
    let mut bytes = acme_edid();
    let mut mode = {
        let parsed = parsed(&bytes);
        let block: ExtraModes<'_> = parsed.blocks().next().unwrap().unwrap();
        locate_items(&parsed, block.modes).next().unwrap()
    };
    mode.value.refresh_hz = 50;
    replace_item(&mut bytes, &mode).unwrap();

    let caps = capabilities_from_edid_static::<8>(&parsed(&bytes), &LIBRARY);
    assert!(sizes(caps.iter_modes()).contains(&(3440, 1440, 50)));
    assert_eq!(caps.num_warnings, 0);
}
