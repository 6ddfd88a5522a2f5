//! DisplayID's timings, carried in CTA-861 data blocks.

use crate::{
    Layout, Repeat,
    displayid::{CodeTable, Type7Timing, Type10Timing},
};

/// DisplayID Type VII video timing data block (T7VTDB, CTA-861-H).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x22))]
#[non_exhaustive]
pub struct Type7VideoBlock<'a> {
    /// The revision of the block, 2.
    #[layout(byte = 2, bits = 0..=2)]
    pub revision: u8,
    /// The timing works with DSC pass-through. CTA-861 does not allow it.
    #[layout(byte = 2, bit = 3)]
    pub dsc_passthrough: bool,
    /// The number of reserved bytes after the timing.
    #[layout(byte = 2, bits = 4..=6)]
    pub extra_bytes: u8,
    /// The timing. There is room for just one.
    #[layout(bytes = 3.., stride = 20 + usize::from(extra_bytes))]
    pub timings: Repeat<'a, Type7Timing>,
}

/// DisplayID Type VIII video timing data block (T8VTDB, CTA-861-H).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x23))]
#[non_exhaustive]
pub struct Type8VideoBlock<'a> {
    /// The revision of the block, 1.
    #[layout(byte = 2, bits = 0..=2)]
    pub revision: u8,
    /// A code takes two bytes.
    #[layout(byte = 2, bit = 3)]
    pub has_wide_codes: bool,
    /// The timings also work as YCbCr 4:2:0.
    #[layout(byte = 2, bit = 5)]
    pub ycbcr420: bool,
    /// The table of the codes. CTA-861 allows only DMT.
    #[layout(byte = 2, bits = 6..=7)]
    pub table: CodeTable,
    /// The codes, if they take one byte.
    #[layout(bytes = 3.., when = !has_wide_codes)]
    pub codes: Option<Repeat<'a, u8>>,
    /// The codes, if they take two.
    #[layout(bytes = 3.., when = has_wide_codes)]
    pub wide_codes: Option<Repeat<'a, u16>>,
}

impl Type8VideoBlock<'_> {
    /// The codes, whatever their size.
    pub fn all_codes(&self) -> impl Iterator<Item = u16> {
        let narrow = self.codes.unwrap_or_default().iter().map(u16::from);
        narrow.chain(self.wide_codes.unwrap_or_default())
    }
}

/// DisplayID Type X video timing data block (T10VTDB, CTA-861-H).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x2A))]
#[non_exhaustive]
pub struct Type10VideoBlock<'a> {
    /// The revision of the block, 0.
    #[layout(byte = 2, bits = 0..=2)]
    pub revision: u8,
    /// The number of bytes in each timing beyond six.
    #[layout(byte = 2, bits = 4..=6)]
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
    fn type_7_skips_its_extra_bytes() {
        let bytes = [
            0xF7, 0x22, 0x12, 0x13, 0x44, 0x02, 0x04, 0x7F, 0x07, 0x17, 0x01, 87, 0x80, 43, 0,
            0x37, 0x04, 44, 0, 3, 0x80, 4, 0, 0xAA,
        ];
        let block = round_trip::<Type7VideoBlock>(&bytes);
        assert_eq!(
            (block.revision, block.extra_bytes, block.timings.len()),
            (2, 1, 1)
        );
        assert_eq!(
            block.timings.iter().next().unwrap().pixel_clock_khz,
            148_500
        );
    }

    #[test]
    fn type_8_in_both_widths() {
        let narrow = round_trip::<Type8VideoBlock>(&[0xE4, 0x23, 0x21, 0x52, 0x04]);
        assert!(narrow.ycbcr420 && narrow.all_codes().eq([0x52, 0x04]));
        let wide = round_trip::<Type8VideoBlock>(&[0xE4, 0x23, 0x09, 0x52, 0x04]);
        assert!(!wide.ycbcr420 && wide.all_codes().eq([0x0452]));
    }

    #[test]
    fn type_10() {
        let bytes = [0xE9, 0x2A, 0x10, 0x02, 0x7F, 0x07, 0x37, 0x04, 0x67, 0x01];
        let timing = round_trip::<Type10VideoBlock>(&bytes)
            .timings
            .iter()
            .next()
            .unwrap();
        assert_eq!(
            (timing.width, timing.height, timing.refresh_hz),
            (1920, 1080, 360)
        );
    }
}
