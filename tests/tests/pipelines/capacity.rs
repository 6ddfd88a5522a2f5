//! The most and the least room for modes and warnings.

use piaf::{
    EdidWarning, ModeSources, STANDARD_HANDLERS, capabilities_from_edid_static, decode, parse_edid,
};
use piaf_tests::{MODES_PER_EXTENSION, packed_with_modes};

use crate::api::GAMING_MONITOR;

#[test]
fn the_largest_edid_gives_every_mode() {
    let caps = decode(&packed_with_modes(255)).unwrap();
    assert_eq!(
        caps.supported_modes.len(),
        255 * usize::from(MODES_PER_EXTENSION)
    );
    assert_eq!(
        (
            caps.warnings.len(),
            caps.supported_modes.last().unwrap().block
        ),
        (0, 255)
    );
}

#[test]
fn twins_are_merged_however_long_the_list() {
    let mut bytes = packed_with_modes(40);
    // The last 19 extensions repeat the 19 before them.
    bytes.copy_within(3 * 128..22 * 128, 22 * 128);
    let distinct = 21 * usize::from(MODES_PER_EXTENSION);
    assert_eq!(decode(&bytes).unwrap().supported_modes.len(), distinct);
    let parsed = parse_edid(&bytes, STANDARD_HANDLERS).unwrap();
    let fixed = capabilities_from_edid_static::<500>(&parsed, STANDARD_HANDLERS);
    assert_eq!((fixed.num_modes, fixed.dropped_modes), (distinct, 0));
}

#[test]
fn detailed_modes_outlive_table_modes() {
    const ROOM: usize = 6;
    let all = decode(GAMING_MONITOR).unwrap().supported_modes;
    let detailed =
        ModeSources::EDID_DETAILED | ModeSources::CTA_DETAILED | ModeSources::DISPLAYID_DETAILED;
    let wanted: Vec<_> = all
        .iter()
        .filter(|mode| mode.sources.intersects(detailed))
        .collect();
    assert!(
        wanted.len() <= ROOM && all.len() > 2 * ROOM,
        "the sample no longer suits this test"
    );

    let parsed = parse_edid(GAMING_MONITOR, STANDARD_HANDLERS).unwrap();
    let kept = capabilities_from_edid_static::<ROOM>(&parsed, STANDARD_HANDLERS);
    assert!(
        wanted
            .iter()
            .all(|mode| kept.iter_modes().any(|kept| kept.same_timing(mode)))
    );
    assert_eq!(
        (kept.num_modes, kept.dropped_modes),
        (ROOM, all.len() - ROOM)
    );

    let one = capabilities_from_edid_static::<1>(&parsed, STANDARD_HANDLERS);
    assert!(one.iter_modes().all(|mode| mode.preferred));
    let none = capabilities_from_edid_static::<0>(&parsed, STANDARD_HANDLERS);
    assert_eq!((none.num_modes, none.dropped_modes), (0, all.len()));
}

#[test]
fn warnings_past_eight_are_counted() {
    let mut bytes = packed_with_modes(11);
    (1..=11).for_each(|block| bytes[128 * block + 127] ^= 1);
    let parsed = parse_edid(&bytes, STANDARD_HANDLERS).unwrap();
    let caps = capabilities_from_edid_static::<4>(&parsed, STANDARD_HANDLERS);
    assert_eq!((caps.num_warnings, caps.dropped_warnings), (8, 3));
    let third = caps.located_warnings().nth(2).unwrap();
    assert_eq!(
        (*third.value, third.span),
        (
            EdidWarning::ExtensionChecksumMismatch { block: 3 },
            384..512
        )
    );
}
