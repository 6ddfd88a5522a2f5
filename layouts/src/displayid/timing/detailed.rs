//! Types I and VII: the 20-byte detailed timings that real displays send.

use super::{StereoSupport, TimingAspect};
use crate::{Layout, Repeat};

/// One direction of a Type I or VII timing, in pixels or in lines of a whole frame.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct TimingAxis {
    /// The visible part.
    #[layout(bytes = 0..=1, plus = 1)]
    pub active: u32,
    /// Front porch, sync and back porch together.
    #[layout(bytes = 2..=3, plus = 1)]
    pub blank: u32,
    /// From the visible part to the sync pulse.
    #[layout(bytes = 4..=5, bits = 0..=14, plus = 1)]
    pub front_porch: u16,
    /// The sync pulse is positive.
    #[layout(byte = 5, bit = 7)]
    pub sync_positive: bool,
    /// The length of the sync pulse.
    #[layout(bytes = 6..=7, plus = 1)]
    pub sync_width: u32,
}

/// Type I detailed timing (DisplayID 1.3).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type1Timing {
    /// The pixel clock in kHz.
    #[layout(bytes = 0..=2, plus = 1, times = 10)]
    pub pixel_clock_khz: u32,
    /// The display prefers this timing; in a block of revision 2 or later, YCbCr 4:2:0 is supported
    /// instead.
    #[layout(byte = 3, bit = 7)]
    pub preferred: bool,
    /// Whether it carries a stereo image.
    #[layout(byte = 3, bits = 5..=6)]
    pub stereo: StereoSupport,
    /// A frame is sent as two fields.
    #[layout(byte = 3, bit = 4)]
    pub interlaced: bool,
    /// The shape of the image.
    #[layout(byte = 3, bits = 0..=3)]
    pub aspect: TimingAspect,
    /// A line, in pixels.
    #[layout(bytes = 4..=11)]
    pub horizontal: TimingAxis,
    /// A frame, in lines.
    #[layout(bytes = 12..=19)]
    pub vertical: TimingAxis,
}

/// Type I detailed timings (DisplayID 1.3, tag 0x03).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x03))]
#[non_exhaustive]
pub struct Type1TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The timings.
    #[layout(bytes = 3..)]
    pub timings: Repeat<'a, Type1Timing>,
}

/// Type VII detailed timing (DisplayID 2.0), which CTA-861 uses too.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type7Timing {
    /// The pixel clock in kHz.
    #[layout(bytes = 0..=2, plus = 1)]
    pub pixel_clock_khz: u32,
    /// Preferred; in a block of revision 2 or later, YCbCr 4:2:0 is supported instead.
    #[layout(byte = 3, bit = 7)]
    pub preferred_or_ycbcr420: bool,
    /// Whether it carries a stereo image.
    #[layout(byte = 3, bits = 5..=6)]
    pub stereo: StereoSupport,
    /// A frame is sent as two fields.
    #[layout(byte = 3, bit = 4)]
    pub interlaced: bool,
    /// The shape of the image.
    #[layout(byte = 3, bits = 0..=3)]
    pub aspect: TimingAspect,
    /// A line, in pixels.
    #[layout(bytes = 4..=11)]
    pub horizontal: TimingAxis,
    /// A frame, in lines.
    #[layout(bytes = 12..=19)]
    pub vertical: TimingAxis,
}

/// Type VII detailed timings (DisplayID 2.0, tag 0x22).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x22))]
#[non_exhaustive]
pub struct Type7TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// From revision 1 on: the timings work with DSC pass-through.
    #[layout(byte = 1, bit = 3)]
    pub dsc_passthrough: bool,
    /// The number of reserved bytes after each timing.
    #[layout(byte = 1, bits = 4..=6)]
    pub extra_bytes: u8,
    /// The timings.
    #[layout(bytes = 3.., stride = 20 + usize::from(extra_bytes))]
    pub timings: Repeat<'a, Type7Timing>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    const TIMING: [u8; 20] = [
        0x01, 0x3A, 0x00, 0xB4, 0x7F, 0x07, 0x17, 0x01, 0x57, 0x80, 0x2B, 0x00, 0x37, 0x04, 0x2C,
        0x00, 0x03, 0x00, 0x04, 0x00,
    ];

    #[test]
    fn type_1() {
        let bytes = [&[0x03, 1, 20], &TIMING[..]].concat();
        let block = round_trip::<Type1TimingBlock>(&bytes);
        let expected = Type1Timing {
            pixel_clock_khz: 148_500,
            preferred: true,
            stereo: StereoSupport::Stereo,
            interlaced: true,
            aspect: TimingAspect::Ratio16x9,
            horizontal: TimingAxis {
                active: 1920,
                blank: 280,
                front_porch: 88,
                sync_positive: true,
                sync_width: 44,
            },
            vertical: TimingAxis {
                active: 1080,
                blank: 45,
                front_porch: 4,
                sync_positive: false,
                sync_width: 5,
            },
        };
        assert_eq!(block.timings, Repeat::from(&[expected]));
    }

    #[test]
    fn type_7_steps_over_extra_bytes() {
        let bytes = [&[0x22, 0x1A, 42], &TIMING[..], &[0xEE], &TIMING, &[0xEE]].concat();
        let block = round_trip::<Type7TimingBlock>(&bytes);
        assert_eq!(
            (block.revision, block.dsc_passthrough, block.timings.len()),
            (2, true, 2)
        );
        let last = block.timings.iter().last().unwrap();
        assert_eq!((last.pixel_clock_khz, last.vertical.active), (14_850, 1080));
    }
}
