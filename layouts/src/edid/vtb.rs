//! The video timing block extension.

use super::{CvtCode, DetailedTiming, StandardTiming};
use crate::{Layout, Repeat};

/// An extension that holds nothing but modes (VESA VTB-EXT).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(extension(tag = 0x10))]
#[non_exhaustive]
pub struct VideoTimingBlock<'a> {
    /// The version of the extension; always 1.
    #[layout(byte = 1)]
    pub version: u8,
    /// The number of detailed timings.
    #[layout(byte = 2)]
    pub detailed_count: u8,
    /// The number of CVT codes.
    #[layout(byte = 3)]
    pub cvt_count: u8,
    /// The number of standard timings.
    #[layout(byte = 4)]
    pub standard_count: u8,
    /// The detailed timings.
    #[layout(bytes = 5.., count = detailed_count)]
    pub detailed_timings: Repeat<'a, DetailedTiming>,
    /// The CVT codes.
    #[layout(next, count = cvt_count)]
    pub cvt_codes: Repeat<'a, CvtCode>,
    /// The standard timings.
    #[layout(next, count = standard_count)]
    pub standard_timings: Repeat<'a, StandardTiming>,
}

impl Default for VideoTimingBlock<'_> {
    fn default() -> Self {
        Self {
            version: 1,
            detailed_count: 0,
            cvt_count: 0,
            standard_count: 0,
            detailed_timings: Repeat::default(),
            cvt_codes: Repeat::default(),
            standard_timings: Repeat::default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn the_three_lists_follow_each_other() {
        let mut bytes = [0; 128];
        bytes[..7].copy_from_slice(&[0x10, 1, 1, 1, 2, 0x02, 0x3A]);
        bytes[23..30].copy_from_slice(&[0x57, 0x28, 0x08, 0xD1, 0xC0, 0x81, 0x80]);
        let block = round_trip::<VideoTimingBlock>(&bytes);
        assert!(block.is_complete());
        assert!(
            block
                .detailed_timings
                .iter()
                .map(|timing| timing.pixel_clock_khz)
                .eq([148_500])
        );
        assert!(block.cvt_codes.iter().map(|code| code.height).eq([1200]));
        assert!(
            block
                .standard_timings
                .iter()
                .map(|timing| timing.width)
                .eq([1920, 1280])
        );
    }

    #[test]
    fn nothing_is_read_after_a_list_that_does_not_fit() {
        let mut bytes = [0x55; 128];
        bytes[..5].copy_from_slice(&[0x10, 1, 7, 1, 1]);
        let block = round_trip::<VideoTimingBlock>(&bytes);
        assert!(!block.is_complete());
        assert_eq!(
            (
                block.detailed_timings.len(),
                block.cvt_codes.len(),
                block.standard_timings.len()
            ),
            (6, 0, 0)
        );
    }
}
