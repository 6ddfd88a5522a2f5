//! The link between source and display.

use piaf_layouts::displayid::{
    CodeTable, ColorDepths, ContentProtection, InterfaceType, SignalEotf, StandardEncodings,
    StereoMirroring, StereoViewingMode,
};

use super::details;
use crate::{lift::displayid::testing::lifted, testing::block};

#[test]
fn power_sequencing() {
    let delays = lifted(&block(0x0D, 0, &[0x52, 25, 5, 50, 20, 1]))
        .power_sequencing
        .unwrap();
    assert_eq!(
        [
            delays.t1_min_us,
            delays.t1_max_ms,
            delays.t2_max_ms,
            delays.t3_max_ms
        ],
        [500, 4, 50, 10]
    );
    assert_eq!(
        [delays.t4_min_ms, delays.t5_min_ms, delays.t6_min_ms],
        [500, 200, 10]
    );
}

#[test]
fn only_panel_interfaces_have_data_enable() {
    for (kind, signals, expected) in [
        (0x12, [0, 0x02], (Some(true), Some(false))),
        (0xB2, [0x04, 0], (Some(false), Some(true))),
        (0xA2, [7, 7], (None, None)),
    ] {
        let caps = lifted(&block(
            0x0F,
            0,
            &[&[kind, 0x12, 0x06, 0, 0, 1, 0x22, 0], &signals[..]].concat(),
        ));
        assert_eq!((caps.data_enable_used, caps.data_enable_positive), expected);
        let interface = caps.display_id_interface.unwrap();
        assert_eq!(
            (interface.num_lanes, interface.content_protection),
            (Some(2), ContentProtection::Hdcp)
        );
        assert_eq!(
            interface.interface_type == InterfaceType::DisplayPort,
            kind == 0xA2
        );
    }
}

#[test]
fn features_whole_and_a_byte_short() {
    let whole = details(&block(
        0x26,
        0,
        &[0x06, 0, 0, 0x01, 8, 0x20, 0x41, 0, 1, 0x69],
    ))
    .interface_features
    .unwrap();
    assert_eq!(
        (whole.rgb_depths, whole.min_ycbcr420_pixel_rate_khz),
        (ColorDepths::BPC_8 | ColorDepths::BPC_10, 594_000)
    );
    assert_eq!(whole.further_encodings[0].eotf, SignalEotf::Hlg);
    let short = details(&block(0x26, 0, &[0x06, 0, 0, 0, 0, 0, 0x41, 0]))
        .interface_features
        .unwrap();
    assert_eq!(
        short.standard_encodings,
        StandardEncodings::SRGB | StandardEncodings::BT2020_PQ
    );
}

#[test]
fn stereo_in_both_versions() {
    for tag in [0x10, 0x27] {
        let caps = lifted(&block(tag, 0xC0, &[2, 3, 0x03, 0x42, 16, 4]));
        let stereo = caps.stereo_interface.unwrap();
        assert_eq!(
            (
                stereo.viewing_mode,
                stereo.carries_right_eye,
                stereo.mirroring
            ),
            (
                StereoViewingMode::DualInterface,
                Some(true),
                Some(StereoMirroring::LeftRight)
            )
        );
        let timings = &caps.displayid().unwrap().stereo_timings;
        assert_eq!(
            (timings.len(), timings[1].table, timings[1].code),
            (2, CodeTable::Vic, 4)
        );
    }
}
