//! Parameters, device data, tiles and headsets.

use std::string::ToString;

use piaf_layouts::displayid::{DisplayIdFeatures, PanelTechnology, ScanOrder, SingleTileBehavior};

use super::details;
use crate::{
    BacklightType, DisplayTechnology, EdidWarning, OperatingMode, PhysicalOrientation,
    RotationCapability, ScanDirection, SubpixelLayout, ZeroPixelLocation,
    lift::displayid::testing::{lifted, lifted_with},
    testing::{DTD_1080P, Sample, assert_near, block},
};

#[test]
fn parameters_1() {
    let caps = lifted(&block(
        0x01,
        0,
        &[
            0x57, 0x17, 0x24, 0x0D, 0x00, 0x0A, 0xA0, 0x05, 0x10, 140, 78, 0x97,
        ],
    ));
    assert_eq!(
        (caps.preferred_image_size_mm, caps.native_pixels),
        (Some((598, 336)), Some((2560, 1440)))
    );
    assert_eq!(
        (
            caps.gamma.unwrap().hundredths(),
            caps.color_bit_depth.unwrap().bits()
        ),
        (240, 8)
    );
    let rest = caps.displayid().unwrap().parameters_v1.unwrap();
    assert_eq!(
        (rest.features, rest.aspect_ratio_100, rest.overall_bit_depth),
        (DisplayIdFeatures::POWER_MANAGEMENT, 178, 10)
    );
}

#[test]
fn parameters_that_are_not_given_leave_the_base_block_alone() {
    let blank = block(0x01, 0, &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0, 0]);
    let caps = Sample::new()
        .base(0x14, &[0xB5, 0, 0, 120])
        .descriptor(&DTD_1080P)
        .displayid(0x12, &blank)
        .caps();
    assert_eq!(
        (caps.preferred_image_size_mm, caps.native_pixels),
        (Some((531, 299)), None)
    );
    assert_eq!(
        (
            caps.gamma.unwrap().hundredths(),
            caps.color_bit_depth.unwrap().bits()
        ),
        (220, 10)
    );
}

#[test]
fn parameters_2() {
    let points = [0x00, 0x0A, 0x50].repeat(4);
    let payload = [
        &[0x58, 0x02, 0x54, 0x01, 0x00, 0x0F, 0x70, 0x08, 0x81],
        &points[..],
        &[0x40, 0x5E, 0xD0, 0x63, 0x00, 0x80, 0xA3, 120],
    ]
    .concat();
    let caps = lifted(&block(0x21, 0x81, &payload));
    assert_eq!(
        (caps.preferred_image_size_mm, caps.native_pixels),
        (Some((600, 340)), Some((3840, 2160)))
    );
    assert_eq!(
        (
            caps.color_bit_depth.unwrap().bits(),
            caps.chromaticity.blue.x.0,
            caps.chromaticity.white.y.0
        ),
        (10, 0xA00, 0x500)
    );
    let displayid = caps.displayid().unwrap();
    let (rest, luminance) = (
        displayid.parameters_v2.unwrap(),
        displayid.luminance.unwrap(),
    );
    assert_eq!(
        (
            rest.scan_order,
            rest.technology,
            rest.external_speakers,
            rest.prefers_dark_theme
        ),
        (ScanOrder::LeftThenDown, PanelTechnology::Oled, true, true)
    );
    assert_eq!(
        [
            luminance.max_full_coverage.cd_per_m2(),
            luminance.max_ten_percent.cd_per_m2(),
            luminance.min.cd_per_m2()
        ],
        [Some(400.0), Some(1000.0), None]
    );
}

#[test]
fn device_data() {
    let mut payload = [
        0x15, 0x5C, 0xFF, 0x09, 0x9F, 0x05, 78, 0x5E, 1, 23, 24, 9, 0x84,
    ];
    let caps = lifted(&block(0x0C, 0, &payload));
    assert_eq!(
        (caps.display_technology, caps.display_subtype),
        (Some(DisplayTechnology::Lcd), Some(5))
    );
    assert_eq!(
        (caps.operating_mode, caps.backlight_type),
        (
            Some(OperatingMode::TransmissiveLamp),
            Some(BacklightType::SwitchableAndDimmable)
        )
    );
    assert_eq!(
        (caps.native_pixels, caps.panel_aspect_ratio_100),
        (Some((2560, 1440)), Some(78))
    );
    assert_eq!(
        (caps.physical_orientation, caps.rotation_capability),
        (
            Some(PhysicalOrientation::Portrait),
            Some(RotationCapability::Clockwise)
        )
    );
    assert_eq!(
        (caps.zero_pixel_location, caps.scan_direction),
        (
            Some(ZeroPixelLocation::LowerRight),
            Some(ScanDirection::AlongShortAxis)
        )
    );
    assert_eq!(
        (caps.subpixel_layout, caps.pixel_pitch_hundredths_mm),
        (Some(SubpixelLayout::RgbVertical), Some((23, 24)))
    );
    assert_eq!(
        (
            caps.color_bit_depth.unwrap().bits(),
            caps.pixel_response_time_ms
        ),
        (10, Some(4))
    );
    assert_eq!(
        caps.displayid().unwrap().response_is_white_to_black,
        Some(true)
    );

    payload[1..4].copy_from_slice(&[0x6C, 0xFF, 0xFF]);
    let caps = lifted_with(
        &block(0x0C, 0, &payload),
        &[EdidWarning::NativePixelsTooLarge],
    );
    assert_eq!(
        (caps.backlight_type, caps.native_pixels),
        (Some(BacklightType::None), None)
    );
}

#[test]
fn tiles_in_both_versions() {
    let payload = b"\xC2\x10\x10\x40\xFF\x09\x3F\x0B\x05\x01\x02\x03\x04ACM\x34\x12\x09\0\0\0";
    for (tag, group) in [
        (0x12, "ACM/1234/00000009"),
        (0x28, "41-43-4D/1234/00000009"),
    ] {
        let tile = lifted(&block(tag, 0, payload)).tiled_topology.unwrap();
        assert_eq!(
            (
                tile.h_tile_count,
                tile.v_tile_count,
                tile.h_tile_location,
                tile.v_tile_location
            ),
            (18, 1, 1, 0)
        );
        assert_eq!(
            (tile.tile_width, tile.tile_height, tile.when_alone),
            (2560, 2880, SingleTileBehavior::Scaled)
        );
        assert_near(tile.bezel.map(|bezel| bezel.right.to_f32()), 1.5);
        assert_eq!(tile.group.to_string(), group);
    }
}

#[test]
fn headset_layer_and_brightness() {
    let mut optics = [0; 79];
    optics[1] = 0x01;
    let layer = [&[1, 2, 3, 0x34, 0x12], &[0; 15][..]].concat();
    let displayid = details(
        &[
            block(0x2C, 0, &optics),
            block(0x2D, 0, &layer),
            block(0x2E, 0, &[0x00, 0x40, 0x40, 0x5E, 0xD0, 0x63]),
        ]
        .concat(),
    );
    assert_eq!(
        (
            displayid.headset.unwrap().display_count,
            displayid.layers[0].product_code
        ),
        (2, 0x1234)
    );
    assert_near(displayid.brightness_range.unwrap().min_sdr.cd_per_m2(), 2.0);
}
