//! Our decoders against a second declaration of the same structures, in deku.
//!
//! The second one is written another way on purpose: as a stream of bit widths with no positions,
//! and with the numbers as they are stored.

use deku::prelude::*;
use piaf::{
    Layout,
    layouts::{Scalar, displayid},
};
use piaf_tests::seeded;
use proptest::{collection::vec, prelude::*};

/// A deku struct of little-endian bit fields, each with its width, from bit 0 of byte 0 on.
macro_rules! bit_stream {
    ($name:ident { $($field:ident: $bits:literal),* $(,)? }) => {
        #[derive(DekuRead)]
        #[deku(endian = "little", bit_order = "lsb")]
        #[allow(dead_code, reason = "reserved bits")]
        struct $name {
            $(#[deku(bits = $bits)] $field: u64,)*
        }
    };
}

bit_stream! { BlockHeader { tag: 8, revision: 3, bit_3: 1, bits_4_to_6: 3, bit_7: 1, len: 8 } }
bit_stream! { Type4Header { tag: 8, revision: 3, reserved: 3, table: 2, len: 8 } }
bit_stream! { Type1Or7 {
    clock: 24, aspect: 4, interlaced: 1, stereo: 2, preferred: 1,
    h_active: 16, h_blank: 16, h_front: 15, h_polarity: 1, h_sync: 16,
    v_active: 16, v_blank: 16, v_front: 15, v_polarity: 1, v_sync: 16,
} }
bit_stream! { Type2 {
    clock: 24, reserved: 2, v_polarity: 1, h_polarity: 1, interlaced: 1, stereo: 2, preferred: 1,
    h_active: 9, h_blank: 7, h_sync: 4, h_front: 4,
    v_active: 12, reserved_2: 4, v_blank: 8, v_sync: 4, v_front: 4,
} }
bit_stream! { Type3 { aspect: 4, formula: 3, preferred: 1, width: 8, refresh: 7, interlaced: 1 } }
bit_stream! { Type5 {
    formula: 2, reserved: 2, fractional: 1, stereo: 2, preferred: 1, reserved_2: 8,
    width: 16, height: 16, refresh: 8,
} }
bit_stream! { Type6 {
    clock: 22, has_size: 1, preferred: 1,
    h_active: 14, reserved: 1, h_polarity: 1, v_active: 14, reserved_2: 1, v_polarity: 1,
    h_blank_low: 8, h_front_low: 8, h_blank_high: 4, h_front_high: 4, h_sync: 8,
    v_blank: 8, v_front: 8, v_sync: 4, reserved_3: 1, stereo: 2, interlaced: 1,
} }
bit_stream! { Type6Size { aspect: 8, height: 12, multiplier: 4 } }
bit_stream! { DeviceData {
    subtype: 4, technology: 4, reserved: 2, dimmable: 1, switchable: 1, mode: 4,
    width: 16, height: 16, aspect: 8, scan: 2, zero_pixel: 2, rotation: 2, orientation: 2,
    subpixels: 8, h_pitch: 8, v_pitch: 8, depth: 4, reserved_2: 4, response: 7, white_to_black: 1,
} }

/// Reads a `T` off the front of `bytes`.
fn take<'a, T: DekuContainerRead<'a>>(bytes: &mut &'a [u8]) -> Option<T> {
    let ((rest, _), value) = T::from_bytes((bytes, 0)).ok()?;
    *bytes = rest;
    Some(value)
}

/// Compares each of our fields, as a number, with what deku read.
macro_rules! assert_fields {
    ($ours:expr, { $($($field:ident).+: $expected:expr),* $(,)? }) => {{$(
        assert_eq!($ours.$($field).+.to_stored(), $expected, stringify!($($field).+));
    )*}};
}

/// Checks that a block has the same revision and the same number of timings for both decoders, and
/// hands each pair to `$compare`, with the bytes that follow.
macro_rules! compare_timings {
    ($block:ident, $bytes:ident, |$ours:ident, $theirs:ident: $type:ty, $rest:ident| $compare:expr) => {{
        let block = displayid::$block::decode(&$bytes).unwrap();
        let $rest = &mut &$bytes[..];
        assert_fields!(block, { revision: take::<BlockHeader>($rest).unwrap().revision });
        let mut timings = block.timings.iter();
        while let Some($theirs) = take::<$type>($rest) {
            let $ours = timings.next().expect("as many timings as deku finds");
            $compare;
        }
        assert_eq!(timings.next(), None);
    }};
}

macro_rules! assert_type_1_or_7 {
    ($ours:ident, $theirs:ident) => {
        assert_fields!($ours, {
            stereo: $theirs.stereo,
            interlaced: $theirs.interlaced,
            aspect: $theirs.aspect,
            horizontal.active: $theirs.h_active + 1,
            horizontal.blank: $theirs.h_blank + 1,
            horizontal.front_porch: $theirs.h_front + 1,
            horizontal.sync_positive: $theirs.h_polarity,
            horizontal.sync_width: $theirs.h_sync + 1,
            vertical.active: $theirs.v_active + 1,
            vertical.blank: $theirs.v_blank + 1,
            vertical.front_porch: $theirs.v_front + 1,
            vertical.sync_positive: $theirs.v_polarity,
            vertical.sync_width: $theirs.v_sync + 1,
        })
    };
}

/// A header and a payload of any length. Decoding a block does not look at its tag or length.
fn block() -> impl Strategy<Value = Vec<u8>> {
    vec(any::<u8>(), 3..64)
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn type_1(bytes in block()) {
        compare_timings!(Type1TimingBlock, bytes, |ours, theirs: Type1Or7, rest| {
            assert_type_1_or_7!(ours, theirs);
            assert_fields!(ours, {
                pixel_clock_khz: (theirs.clock + 1) * 10,
                preferred: theirs.preferred,
            });
        });
    }

    #[test]
    fn type_2(bytes in block()) {
        compare_timings!(Type2TimingBlock, bytes, |ours, theirs: Type2, rest| assert_fields!(ours, {
            pixel_clock_khz: (theirs.clock + 1) * 10,
            preferred: theirs.preferred,
            stereo: theirs.stereo,
            interlaced: theirs.interlaced,
            h_sync_positive: theirs.h_polarity,
            v_sync_positive: theirs.v_polarity,
            h_active: (theirs.h_active + 1) * 8,
            h_blank: (theirs.h_blank + 1) * 8,
            h_front_porch: (theirs.h_front + 1) * 8,
            h_sync_width: (theirs.h_sync + 1) * 8,
            v_active: theirs.v_active + 1,
            v_blank: theirs.v_blank + 1,
            v_front_porch: theirs.v_front + 1,
            v_sync_width: theirs.v_sync + 1,
        }));
    }

    #[test]
    fn type_3(bytes in block()) {
        compare_timings!(Type3TimingBlock, bytes, |ours, theirs: Type3, rest| assert_fields!(ours, {
            preferred: theirs.preferred,
            formula: theirs.formula,
            aspect: theirs.aspect,
            width: (theirs.width + 1) * 8,
            interlaced: theirs.interlaced,
            refresh_hz: theirs.refresh + 1,
        }));
    }

    #[test]
    fn type_4(bytes in block()) {
        let (ours, mut codes) = (displayid::Type4TimingBlock::decode(&bytes).unwrap(), &bytes[..]);
        let theirs: Type4Header = take(&mut codes).unwrap();
        assert_fields!(ours, { revision: theirs.revision, table: theirs.table });
        assert_eq!(Vec::from_iter(ours.codes), codes);
    }

    #[test]
    fn type_5(bytes in block()) {
        compare_timings!(Type5TimingBlock, bytes, |ours, theirs: Type5, rest| assert_fields!(ours, {
            preferred: theirs.preferred,
            stereo: theirs.stereo,
            fractional_rate: theirs.fractional,
            formula: theirs.formula,
            width: theirs.width + 1,
            height: theirs.height + 1,
            refresh_hz: theirs.refresh + 1,
        }));
    }

    #[test]
    fn type_6(bytes in block()) {
        compare_timings!(Type6TimingBlock, bytes, |ours, theirs: Type6, rest| {
            assert_fields!(ours, {
                pixel_clock_khz: theirs.clock + 1,
                has_image_size: theirs.has_size,
                preferred: theirs.preferred,
                h_active: theirs.h_active + 1,
                h_sync_positive: theirs.h_polarity,
                v_active: theirs.v_active + 1,
                v_sync_positive: theirs.v_polarity,
                h_blank: 256 * theirs.h_blank_high + theirs.h_blank_low + 1,
                h_front_porch: 256 * theirs.h_front_high + theirs.h_front_low + 1,
                h_sync_width: theirs.h_sync + 1,
                v_blank: theirs.v_blank + 1,
                v_front_porch: theirs.v_front + 1,
                interlaced: theirs.interlaced,
                stereo: theirs.stereo,
                v_sync_width: theirs.v_sync + 1,
            });
            let size = (theirs.has_size == 1).then(|| take::<Type6Size>(rest)).flatten();
            assert_eq!(ours.image_size.is_some(), size.is_some());
            if let Some((ours, theirs)) = ours.image_size.zip(size) {
                assert_fields!(ours, {
                    aspect_256ths: theirs.aspect * 3,
                    base_height_mm: theirs.height + 1,
                    multiplier: theirs.multiplier + 1,
                });
            }
        });
    }

    #[test]
    fn type_7(bytes in block()) {
        let (block, mut rest) = (displayid::Type7TimingBlock::decode(&bytes).unwrap(), &bytes[..]);
        let header: BlockHeader = take(&mut rest).unwrap();
        assert_fields!(block, {
            revision: header.revision,
            dsc_passthrough: header.bit_3,
            extra_bytes: header.bits_4_to_6,
        });
        let slots = rest.chunks_exact(20 + usize::try_from(header.bits_4_to_6).unwrap());
        assert_eq!(block.timings.len(), slots.len());
        for (ours, mut slot) in block.timings.iter().zip(slots) {
            let theirs: Type1Or7 = take(&mut slot).unwrap();
            assert_type_1_or_7!(ours, theirs);
            assert_fields!(ours, {
                pixel_clock_khz: theirs.clock + 1,
                preferred_or_ycbcr420: theirs.preferred,
            });
        }
    }

    #[test]
    fn device_data(bytes in block()) {
        let (ours, mut rest) = (displayid::DeviceDataBlock::decode(&bytes).ok(), &bytes[..]);
        let header: BlockHeader = take(&mut rest).unwrap();
        let theirs = take::<DeviceData>(&mut rest);
        assert_eq!(ours.is_some(), theirs.is_some());
        if let Some((ours, theirs)) = ours.zip(theirs) {
            assert_fields!(ours, {
                revision: header.revision,
                technology: theirs.technology,
                subtype: theirs.subtype,
                operating_mode: theirs.mode,
                backlight_switchable: theirs.switchable,
                backlight_dimmable: theirs.dimmable,
                native_width: theirs.width + 1,
                native_height: theirs.height + 1,
                aspect_excess_100: theirs.aspect,
                orientation: theirs.orientation,
                rotation: theirs.rotation,
                zero_pixel: theirs.zero_pixel,
                scan_direction: theirs.scan,
                subpixel_layout: theirs.subpixels,
                h_pitch_hundredths_mm: theirs.h_pitch,
                v_pitch_hundredths_mm: theirs.v_pitch,
                bit_depth: theirs.depth + 1,
                response_is_white_to_black: theirs.white_to_black,
                response_time_ms: theirs.response,
            });
        }
    }
}
