//! Types III, V, IX and X: a size and a rate, from which a CVT formula gives the timing.

use super::{StereoSupport, TimingAspect};
use crate::{Layout, Repeat};

/// A CVT formula. Type III knows the first two, Type IX three, and Type X all.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum CvtFormula {
    /// CVT with the blanking of a CRT.
    #[default]
    Standard,
    /// Reduced blanking, version 1.
    ReducedV1,
    /// Reduced blanking, version 2.
    ReducedV2,
    /// Reduced blanking, version 3.
    ReducedV3,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// Type III short timing (DisplayID 1.3).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type3Timing {
    /// The display prefers this timing.
    #[layout(byte = 0, bit = 7)]
    pub preferred: bool,
    /// The formula: standard or reduced blanking v1.
    #[layout(byte = 0, bits = 4..=6)]
    pub formula: CvtFormula,
    /// The shape of the image, which gives the height.
    #[layout(byte = 0, bits = 0..=3)]
    pub aspect: TimingAspect,
    /// Visible pixels in a line.
    #[layout(byte = 1, plus = 1, times = 8)]
    pub width: u16,
    /// A frame is sent as two fields.
    #[layout(byte = 2, bit = 7)]
    pub interlaced: bool,
    /// The refresh rate in Hz.
    #[layout(byte = 2, bits = 0..=6, plus = 1)]
    pub refresh_hz: u8,
}

/// Type III short timings (DisplayID 1.3, tag 0x05).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x05))]
#[non_exhaustive]
pub struct Type3TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The timings.
    #[layout(bytes = 3..)]
    pub timings: Repeat<'a, Type3Timing>,
}

/// The formula of a Type V timing.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum Type5Formula {
    /// CVT reduced blanking, version 2.
    #[default]
    ReducedV2,
    /// A reduced blanking of the display's own.
    Custom,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// Type V short timing (DisplayID 1.3), always progressive.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type5Timing {
    /// The display prefers this timing.
    #[layout(byte = 0, bit = 7)]
    pub preferred: bool,
    /// Whether it carries a stereo image.
    #[layout(byte = 0, bits = 5..=6)]
    pub stereo: StereoSupport,
    /// The rate times 1000/1001 works too.
    #[layout(byte = 0, bit = 4)]
    pub fractional_rate: bool,
    /// The formula.
    #[layout(byte = 0, bits = 0..=1)]
    pub formula: Type5Formula,
    /// Visible pixels in a line.
    #[layout(bytes = 2..=3, plus = 1)]
    pub width: u32,
    /// Visible lines.
    #[layout(bytes = 4..=5, plus = 1)]
    pub height: u32,
    /// The refresh rate in Hz.
    #[layout(byte = 6, plus = 1)]
    pub refresh_hz: u16,
}

/// Type V short timings (DisplayID 1.3, tag 0x11).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x11))]
#[non_exhaustive]
pub struct Type5TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The timings.
    #[layout(bytes = 3..)]
    pub timings: Repeat<'a, Type5Timing>,
}

/// Type IX formula timing (DisplayID 2.0).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type9Timing {
    /// The formula: any but reduced blanking v3.
    #[layout(byte = 0, bits = 0..=2)]
    pub formula: CvtFormula,
    /// The rate times 1000/1001 works too.
    #[layout(byte = 0, bit = 4)]
    pub fractional_rate: bool,
    /// Whether it carries a stereo image.
    #[layout(byte = 0, bits = 5..=6)]
    pub stereo: StereoSupport,
    /// Visible pixels in a line.
    #[layout(bytes = 1..=2, plus = 1)]
    pub width: u32,
    /// Visible lines.
    #[layout(bytes = 3..=4, plus = 1)]
    pub height: u32,
    /// The refresh rate in Hz.
    #[layout(byte = 5, plus = 1)]
    pub refresh_hz: u16,
}

/// Type IX formula timings (DisplayID 2.0, tag 0x24).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x24))]
#[non_exhaustive]
pub struct Type9TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The timings.
    #[layout(bytes = 3..)]
    pub timings: Repeat<'a, Type9Timing>,
}

/// Type X formula timing (DisplayID 2.1) of 6 to 8 bytes, which CTA-861 uses too.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type10Timing {
    /// The formula.
    #[layout(byte = 0, bits = 0..=2)]
    pub formula: CvtFormula,
    /// With v3: the vertical sync comes early in the blanking.
    #[layout(byte = 0, bit = 3)]
    pub early_v_sync: bool,
    /// The rate times 1000/1001 works too; with v3, horizontal blanking starts from 160 instead.
    #[layout(byte = 0, bit = 4)]
    pub fractional_rate_or_wide_blank: bool,
    /// Whether it carries a stereo image.
    #[layout(byte = 0, bits = 5..=6)]
    pub stereo: StereoSupport,
    /// YCbCr 4:2:0 is supported.
    #[layout(byte = 0, bit = 7)]
    pub ycbcr420: bool,
    /// Visible pixels in a line.
    #[layout(bytes = 1..=2, plus = 1)]
    pub width: u32,
    /// Visible lines.
    #[layout(bytes = 3..=4, plus = 1)]
    pub height: u32,
    /// With v3: the change to the horizontal blanking, in steps of 8 pixels.
    #[layout(byte = 6, bits = 2..=4)]
    pub h_blank_steps: Option<u8>,
    /// With v3: the steps added to the least vertical blanking time.
    #[layout(byte = 6, bits = 5..=7)]
    pub v_blank_steps: Option<u8>,
    /// The refresh rate in Hz; above 256 it needs the seventh byte.
    #[layout(byte = 5, above(byte = 6, bits = 0..=1, when = h_blank_steps.is_some()), plus = 1)]
    pub refresh_hz: u16,
    /// With v3: that time is 300 µs in steps of 20, not 460 µs in steps of 35.
    #[layout(byte = 7, bit = 0)]
    pub short_v_blank: Option<bool>,
}

impl Type10Timing {
    /// The horizontal blanking in pixels, if the formula is reduced blanking v3.
    pub fn h_blank(&self) -> u16 {
        let steps = u16::from(self.h_blank_steps.unwrap_or(0));
        match (self.fractional_rate_or_wide_blank, steps) {
            (false, _) => 80 + 8 * steps,
            (true, 6) => 152,
            (true, 7) => 144,
            (true, _) => 160 + 8 * steps,
        }
    }

    /// The least vertical blanking time in µs, if the formula is reduced blanking v3.
    pub fn min_v_blank_us(&self) -> u16 {
        let steps = u16::from(self.v_blank_steps.unwrap_or(0));
        if self.short_v_blank == Some(true) {
            300 + 20 * steps
        } else {
            460 + 35 * steps
        }
    }
}

/// Type X formula timings (DisplayID 2.1, tag 0x2A).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x2A))]
#[non_exhaustive]
pub struct Type10TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The number of bytes in each timing beyond six.
    #[layout(byte = 1, bits = 4..=6)]
    pub extra_bytes: u8,
    /// The timings.
    #[layout(bytes = 3.., stride = 6 + usize::from(extra_bytes))]
    pub timings: Repeat<'a, Type10Timing>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn type_3() {
        let expected = Type3Timing {
            preferred: true,
            formula: CvtFormula::ReducedV1,
            aspect: TimingAspect::Ratio16x10,
            width: 1920,
            interlaced: true,
            refresh_hz: 60,
        };
        let block = round_trip::<Type3TimingBlock>(&[0x05, 0, 3, 0x95, 239, 0xBB]);
        assert_eq!(block.timings, Repeat::from(&[expected]));
    }

    #[test]
    fn type_5() {
        let expected = Type5Timing {
            preferred: false,
            stereo: StereoSupport::UserChoice,
            fractional_rate: true,
            formula: Type5Formula::Custom,
            width: 2560,
            height: 1440,
            refresh_hz: 256,
        };
        let block =
            round_trip::<Type5TimingBlock>(&[0x11, 0, 7, 0x51, 0, 0xFF, 0x09, 0x9F, 0x05, 0xFF]);
        assert_eq!(block.timings, Repeat::from(&[expected]));
    }

    #[test]
    fn type_9() {
        let expected = Type9Timing {
            formula: CvtFormula::ReducedV2,
            fractional_rate: true,
            stereo: StereoSupport::Stereo,
            width: 2560,
            height: 1440,
            refresh_hz: 144,
        };
        let block =
            round_trip::<Type9TimingBlock>(&[0x24, 0, 6, 0x32, 0xFF, 0x09, 0x9F, 0x05, 143]);
        assert_eq!(block.timings, Repeat::from(&[expected]));
    }

    #[test]
    fn type_10_in_its_three_sizes() {
        let timing = [0x13, 0xFF, 0x09, 0x9F, 0x05, 0x1B, 0x5A, 1];
        for (extra, expected) in [
            (0, (28, 160, 460)),
            (1, (540, 152, 530)),
            (2, (540, 152, 340)),
        ] {
            let bytes = [
                &[0x2A, extra << 4, 6 + extra],
                &timing[..6 + usize::from(extra)],
            ]
            .concat();
            let found = round_trip::<Type10TimingBlock>(&bytes)
                .timings
                .iter()
                .next()
                .unwrap();
            assert_eq!(
                (found.refresh_hz, found.h_blank(), found.min_v_blank_us()),
                expected
            );
        }
    }
}
