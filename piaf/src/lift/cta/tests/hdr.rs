//! HDR and transfer curves.

use piaf_layouts::cta::{DolbyVision444, DynamicMetadataType, Eotfs, SlHdrModes, TransferChannel};

use super::lifted;
use crate::{
    DolbyVision,
    testing::{assert_near, cta_block},
};

#[test]
fn static_metadata_with_and_without_luminances() {
    let hdr = lifted(&cta_block(7, &[0x06, 0x0D, 1, 128, 96, 51]))
        .hdr_static
        .unwrap();
    assert_eq!(hdr.eotfs, Eotfs::SDR | Eotfs::PQ | Eotfs::HLG);
    assert_near(hdr.max_luminance, 800.0);
    assert_near(hdr.max_frame_average_luminance, 400.0);
    assert_near(hdr.min_luminance, 0.32);
    let none = lifted(&cta_block(7, &[0x06, 0x05, 1, 0, 0, 51]))
        .hdr_static
        .unwrap();
    assert_eq!(
        [
            none.max_luminance,
            none.max_frame_average_luminance,
            none.min_luminance
        ],
        [None; 3]
    );
}

#[test]
fn dynamic_metadata_and_hdr10_plus() {
    let kinds = lifted(&cta_block(7, &[0x07, 3, 2, 0, 0x31, 2, 3, 0])).hdr_dynamic;
    assert_eq!(
        (kinds[0].version, kinds[0].sl_hdr),
        (Some(1), SlHdrModes::SL_HDR1 | SlHdrModes::SL_HDR2)
    );
    assert_eq!(
        (kinds[1].kind, kinds[1].version),
        (DynamicMetadataType::ColorRemapping, None)
    );
    let plus = lifted(&cta_block(7, &[0x01, 0x8B, 0x84, 0x90, 0x79]))
        .hdr10_plus
        .unwrap();
    assert_eq!(
        (
            plus.application_version,
            plus.peak_luminance,
            plus.full_frame_luminance
        ),
        (1, Some(1000), Some(400))
    );
}

fn dolby_vision(data: &[u8]) -> DolbyVision {
    *lifted(&cta_block(7, &[&[0x01, 0x46, 0xD0, 0x00], data].concat()))
        .dolby_vision
        .unwrap()
}

#[test]
fn dolby_vision_in_each_version() {
    let v0 = dolby_vision(&[
        0x03, 0x12, 0xAE, 0x51, 0, 0, 0, 0, 0, 0, 0, 0x50, 0x54, 0x07, 0, 0xC0, 0x29, 0, 0, 0, 0,
    ]);
    assert_eq!(
        (
            v0.primaries.unwrap()[0].x.0,
            v0.white_point.unwrap().y.0,
            v0.dm_minor_version
        ),
        (0xAE1, 0x540, Some(9))
    );
    assert_near(v0.max_luminance, 1000.6);

    let v1 = dolby_vision(&[0x24, 0x18, 0xFF, 0x01, 0xAA, 0x55, 0x40, 0xB0, 0x26, 0x0F]);
    assert_eq!(
        (v1.version, v1.dm_major_version, v1.low_latency, v1.p3_d65),
        (1, Some(3), true, true)
    );
    assert_eq!(v1.primaries.unwrap()[2].x.0, 0x26 * 16);
    assert_near(v1.max_luminance, 700.0);
    assert_near(v1.min_luminance, 1.0);

    let v2 = dolby_vision(&[0x48, 0x03, 0x02, 0x81, 0x60, 0x76, 0x94]);
    assert_eq!(
        (
            v2.version,
            v2.standard_mode,
            v2.yuv444,
            v2.backlight_min_luminance
        ),
        (2, true, DolbyVision444::TwelveBit, Some(100))
    );
    assert_near(v2.max_luminance, 93.95);
    assert_eq!(
        dolby_vision(&[0xE1]),
        DolbyVision {
            version: 7,
            yuv422_12_bit: true,
            ..DolbyVision::default()
        }
    );
}

#[test]
fn tone_mapping() {
    let points = [0x00, 0x7D].repeat(8);
    let payload = [&[0x7A, 0xC1, 0x20], &points[..], &[0, 192, 0x81, 200]].concat();
    let model = lifted(&cta_block(7, &payload))
        .tone_mapping
        .unwrap()
        .display_model
        .unwrap();
    assert_near(
        model.chromaticity.map(|points| points.white.y.to_f32()),
        0.64,
    );
    assert_near(model.full_screen_luminance, 985.0);
    assert_near(Some(model.peaks[0].screen_percent), 5.0);
    assert_eq!(
        (model.max_rgb, model.min_luminance, model.peaks[0].peak_code),
        (true, Some(0.0), 200)
    );
}

#[test]
fn a_transfer_curve() {
    let curve = lifted(&cta_block(5, &[0x80, 31, 62, 93, 124, 155, 186]))
        .transfer_curves
        .remove(0);
    assert_eq!(
        (curve.channel, curve.samples.len()),
        (TransferChannel::Green, 8)
    );
    assert_near(Some(curve.samples[2]), 1.0 / 11.0);
    assert_near(curve.samples.last().copied(), 1.0);
}
