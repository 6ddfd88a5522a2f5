//! Primaries and white points.

use crate::{Fraction, Layout, Repeat};

/// A colour as CIE 1931 x and y, or as CIE 1976 u' and v' where its block says so.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct ColorPoint {
    /// x or u'.
    #[layout(bytes = 0..=1, bits = 0..=11)]
    pub x: Fraction<u16, 4096>,
    /// y or v'.
    #[layout(bytes = 1..=2, bits = 4..=15)]
    pub y: Fraction<u16, 4096>,
}

/// A colour space that stands in for a list of primaries.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum StandardColorSpace {
    /// sRGB.
    #[default]
    Srgb,
    /// ITU-R BT.601.
    Bt601,
    /// ITU-R BT.709.
    Bt709,
    /// Adobe RGB.
    AdobeRgb,
    /// DCI-P3.
    DciP3,
    /// NTSC.
    Ntsc,
    /// EBU.
    Ebu,
    /// Adobe Wide Gamut RGB.
    AdobeWideGamut,
    /// DICOM.
    Dicom,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// Colour characteristics (DisplayID 1.3, tag 0x02).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x02))]
#[non_exhaustive]
pub struct ColorBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The ID of the transfer characteristics block that goes with this one.
    #[layout(byte = 1, bits = 3..=6)]
    pub transfer_id: u8,
    /// The points are u' and v', not x and y.
    #[layout(byte = 1, bit = 7)]
    pub is_cie_1976: bool,
    /// The primaries are shown one after another, not side by side.
    #[layout(byte = 3, bit = 7)]
    pub temporal: bool,
    /// The number of primaries.
    #[layout(byte = 3, bits = 4..=6)]
    pub primary_count: u8,
    /// The number of white points.
    #[layout(byte = 3, bits = 0..=3)]
    pub white_point_count: u8,
    /// The colour space, if no primaries are listed.
    #[layout(byte = 4, when = primary_count == 0)]
    pub standard_space: Option<StandardColorSpace>,
    /// The primaries: red, green, blue, then any others.
    #[layout(next, count = primary_count)]
    pub primaries: Repeat<'a, ColorPoint>,
    /// The white points, the default one first.
    #[layout(next, count = white_point_count)]
    pub white_points: Repeat<'a, ColorPoint>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    const POINT: ColorPoint = ColorPoint {
        x: Fraction(0x321),
        y: Fraction(0x654),
    };

    #[test]
    fn white_points_follow_the_primaries() {
        let block = round_trip::<ColorBlock>(&[0x02, 0x99, 7, 0x91, 0, 0, 0, 0x21, 0x43, 0x65]);
        assert_eq!(
            (block.is_cie_1976, block.transfer_id, block.temporal),
            (true, 3, true)
        );
        assert_eq!((block.standard_space, block.primaries.len()), (None, 1));
        assert_eq!(block.white_points, Repeat::from(&[POINT]));
    }

    #[test]
    fn or_the_standard_space() {
        let block = round_trip::<ColorBlock>(&[0x02, 1, 5, 0x01, 4, 0x21, 0x43, 0x65]);
        assert_eq!(block.standard_space, Some(StandardColorSpace::DciP3));
        assert_eq!(block.white_points, Repeat::from(&[POINT]));
    }
}
