//! Types IV and VIII and the bitmaps: timings named by their place in a table.

use bitvec::{order::Lsb0, slice::BitSlice};

use crate::{Layout, Repeat, SetBits};

/// The table that a timing code is looked up in.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum CodeTable {
    /// VESA DMT IDs.
    #[default]
    Dmt,
    /// CTA-861 VICs.
    Vic,
    /// HDMI VICs.
    HdmiVic,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// Type IV timing codes (DisplayID 1.3, tag 0x06).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x06))]
#[non_exhaustive]
pub struct Type4TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The table of the codes.
    #[layout(byte = 1, bits = 6..=7)]
    pub table: CodeTable,
    /// The codes.
    #[layout(bytes = 3..)]
    pub codes: Repeat<'a, u8>,
}

/// Type VIII timing codes (DisplayID 2.0, tag 0x23).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x23))]
#[non_exhaustive]
pub struct Type8TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// A code takes two bytes.
    #[layout(byte = 1, bit = 3)]
    pub has_wide_codes: bool,
    /// From revision 1 on: the timings support YCbCr 4:2:0.
    #[layout(byte = 1, bit = 5)]
    pub ycbcr420: bool,
    /// The table of the codes.
    #[layout(byte = 1, bits = 6..=7)]
    pub table: CodeTable,
    /// The codes, if they take one byte.
    #[layout(bytes = 3.., when = !has_wide_codes)]
    pub codes: Option<Repeat<'a, u8>>,
    /// The codes, if they take two.
    #[layout(bytes = 3.., when = has_wide_codes)]
    pub wide_codes: Option<Repeat<'a, u16>>,
}

impl Type8TimingBlock<'_> {
    /// The codes, whatever their size.
    pub fn all_codes(&self) -> impl Iterator<Item = u16> {
        let narrow = self.codes.unwrap_or_default().iter().map(u16::from);
        narrow.chain(self.wide_codes.unwrap_or_default())
    }
}

/// Supported DMT timings (DisplayID 1.3, tag 0x07).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x07))]
#[non_exhaustive]
pub struct DmtBitmapBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// Bit `i` stands for DMT ID `i + 1`, up to 80.
    #[layout(bytes = 3..)]
    pub timings: &'a BitSlice<u8, Lsb0>,
}

impl DmtBitmapBlock<'_> {
    /// The DMT IDs whose bits are set.
    pub fn codes(&self) -> impl Iterator<Item = u8> {
        set_codes(self.timings, 80)
    }
}

/// Supported CTA-861 timings (DisplayID 1.3, tag 0x08).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x08))]
#[non_exhaustive]
pub struct VicBitmapBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// Bit `i` stands for VIC `i + 1`, up to 64.
    #[layout(bytes = 3..)]
    pub timings: &'a BitSlice<u8, Lsb0>,
}

impl VicBitmapBlock<'_> {
    /// The VICs whose bits are set.
    pub fn codes(&self) -> impl Iterator<Item = u8> {
        set_codes(self.timings, 64)
    }
}

fn set_codes(bitmap: &BitSlice<u8, Lsb0>, last: u8) -> impl Iterator<Item = u8> {
    bitmap
        .set_bits()
        .map_while(move |index| u8::try_from(index + 1).ok().filter(|code| *code <= last))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn type_4() {
        let block = round_trip::<Type4TimingBlock>(&[0x06, 0x81, 2, 1, 4]);
        assert_eq!(
            (block.table, block.codes),
            (CodeTable::HdmiVic, Repeat::from(&[1, 4]))
        );
    }

    #[test]
    fn type_8_in_both_sizes() {
        let narrow = round_trip::<Type8TimingBlock>(&[0x23, 0x61, 2, 97, 1]);
        assert_eq!((narrow.table, narrow.ycbcr420), (CodeTable::Vic, true));
        assert!(narrow.all_codes().eq([97, 1]));
        assert!(
            round_trip::<Type8TimingBlock>(&[0x23, 0x08, 2, 97, 1])
                .all_codes()
                .eq([353])
        );
    }

    #[test]
    fn bitmaps_end_at_their_last_code() {
        let mut bytes = [0x07, 0, 11, 0x09, 0, 0, 0, 0, 0, 0, 0x80, 0x01, 0x80, 0xFF];
        assert!(
            round_trip::<DmtBitmapBlock>(&bytes)
                .codes()
                .eq([1, 4, 64, 65, 80])
        );
        bytes[0] = 0x08;
        assert!(round_trip::<VicBitmapBlock>(&bytes).codes().eq([1, 4, 64]));
    }
}
