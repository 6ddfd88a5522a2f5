//! Gamma, chromaticity, and the two descriptors about colour.

use crate::{Fraction, Layout, PaddedText, Scalar, reflect::Value};

/// A gamma from 1.00 to 3.54, or none. The default is 2.2.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct GammaCode(
    /// The gamma in hundredths, less 100; 255 if it is not given here.
    pub u8,
);

impl GammaCode {
    /// The code for a gamma that is not given, or given elsewhere.
    pub const NOT_GIVEN: Self = Self(0xFF);

    /// The gamma times 100.
    #[inline]
    pub fn hundredths(self) -> Option<u16> {
        (self != Self::NOT_GIVEN).then(|| u16::from(self.0) + 100)
    }
}

impl Default for GammaCode {
    fn default() -> Self {
        Self(120)
    }
}

impl Scalar for GammaCode {
    const TYPE_NAME: &'static str = "GammaCode";
    const BITS: u32 = u8::BITS;

    #[inline]
    fn from_stored(stored: u64) -> Self {
        Self(u8::from_stored(stored))
    }

    #[inline]
    fn to_stored(self) -> u64 {
        self.0.into()
    }

    fn value(self) -> Value<'static> {
        self.hundredths().map_or(Value::Name("not_given"), |steps| {
            Fraction::<_, 100>(steps).value()
        })
    }
}

/// The primaries and the white point of the base block, in CIE 1931 coordinates.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[non_exhaustive]
pub struct ColorCoordinates {
    /// The x of the red primary.
    #[layout(byte = 0, bits = 6..=7, above(byte = 2))]
    pub red_x: Fraction<u16, 1024>,
    /// The y of the red primary.
    #[layout(byte = 0, bits = 4..=5, above(byte = 3))]
    pub red_y: Fraction<u16, 1024>,
    /// The x of the green primary.
    #[layout(byte = 0, bits = 2..=3, above(byte = 4))]
    pub green_x: Fraction<u16, 1024>,
    /// The y of the green primary.
    #[layout(byte = 0, bits = 0..=1, above(byte = 5))]
    pub green_y: Fraction<u16, 1024>,
    /// The x of the blue primary.
    #[layout(byte = 1, bits = 6..=7, above(byte = 6))]
    pub blue_x: Fraction<u16, 1024>,
    /// The y of the blue primary.
    #[layout(byte = 1, bits = 4..=5, above(byte = 7))]
    pub blue_y: Fraction<u16, 1024>,
    /// The x of the white point.
    #[layout(byte = 1, bits = 2..=3, above(byte = 8))]
    pub white_x: Fraction<u16, 1024>,
    /// The y of the white point.
    #[layout(byte = 1, bits = 0..=1, above(byte = 9))]
    pub white_y: Fraction<u16, 1024>,
}

impl ColorCoordinates {
    /// The primaries of sRGB, with D65 as white.
    pub const SRGB: Self = Self {
        red_x: Fraction(655),
        red_y: Fraction(338),
        green_x: Fraction(307),
        green_y: Fraction(614),
        blue_x: Fraction(154),
        blue_y: Fraction(61),
        white_x: Fraction(320),
        white_y: Fraction(337),
    };
}

/// The colour point descriptor (E-EDID 1.4): further white points.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0xFB))]
#[non_exhaustive]
pub struct ColorPointDescriptor {
    /// The white points.
    #[layout(bytes = 5..=14)]
    pub points: [ColorPoint; 2],
    /// A line feed and spaces.
    #[layout(bytes = 15..=17)]
    pub padding: PaddedText<3>,
}

/// A white point of a colour point descriptor.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(unused_if = is_unused)]
#[non_exhaustive]
pub struct ColorPoint {
    /// The number of the white point; 0 if the entry is unused.
    #[layout(byte = 0)]
    pub index: u8,
    /// Its CIE 1931 x.
    #[layout(byte = 1, bits = 2..=3, above(byte = 2))]
    pub x: Fraction<u16, 1024>,
    /// Its CIE 1931 y.
    #[layout(byte = 1, bits = 0..=1, above(byte = 3))]
    pub y: Fraction<u16, 1024>,
    /// The gamma that goes with it.
    #[layout(byte = 4)]
    pub gamma: GammaCode,
}

impl ColorPoint {
    /// Whether it is blank: it has neither a number nor a y.
    pub fn is_unused(self) -> bool {
        self.index == 0 && self.y.0 == 0
    }
}

/// The colour management descriptor (E-EDID 1.4): a polynomial for each colour's response.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[layout(descriptor(tag = 0xF9))]
#[non_exhaustive]
pub struct ColorManagementData {
    /// The version of the descriptor; always 3.
    #[layout(byte = 5)]
    pub version: u8,
    /// The cubic coefficient of red.
    #[layout(bytes = 6..=7)]
    pub red_a3: Fraction<i16, 100>,
    /// The square coefficient of red.
    #[layout(bytes = 8..=9)]
    pub red_a2: Fraction<i16, 100>,
    /// The cubic coefficient of green.
    #[layout(bytes = 10..=11)]
    pub green_a3: Fraction<i16, 100>,
    /// The square coefficient of green.
    #[layout(bytes = 12..=13)]
    pub green_a2: Fraction<i16, 100>,
    /// The cubic coefficient of blue.
    #[layout(bytes = 14..=15)]
    pub blue_a3: Fraction<i16, 100>,
    /// The square coefficient of blue.
    #[layout(bytes = 16..=17)]
    pub blue_a2: Fraction<i16, 100>,
}

impl Default for ColorManagementData {
    fn default() -> Self {
        let zero = Fraction(0);
        Self {
            version: 3,
            red_a3: zero,
            red_a2: zero,
            green_a3: zero,
            green_a2: zero,
            blue_a3: zero,
            blue_a2: zero,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn coordinates_join_their_low_and_high_bits() {
        let bytes = [0xEE, 0x91, 0xA3, 0x54, 0x4C, 0x99, 0x26, 0x0F, 0x50, 0x54];
        assert_eq!(
            round_trip::<ColorCoordinates>(&bytes),
            ColorCoordinates::SRGB
        );
    }

    #[test]
    fn white_points_have_a_gamma_or_none() {
        let bytes = [
            0, 0, 0, 0xFB, 0, 1, 0x09, 0x50, 0x54, 140, 2, 0x04, 0x48, 0x4C, 0xFF, 0x0A, 0x20, 0x20,
        ];
        let points = round_trip::<ColorPointDescriptor>(&bytes).points;
        assert_eq!(
            points.map(|point| (point.index, point.x.0, point.y.0, point.gamma.hundredths())),
            [(1, 322, 337, Some(240)), (2, 289, 304, None)]
        );
    }

    #[test]
    fn coefficients_are_signed() {
        let bytes = [
            0, 0, 0, 0xF9, 0, 3, 0x9C, 0xFF, 2, 1, 3, 0, 4, 0, 5, 0, 6, 0,
        ];
        let data = round_trip::<ColorManagementData>(&bytes);
        assert_eq!(
            [
                data.red_a3,
                data.red_a2,
                data.green_a3,
                data.green_a2,
                data.blue_a3,
                data.blue_a2
            ]
            .map(|a| a.0),
            [-100, 258, 3, 4, 5, 6]
        );
    }
}
