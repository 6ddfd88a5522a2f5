//! The preferred, native and fastest mode, and tiles.

use std::vec::Vec;

use super::{dtd, parameters, tile, type_7};
use crate::{
    STANDARD_HANDLERS, capabilities_from_edid_static, parse_edid,
    testing::{Sample, cta_block},
};

type Mode = (u16, u16, u16);

const FHD: Mode = (1920, 1080, 60);
const QHD: Mode = (2560, 1440, 60);
const UHD: Mode = (3840, 2160, 60);

fn panel(width: u16, height: u16) -> Sample {
    Sample::new()
        .base(0x15, &[60, 34])
        .descriptor(&dtd((width, height), (0, 0)))
}

/// The preferred, native and fastest native mode, in which both pipelines agree.
#[track_caller]
fn answers(sample: &Sample) -> [Mode; 3] {
    let (caps, bytes) = (sample.caps(), sample.bytes());
    let fixed = capabilities_from_edid_static::<32>(
        &parse_edid(&bytes, STANDARD_HANDLERS).unwrap(),
        STANDARD_HANDLERS,
    );
    let modes = [
        caps.preferred_mode(),
        caps.native_mode(),
        caps.fastest_native_mode(),
    ];
    assert_eq!(
        modes,
        [
            fixed.preferred_mode(),
            fixed.native_mode(),
            fixed.fastest_native_mode()
        ]
    );
    modes.map(|mode| {
        mode.map(|mode| (mode.width, mode.height, mode.refresh_rate))
            .unwrap()
    })
}

#[test]
fn no_modes_give_no_answer() {
    let caps = Sample::new().caps();
    assert_eq!(
        [
            caps.preferred_mode(),
            caps.native_mode(),
            caps.fastest_native_mode()
        ],
        [None; 3]
    );
}

#[test]
fn the_fastest_mode_may_be_in_displayid_alone() {
    let faster = [
        type_7((2560, 1440), 240, false),
        type_7((1920, 1080), 360, false),
    ]
    .concat();
    assert_eq!(
        answers(&panel(2560, 1440).displayid(0x20, &faster)),
        [QHD, QHD, (2560, 1440, 240)]
    );
}

#[test]
fn displayid_overrules_the_base_block_and_the_preference_block_overrules_both() {
    let flagged = [
        type_7((2560, 1080), 60, true),
        type_7((5120, 2160), 60, true),
    ]
    .concat();
    let sample = panel(2560, 1080).displayid(0x20, &flagged);
    assert_eq!(answers(&sample), [(5120, 2160, 60); 3]);
    assert_eq!(
        answers(&sample.cta(&[0x41, 16, 0xE2, 0x0D, 16], &[]))[..2],
        [FHD, (5120, 2160, 60)]
    );
}

#[test]
fn a_timing_too_wide_for_the_base_block_is_native() {
    let sample = panel(3840, 1080).displayid(0x20, &type_7((5120, 1440), 60, false));
    assert_eq!(answers(&sample)[..2], [(3840, 1080, 60), (5120, 1440, 60)]);
}

#[test]
fn a_monitor_scales_4k_down_and_a_television_does_not() {
    let formats = [0x43, 16, 97, 102];
    assert_eq!(answers(&panel(2560, 1440).cta(&formats, &[]))[1], QHD);
    assert_eq!(answers(&panel(1920, 1080).cta(&formats, &[]))[1], FHD);
    assert_eq!(
        answers(&panel(1920, 1080).base(0x15, &[121, 68]).cta(&formats, &[]))[..2],
        [FHD, UHD]
    );
}

#[test]
fn a_stated_native_size_counts_if_a_mode_has_it() {
    let with = |native| {
        answers(
            &panel(2560, 1440)
                .cta(&[0x42, 16, 97], &[])
                .displayid(0x12, &parameters((0, 0), native)),
        )[1]
    };
    assert_eq!(
        [with((3840, 2160)), with((4096, 2304)), with((1920, 1080))],
        [UHD, QHD, QHD]
    );
    assert_eq!(
        answers(&panel(3840, 2160).cta(&[0x41, 16, 0xE2, 0x08, 16], &[]))[..2],
        [UHD, FHD]
    );
}

#[test]
fn a_fail_safe_first_timing_yields_but_a_small_panel_does_not() {
    assert_eq!(
        answers(&panel(640, 480).cta(&[0x42, 97, 102], &[])),
        [UHD; 3]
    );
    assert_eq!(
        answers(&panel(800, 480).cta(&[0x41, 16], &[])),
        [(800, 480, 60); 3]
    );
    assert_eq!(
        answers(&panel(640, 480).base(0x23, &[0x01])),
        [(640, 480, 60); 3]
    );
}

#[test]
fn without_a_preference_the_largest_mode_near_60_hz_is_taken() {
    let established = Sample::new().base(0x23, &[0x21, 0x1A]);
    assert_eq!(
        answers(&established),
        [(1024, 768, 60), (1024, 768, 60), (1024, 768, 75)]
    );
    assert_eq!(
        answers(&Sample::new().cta(&[0x42, 0x84, 16], &[]))[0],
        (1280, 720, 60)
    );
}

#[test]
fn a_tile_is_native_but_not_preferred() {
    let blocks = [tile(2, 0, 1), type_7((2560, 2880), 60, true)].concat();
    assert_eq!(
        answers(&panel(3840, 2160).displayid(0x12, &blocks))[..2],
        [UHD, (2560, 2880, 60)]
    );
    assert_eq!(
        answers(&panel(848, 480).displayid(0x12, &blocks)),
        [(2560, 2880, 60); 3]
    );
    let whole = [blocks, type_7((5120, 2880), 60, false)].concat();
    assert_eq!(
        answers(&panel(3840, 2160).displayid(0x12, &whole))[1],
        (5120, 2880, 60)
    );
}

#[test]
fn tiles_belong_together_by_group_and_place() {
    let tiles = |columns, column, serial| {
        Sample::new()
            .displayid(0x12, &tile(columns, column, serial))
            .caps()
            .tiles()
    };
    let (left, right) = (tiles(2, 0, 1).unwrap(), tiles(2, 1, 1).unwrap());
    assert_eq!((right.whole_size, right.origin), ((5120, 2880), (2560, 0)));
    assert!(left.belongs_with(&right));
    assert!(!left.belongs_with(&left) && !left.belongs_with(&tiles(2, 1, 2).unwrap()));
    assert_eq!([tiles(1, 0, 1), tiles(2, 2, 1)], [None; 2]);
}

#[test]
fn an_ultrawide_that_also_prefers_4k_is_still_ultrawide() {
    let sample = panel(3840, 2160).displayid(0x20, &type_7((5120, 1440), 60, true));
    assert_eq!(answers(&sample), [(5120, 1440, 60); 3]);
}

#[test]
fn cinema_4k_counts_if_there_is_nothing_else() {
    assert_eq!(
        answers(&Sample::new().cta(&[0x41, 102], &[])),
        [(4096, 2160, 60); 3]
    );
}

#[test]
fn of_several_flagged_rates_a_slow_one_loses() {
    let flagged = [30, 60, 120]
        .map(|hz| type_7((5120, 2160), hz, true))
        .concat();
    assert_eq!(
        answers(&panel(2560, 1080).displayid(0x20, &flagged))[0],
        (5120, 2160, 60)
    );
}

#[test]
fn lesser_preferences_do_not_crowd_out_the_preferred_modes() {
    // VICs 105, 78 and 76 are not listed, but their timings are, as VICs 95, 63 and 16.
    let bytes = panel(1280, 800)
        .cta(&cta_block(2, &[16, 63, 95, 97]), &[])
        .cta(&[0xE4, 0x0D, 105, 78, 76], &[])
        .bytes();
    let short = capabilities_from_edid_static::<2>(
        &parse_edid(&bytes, STANDARD_HANDLERS).unwrap(),
        STANDARD_HANDLERS,
    );
    let kept = short.iter_modes().map(|mode| (mode.height, mode.preferred));
    assert!(kept.eq([(800, true), (2160, true)]));
}

#[test]
fn a_full_list_keeps_the_mode_that_a_later_block_prefers() {
    let many = cta_block(2, &(98..=127).collect::<Vec<_>>());
    let mut erased = dtd((1280, 800), (0, 0));
    erased[16] = 0xFF;
    // The first two entries name a VIC that is not listed, and a timing that is no mode.
    let sample = panel(1920, 1080)
        .descriptor(&erased)
        .cta(&[0xE2, 0x0E, 4], &[])
        .cta(&many, &[])
        .cta(&[0xE4, 0x0D, 5, 130, 4], &[]);
    let bytes = sample.bytes();
    let short = capabilities_from_edid_static::<2>(
        &parse_edid(&bytes, STANDARD_HANDLERS).unwrap(),
        STANDARD_HANDLERS,
    );
    assert_eq!(short.preferred_mode(), sample.caps().preferred_mode());
    assert_eq!(
        short
            .preferred_mode()
            .map(|mode| (mode.height, mode.ycbcr420)),
        Some((720, crate::Ycbcr420::Only))
    );
}
