//! How the display takes and shows colour.

use super::REQUIRED;
use crate::Layout;

/// Video capability data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[layout(cta_block(extended_tag = 0x00))]
#[non_exhaustive]
pub struct VideoCapabilityBlock {
    /// The source can choose full or limited range for YCbCr.
    #[layout(byte = 2, bit = 7)]
    pub ycbcr_range_selectable: bool,
    /// The source can choose full or limited range for RGB.
    #[layout(byte = 2, bit = 6)]
    pub rgb_range_selectable: bool,
    /// How the preferred timing is shown.
    #[layout(byte = 2, bits = 4..=5)]
    pub preferred_scan: ScanBehavior,
    /// How computer formats are shown.
    #[layout(byte = 2, bits = 2..=3)]
    pub it_scan: ScanBehavior,
    /// How television formats are shown.
    #[layout(byte = 2, bits = 0..=1)]
    pub ce_scan: ScanBehavior,
}

/// Whether the edges of the picture are cut off.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum ScanBehavior {
    /// Not said for the preferred timing; for a class of formats, that it is unsupported.
    #[default]
    None,
    /// They always are.
    Overscanned,
    /// They never are.
    Underscanned,
    /// The source can choose.
    Either,
}

/// Colorimetry data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x05))]
#[non_exhaustive]
pub struct ColorimetryBlock {
    /// The supported encodings.
    #[layout(bytes = 2..=3, when = REQUIRED)]
    pub colorimetry: Option<Colorimetry>,
    /// The first eight of them, in a block that is a byte short.
    #[layout(byte = 2, bits = 0..=7, when = colorimetry.is_none())]
    pub partial: Option<Colorimetry>,
}

impl ColorimetryBlock {
    /// The encodings, from as many bytes as there are.
    #[inline]
    pub fn supported(self) -> Colorimetry {
        self.colorimetry.or(self.partial).unwrap_or_default()
    }
}

bitflags::bitflags! {
    /// Colour encodings beyond the default ones.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct Colorimetry: u16 {
        /// Extended-gamut YCbCr on BT.601.
        const XVYCC601 = 1 << 0;
        /// Extended-gamut YCbCr on BT.709.
        const XVYCC709 = 1 << 1;
        /// sYCC.
        const SYCC601 = 1 << 2;
        /// opYCC.
        const OPYCC601 = 1 << 3;
        /// opRGB, also known as Adobe RGB.
        const OPRGB = 1 << 4;
        /// BT.2020 YCbCr with constant luminance.
        const BT2020_CYCC = 1 << 5;
        /// BT.2020 YCbCr.
        const BT2020_YCC = 1 << 6;
        /// BT.2020 RGB.
        const BT2020_RGB = 1 << 7;
        /// Gamut metadata, profile P0.
        const GAMUT_METADATA_P0 = 1 << 8;
        /// RGB with the chromaticity of the base block.
        const DEFAULT_RGB = 1 << 12;
        /// sRGB.
        const SRGB = 1 << 13;
        /// BT.2100 ICtCp.
        const ICTCP = 1 << 14;
        /// SMPTE ST 2113 RGB, with P3 primaries.
        const ST2113_RGB = 1 << 15;
    }
}

/// VESA display transfer characteristic data block.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(tag = 5))]
#[non_exhaustive]
pub struct TransferCharacteristicBlock<'a> {
    /// What the curve is for.
    #[layout(byte = 1, bits = 6..=7)]
    pub channel: TransferChannel,
    /// The luminance at the lowest input, on a scale to 1023.
    #[layout(byte = 1, bits = 0..=5)]
    pub first_point: u8,
    /// The rise to each next point: 6, 14 or 30 of them. A last point of 1023 is implied.
    #[layout(bytes = 2..)]
    pub steps: &'a [u8],
}

impl TransferCharacteristicBlock<'_> {
    /// The luminance at evenly spaced inputs, on a scale to 1023.
    pub fn points(&self) -> impl Iterator<Item = u16> {
        let steps = core::iter::once(&self.first_point).chain(self.steps);
        let points = steps.scan(0_u16, |point, step| {
            *point = point.saturating_add((*step).into());
            Some(*point)
        });
        points.chain([1023])
    }
}

/// The colour that a transfer curve describes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum TransferChannel {
    /// All three together.
    #[default]
    White,
    /// Red.
    Red,
    /// Green.
    Green,
    /// Blue.
    Blue,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn video_capability() {
        let expected = VideoCapabilityBlock {
            ycbcr_range_selectable: false,
            rgb_range_selectable: true,
            preferred_scan: ScanBehavior::Overscanned,
            it_scan: ScanBehavior::Underscanned,
            ce_scan: ScanBehavior::Either,
        };
        assert_eq!(
            round_trip::<VideoCapabilityBlock>(&[0xE2, 0x00, 0x5B]),
            expected
        );
    }

    #[test]
    fn colorimetry_whole_and_short() {
        let whole = round_trip::<ColorimetryBlock>(&[0xE3, 0x05, 0x81, 0x80]);
        assert_eq!(
            whole.supported(),
            Colorimetry::XVYCC601 | Colorimetry::BT2020_RGB | Colorimetry::ST2113_RGB
        );
        let short = round_trip::<ColorimetryBlock>(&[0xE2, 0x05, 0x40]);
        assert_eq!(short.supported(), Colorimetry::BT2020_YCC);
        assert!(whole.is_complete() && !short.is_complete());
    }

    #[test]
    fn a_transfer_curve_adds_up_its_steps() {
        let block =
            round_trip::<TransferCharacteristicBlock>(&[0xA7, 0x82, 10, 40, 90, 150, 200, 250]);
        assert_eq!(block.channel, TransferChannel::Green);
        assert!(block.points().eq([2, 12, 52, 142, 292, 492, 742, 1023]));
    }
}
