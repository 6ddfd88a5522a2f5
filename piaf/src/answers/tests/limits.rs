//! Whether a mode is within the limits.

use crate::{
    VideoMode,
    testing::{Sample, block},
};

/// 50 to 75 Hz, 30 to 83 kHz, up to 170 MHz.
const BASE_LIMITS: &[u8] = &[0, 0, 0, 0xFD, 0, 50, 75, 30, 83, 17, 1];

fn within(sample: &Sample, vic: u8) -> Option<bool> {
    sample
        .caps()
        .within_limits(&VideoMode::from_vic(vic).unwrap())
}

#[test]
fn each_limit_of_the_base_block() {
    let sample = Sample::new().descriptor(BASE_LIMITS);
    assert_eq!([1, 16, 5].map(|vic| within(&sample, vic)), [Some(true); 3]);
    // Too low a rate, too high a rate, too low a line rate, too fast a clock.
    assert_eq!(
        [34, 48, 6, 90].map(|vic| within(&sample, vic)),
        [Some(false); 4]
    );
    assert_eq!(
        sample
            .caps()
            .within_limits(&VideoMode::new(9000, 9000, 60, false)),
        Some(true)
    );
}

#[test]
fn no_limits_or_impossible_ones_give_no_answer() {
    assert_eq!(within(&Sample::new(), 16), None);
    assert_eq!(
        within(
            &Sample::new().descriptor(&[0, 0, 0, 0xFD, 0, 75, 50, 30, 83, 17, 1]),
            16
        ),
        None
    );
}

#[test]
fn displayid_limits_blanking_and_interlace() {
    let with = |min_h_blank: u16, flags| {
        let [low, high] = min_h_blank.to_le_bytes();
        Sample::new().displayid(
            0x12,
            &block(
                0x09,
                0,
                &[
                    0, 0, 0, 0x5F, 0xEA, 0, 20, 200, low, high, 24, 144, 20, 0, flags,
                ],
            ),
        )
    };
    assert_eq!(
        [within(&with(280, 0), 16), within(&with(281, 0), 16)],
        [Some(true), Some(false)]
    );
    assert_eq!(
        [within(&with(0, 0x80), 5), within(&with(0, 0), 5)],
        [Some(true), Some(false)]
    );
}

#[test]
fn any_one_range_is_enough() {
    // 297 MHz only, from 100 to 120 Hz.
    let range = block(0x25, 0, &[0x27, 0x88, 0x04, 0x27, 0x88, 0x04, 100, 120, 0]);
    let sample = Sample::new()
        .descriptor(BASE_LIMITS)
        .displayid(0x20, &range);
    assert_eq!(
        [16, 63, 47].map(|vic| within(&sample, vic)),
        [true, true, false].map(Some)
    );
}

#[test]
fn a_clock_of_zeros_is_no_limit() {
    let range = block(0x25, 0, &[0, 0, 0, 0, 0, 0, 48, 120, 0]);
    assert_eq!(
        within(&Sample::new().displayid(0x20, &range), 16),
        Some(true)
    );
}

#[test]
fn a_second_descriptor_adds_its_range() {
    let sample = Sample::new()
        .descriptor(BASE_LIMITS)
        .descriptor(&[0, 0, 0, 0xFD, 0, 24, 30, 20, 83, 17, 1]);
    assert_eq!(
        (within(&sample, 34), sample.caps().min_v_rate),
        (Some(true), Some(50))
    );
}
