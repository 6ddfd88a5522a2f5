//! Colours and transfer curves.

use piaf_layouts::displayid::StandardColorSpace;

use super::details;
use crate::{
    EdidWarning, TransferCurve,
    lift::displayid::testing::{lifted, lifted_with},
    testing::{Sample, assert_near, block},
};

#[test]
fn the_first_colour_block_gives_the_chromaticity() {
    let first = block(
        0x02,
        0x08,
        &[
            0x31, 0x01, 0x20, 0, 0x03, 0x40, 0, 0x05, 0x60, 0, 0x07, 0x80, 0,
        ],
    );
    let caps = lifted(&[first, block(0x02, 0, &[0x01, 4, 0x09, 0xA0, 0])].concat());
    let points = caps.chromaticity;
    assert_eq!(
        [
            points.red.x.0,
            points.green.y.0,
            points.blue.x.0,
            points.white.y.0
        ],
        [1, 4, 5, 8]
    );
    let colors = &caps.displayid().unwrap().colors;
    assert_eq!(
        (
            colors[0].transfer_id,
            colors[1].standard_space,
            colors[1].white_points[0].x.0
        ),
        (1, Some(StandardColorSpace::DciP3), 9)
    );
}

#[test]
fn u_v_become_x_y_and_a_white_point_alone_leaves_the_primaries() {
    // D65 is u' = 0.1978 and v' = 0.4683, or 810 and 1918 in 4096.
    let d65 = block(0x02, 0x80, &[0x01, 0, 0x2A, 0xE3, 0x77]);
    let points = Sample::new()
        .base(0x1B, &[0xA0])
        .displayid(0x12, &d65)
        .caps()
        .chromaticity;
    assert_near(Some(points.white.x.to_f32()), 0.3127);
    assert_near(Some(points.white.y.to_f32()), 0.3290);
    assert_eq!(points.red.x.0, 0xA00);
    let impossible = lifted(&block(0x02, 0x80, &[0x01, 0, 0x01, 0xF0, 0xFF]))
        .chromaticity
        .white;
    assert_eq!(impossible.y.0, u16::MAX);
}

#[test]
fn sampled_curves() {
    let white = lifted(&block(0x0E, 0x20, &[0x80, 3, 0, 93]))
        .transfer_characteristic
        .unwrap();
    assert_eq!(
        (white.id, white.curve),
        (2, TransferCurve::Luminance([0.0, 1.0 / 11.0, 1.0].into()))
    );

    let all = lifted(&block(0x0E, 0, &[0xC0, 1, 2, 0, 2, 93, 3, 0, 0, 1]))
        .transfer_characteristic
        .unwrap();
    let rgb = TransferCurve::Rgb {
        red: [0.0, 1.0].into(),
        green: [1.0 / 11.0, 1.0].into(),
        blue: [0.0, 0.0, 1.0].into(),
    };
    assert_eq!(
        (all.curve, all.white, all.further.len()),
        (rgb, Some(TransferCurve::Luminance([1.0].into())), 1)
    );
}

#[test]
fn parametric_curves_and_a_second_block() {
    let curve = [5, 1, 2, 3, 4, 120];
    let blocks = [
        block(0x0E, 0, &[&[0xA0], &curve[..]].concat()),
        block(0x0E, 0x10, &[&[0x60], &curve.repeat(3)[..]].concat()),
    ]
    .concat();
    let first = lifted(&blocks).transfer_characteristic.unwrap();
    assert!(
        matches!(first.curve, TransferCurve::Parametric(curve) if (curve.a3, curve.gamma_100) == (4, 220))
    );
    assert!(
        matches!(details(&blocks).further_transfer_characteristics[0].curve, TransferCurve::ParametricRgb { blue, .. } if blue.a0 == 1)
    );
}

#[test]
fn an_unknown_encoding_is_skipped() {
    let caps = lifted_with(
        &block(0x0E, 0, &[0x81, 2, 9]),
        &[EdidWarning::UnknownTransferEncoding(0x81)],
    );
    assert_eq!(caps.transfer_characteristic, None);
}
