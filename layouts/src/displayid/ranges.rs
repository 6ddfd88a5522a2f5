//! The ranges of rates within which a display follows its source.

use crate::{Layout, Repeat};

/// Video timing range limits (DisplayID 1.3, tag 0x09).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x09))]
#[non_exhaustive]
pub struct RangeLimitsBlock {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The limits.
    #[layout(bytes = 3..=17)]
    pub range: TimingRange,
}

/// The limits within which a display takes timings that it does not list.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct TimingRange {
    /// The least pixel clock in kHz.
    #[layout(bytes = 0..=2, plus = 1, times = 10)]
    pub min_pixel_clock_khz: u32,
    /// The greatest pixel clock in kHz.
    #[layout(bytes = 3..=5, plus = 1, times = 10)]
    pub max_pixel_clock_khz: u32,
    /// The least line rate in kHz.
    #[layout(byte = 6)]
    pub min_h_rate_khz: u8,
    /// The greatest line rate in kHz.
    #[layout(byte = 7)]
    pub max_h_rate_khz: u8,
    /// The least horizontal blanking in pixels.
    #[layout(bytes = 8..=9)]
    pub min_h_blank: u16,
    /// The least refresh rate in Hz.
    #[layout(byte = 10)]
    pub min_hz: u8,
    /// The greatest refresh rate in Hz.
    #[layout(byte = 11)]
    pub max_hz: u8,
    /// The least vertical blanking in lines.
    #[layout(bytes = 12..=13)]
    pub min_v_blank: u16,
    /// Interlaced timings are supported.
    #[layout(byte = 14, bit = 7)]
    pub interlaced: bool,
    /// CVT timings are supported.
    #[layout(byte = 14, bit = 6)]
    pub cvt: bool,
    /// CVT timings with reduced blanking are supported.
    #[layout(byte = 14, bit = 5)]
    pub cvt_reduced_blanking: bool,
    /// The display takes only certain rates, not all within the limits.
    #[layout(byte = 14, bit = 4)]
    pub discrete_only: bool,
}

/// Dynamic video timing range limits (DisplayID 2.0, tag 0x25).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x25))]
#[non_exhaustive]
pub struct DynamicRangeBlock {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The least pixel clock in kHz.
    #[layout(bytes = 3..=5, plus = 1)]
    pub min_pixel_clock_khz: u32,
    /// The greatest pixel clock in kHz.
    #[layout(bytes = 6..=8, plus = 1)]
    pub max_pixel_clock_khz: u32,
    /// The least refresh rate in Hz.
    #[layout(byte = 9)]
    pub min_hz: u8,
    /// The greatest refresh rate in Hz; above 255 it needs revision 1.
    #[layout(byte = 10, above(byte = 11, bits = 0..=1, when = revision >= 1))]
    pub max_hz: u16,
    /// The rate can change without a visible break.
    #[layout(byte = 11, bit = 7)]
    pub seamless: bool,
}

/// Adaptive sync (DisplayID 2.1, tag 0x2B).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x2B))]
#[non_exhaustive]
pub struct AdaptiveSyncBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The number of reserved bytes after each range.
    #[layout(byte = 1, bits = 4..=6)]
    pub extra_bytes: u8,
    /// The ranges.
    #[layout(bytes = 3.., stride = 6 + usize::from(extra_bytes))]
    pub ranges: Repeat<'a, AdaptiveSyncRange>,
}

/// A range within which the refresh rate may vary.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct AdaptiveSyncRange {
    /// The panel itself covers the range, without a frame buffer.
    #[layout(byte = 0, bit = 0)]
    pub native: bool,
    /// Frames may grow by the greatest increase without jitter.
    #[layout(byte = 0, bit = 1)]
    pub jitter_free_increase: bool,
    /// How the length of a frame may vary.
    #[layout(byte = 0, bits = 2..=3)]
    pub v_total: AdaptiveVTotal,
    /// Entering or leaving the range causes a visible break.
    #[layout(byte = 0, bit = 4)]
    pub not_seamless: bool,
    /// Frames may shrink by the greatest decrease without jitter.
    #[layout(byte = 0, bit = 5)]
    pub jitter_free_decrease: bool,
    /// How much longer a frame may be than the one before, in µs.
    #[layout(byte = 1, times = 250)]
    pub max_increase_us: u16,
    /// The least refresh rate in Hz.
    #[layout(byte = 2)]
    pub min_hz: u8,
    /// The greatest refresh rate in Hz.
    #[layout(bytes = 3..=4, bits = 0..=9, plus = 1)]
    pub max_hz: u16,
    /// How much shorter a frame may be than the one before, in µs.
    #[layout(byte = 5, times = 250)]
    pub max_decrease_us: u16,
}

/// How the number of lines in a frame may vary under adaptive sync.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum AdaptiveVTotal {
    /// Only around a fixed average.
    #[default]
    FixedAverage,
    /// Around a fixed average, or freely from frame to frame.
    FixedAverageAndAdaptive,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn range_limits() {
        let bytes = [
            0x09, 0, 15, 0xC3, 0x09, 0, 0x5F, 0xEA, 0, 30, 160, 80, 0, 48, 144, 0x2C, 1, 0x60,
        ];
        let expected = TimingRange {
            min_pixel_clock_khz: 25_000,
            max_pixel_clock_khz: 600_000,
            min_h_rate_khz: 30,
            max_h_rate_khz: 160,
            min_h_blank: 80,
            min_hz: 48,
            max_hz: 144,
            min_v_blank: 300,
            cvt: true,
            cvt_reduced_blanking: true,
            ..TimingRange::default()
        };
        assert_eq!(round_trip::<RangeLimitsBlock>(&bytes).range, expected);
    }

    #[test]
    fn the_top_bits_of_a_dynamic_range_came_with_revision_1() {
        for (revision, max_hz) in [(0, 28), (1, 540)] {
            let bytes = [
                0x25, revision, 9, 0x9F, 0x86, 0x01, 0x3F, 0x42, 0x0F, 48, 0x1C, 0x82,
            ];
            let expected = DynamicRangeBlock {
                revision,
                min_pixel_clock_khz: 100_000,
                max_pixel_clock_khz: 1_000_000,
                min_hz: 48,
                max_hz,
                seamless: true,
            };
            assert_eq!(round_trip::<DynamicRangeBlock>(&bytes), expected);
        }
    }

    #[test]
    fn adaptive_sync() {
        let expected = AdaptiveSyncRange {
            native: true,
            jitter_free_increase: false,
            v_total: AdaptiveVTotal::FixedAverageAndAdaptive,
            not_seamless: false,
            jitter_free_decrease: true,
            max_increase_us: 1250,
            min_hz: 48,
            max_hz: 360,
            max_decrease_us: 63_750,
        };
        let block =
            round_trip::<AdaptiveSyncBlock>(&[0x2B, 0x10, 7, 0x25, 5, 48, 0x67, 0x01, 0xFF, 0xEE]);
        assert_eq!(block.ranges, Repeat::from(&[expected]));
    }
}
