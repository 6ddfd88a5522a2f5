//! The display's size, resolution and other basic properties.

use super::{ColorPoint, NativeLuminance};
use crate::{Layout, edid::GammaCode};

/// Display parameters (DisplayID 1.3, tag 0x01).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x01))]
#[non_exhaustive]
pub struct ParametersV1Block {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The width of the image in 0.1 mm; 0 is none.
    #[layout(bytes = 3..=4)]
    pub width_tenths_mm: u16,
    /// The height of the image in 0.1 mm; 0 is none.
    #[layout(bytes = 5..=6)]
    pub height_tenths_mm: u16,
    /// The panel's pixels across; 0 is none.
    #[layout(bytes = 7..=8)]
    pub native_width: u16,
    /// The panel's pixels down; 0 is none.
    #[layout(bytes = 9..=10)]
    pub native_height: u16,
    /// What the display supports.
    #[layout(byte = 11)]
    pub features: DisplayIdFeatures,
    /// The gamma.
    #[layout(byte = 12)]
    pub gamma: GammaCode,
    /// The long side over the short one, times 100.
    #[layout(byte = 13, plus = 100)]
    pub aspect_ratio_100: u16,
    /// The bits per colour of the panel itself.
    #[layout(byte = 14, bits = 0..=3, plus = 1)]
    pub native_bit_depth: u8,
    /// The bits per colour with dithering and the like.
    #[layout(byte = 14, bits = 4..=7, plus = 1)]
    pub overall_bit_depth: u8,
}

bitflags::bitflags! {
    /// The features in the display parameters of DisplayID 1.x.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct DisplayIdFeatures: u8 {
        /// The display de-interlaces.
        const DEINTERLACING = 1 << 0;
        /// It takes ACP, ISRC1 or ISRC2 packets.
        const ACP_ISRC_PACKETS = 1 << 1;
        /// It takes only its native resolution.
        const FIXED_PIXEL_FORMAT = 1 << 2;
        /// It takes only one timing.
        const FIXED_TIMING = 1 << 3;
        /// It supports VESA display power management.
        const POWER_MANAGEMENT = 1 << 4;
        /// Audio on the video interface overrides the separate inputs.
        const AUDIO_INPUT_OVERRIDE = 1 << 5;
        /// It has audio inputs of their own.
        const SEPARATE_AUDIO_INPUTS = 1 << 6;
        /// It takes audio on the video interface.
        const AUDIO_ON_VIDEO_INTERFACE = 1 << 7;
    }
}

/// Display parameters (DisplayID 2.0, tag 0x21).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x21))]
#[non_exhaustive]
pub struct ParametersV2Block {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The image size is in mm, not in 0.1 mm.
    #[layout(byte = 1, bit = 7)]
    pub is_size_in_mm: bool,
    /// The width of the image; 0 is none.
    #[layout(bytes = 3..=4)]
    pub width: u16,
    /// The height of the image; 0 is none.
    #[layout(bytes = 5..=6)]
    pub height: u16,
    /// The panel's pixels across; 0 is none.
    #[layout(bytes = 7..=8)]
    pub native_width: u16,
    /// The panel's pixels down; 0 is none.
    #[layout(bytes = 9..=10)]
    pub native_height: u16,
    /// The order in which pixels are drawn.
    #[layout(byte = 11, bits = 0..=2)]
    pub scan_order: ScanOrder,
    /// How to take the luminances.
    #[layout(byte = 11, bits = 3..=4)]
    pub luminance_kind: LuminanceKind,
    /// The colour points are u' and v', not x and y.
    #[layout(byte = 11, bit = 6)]
    pub is_cie_1976: bool,
    /// The speakers are not built in.
    #[layout(byte = 11, bit = 7)]
    pub external_speakers: bool,
    /// Red, green and blue.
    #[layout(bytes = 12..=20)]
    pub primaries: [ColorPoint; 3],
    /// White.
    #[layout(bytes = 21..=23)]
    pub white_point: ColorPoint,
    /// How bright and how dark the panel can be.
    #[layout(bytes = 24..=29)]
    pub luminance: NativeLuminance,
    /// The bits per colour of the panel.
    #[layout(byte = 30, bits = 0..=2)]
    pub bit_depth: NativeBitDepth,
    /// The kind of panel.
    #[layout(byte = 30, bits = 4..=6)]
    pub technology: PanelTechnology,
    /// From revision 1 on: the display is best used with a dark theme.
    #[layout(byte = 30, bit = 7)]
    pub prefers_dark_theme: bool,
    /// The gamma.
    #[layout(byte = 31)]
    pub gamma: GammaCode,
}

/// The order in which a panel draws its pixels: along a line, then from line to line.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum ScanOrder {
    /// Left to right, top to bottom.
    #[default]
    RightThenDown,
    /// Right to left, top to bottom.
    LeftThenDown,
    /// Top to bottom, right to left.
    DownThenLeft,
    /// Bottom to top, right to left.
    UpThenLeft,
    /// Right to left, bottom to top.
    LeftThenUp,
    /// Left to right, bottom to top.
    RightThenUp,
    /// Bottom to top, left to right.
    UpThenRight,
    /// Top to bottom, left to right.
    DownThenRight,
}

/// What a display promises with its luminances.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum LuminanceKind {
    /// It reaches at least these values.
    #[default]
    Guaranteed,
    /// They are a guide for the source.
    Guidance,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// The bits per colour of a panel, in DisplayID 2.x.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum NativeBitDepth {
    /// Not stated.
    #[default]
    Undefined,
    /// 6 bits.
    Bpc6,
    /// 8 bits.
    Bpc8,
    /// 10 bits.
    Bpc10,
    /// 12 bits.
    Bpc12,
    /// 16 bits.
    Bpc16,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

impl NativeBitDepth {
    /// The number of bits, if the code names one.
    pub const fn bits(self) -> Option<u8> {
        Some(match self {
            Self::Bpc6 => 6,
            Self::Bpc8 => 8,
            Self::Bpc10 => 10,
            Self::Bpc12 => 12,
            Self::Bpc16 => 16,
            Self::Undefined | Self::Reserved(_) => return None,
        })
    }
}

/// The kind of panel, in DisplayID 2.x.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum PanelTechnology {
    /// Not stated.
    #[default]
    Undefined,
    /// Active-matrix LCD.
    Lcd,
    /// Organic LED.
    Oled,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn version_1() {
        let bytes = [
            0x01, 0, 12, 0x50, 0x17, 0x1D, 0x0D, 0x00, 0x0A, 0xA0, 0x05, 0x90, 120, 78, 0x97,
        ];
        let expected = ParametersV1Block {
            revision: 0,
            width_tenths_mm: 5968,
            height_tenths_mm: 3357,
            native_width: 2560,
            native_height: 1440,
            features: DisplayIdFeatures::AUDIO_ON_VIDEO_INTERFACE
                | DisplayIdFeatures::POWER_MANAGEMENT,
            gamma: GammaCode(120),
            aspect_ratio_100: 178,
            native_bit_depth: 8,
            overall_bit_depth: 10,
        };
        assert_eq!(round_trip::<ParametersV1Block>(&bytes), expected);
    }

    #[test]
    fn version_2() {
        let bytes = [
            0x21, 0x81, 29, 0x55, 0x02, 0x50, 0x01, 0x00, 0x0F, 0x70, 0x08, 0x8B, 1, 0, 0, 2, 0, 0,
            3, 0, 0, 4, 0x50, 0, 0x40, 0x5E, 0xD0, 0x63, 0, 0x80, 0xA3, 0xFF,
        ];
        let block = round_trip::<ParametersV2Block>(&bytes);
        assert_eq!(
            (block.is_size_in_mm, block.width, block.native_height),
            (true, 597, 2160)
        );
        assert_eq!(
            (block.scan_order, block.luminance_kind),
            (ScanOrder::UpThenLeft, LuminanceKind::Guidance)
        );
        assert_eq!(
            (
                block.primaries.map(|point| point.x.0),
                block.white_point.y.0
            ),
            ([1, 2, 3], 5)
        );
        assert_eq!(block.luminance.max_ten_percent.cd_per_m2(), Some(1000.0));
        assert_eq!(
            (block.bit_depth.bits(), block.technology),
            (Some(10), PanelTechnology::Oled)
        );
    }
}
